/** The errors that stop a grammar from loading: duplicate rules, and calls that fit no rule. */
import { closest, distance } from "fastest-levenshtein";
import { type GrammarProblem, problemAt } from "../notation/problems.js";
import { expressionsOf, namePlace } from "../notation/syntax.js";
import type { RuleResolver, Rule } from "./link.js";

export function findNameErrors(
  resolver: RuleResolver,
  actions?: readonly string[],
): GrammarProblem[] {
  const errors: GrammarProblem[] = [];
  for (const { written } of resolver.grammars()) {
    for (const rule of written) {
      errors.push(...duplicateErrors(rule), ...useErrors(rule, resolver, actions));
    }
  }
  return errors;
}

function duplicateErrors({ definition, overridden, writtenIn }: Rule): GrammarProblem[] {
  if (overridden?.writtenIn !== writtenIn) return [];
  const { line } = problemAt(overridden.definition.place, "");
  const place = namePlace(definition);
  return [problemAt(place, `the rule '${definition.name}' is already defined, on line ${line}`)];
}

function useErrors(
  rule: Rule,
  resolver: RuleResolver,
  actions?: readonly string[],
): GrammarProblem[] {
  return expressionsOf(rule.definition).flatMap((expression) => {
    if (expression.kind === "actions") {
      return expression.names
        .filter((name) => actions?.includes(name) === false)
        .map((name) => problemAt(expression.place, `no action named '${name}' was supplied`));
    }
    if (expression.kind !== "reference") return [];
    const target = resolver.resolve(expression, rule);
    if (target.kind !== "error") return [];
    const known = [...rule.grammar.byName.keys(), ...resolver.predefined.byName.keys()];
    return problemAt(expression.place, target.message + suggestion(target.unknownName, known));
  });
}

function suggestion(name: string | undefined, known: string[]): string {
  if (name === undefined) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= name.length / 3 ? `; did you mean '${nearest}'?` : "";
}
