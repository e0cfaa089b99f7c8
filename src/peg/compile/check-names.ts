/** The errors that stop a grammar from loading: duplicate rules, and names that fit nothing. */
import { closest, distance } from "fastest-levenshtein";
import { type GrammarProblem, problemAt } from "../notation/problems.js";
import {
  argumentsOf,
  type Expression,
  expressionsOf,
  namePlace,
  type Place,
} from "../notation/syntax.js";
import type { RuleResolver, Rule } from "./link.js";

/** The names of the functions that were supplied, where they are known. */
interface Supplied {
  readonly actions?: readonly string[];
  readonly builders?: readonly string[];
}

export function findNameErrors(resolver: RuleResolver, supplied: Supplied): GrammarProblem[] {
  const errors: GrammarProblem[] = [];
  for (const { written } of resolver.grammars()) {
    for (const rule of written) {
      errors.push(...duplicateErrors(rule), ...useErrors(rule, resolver, supplied));
      errors.push(...strayParts(rule.definition.body, false));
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

/** The labelled parts that no builder would be given. */
function strayParts(expression: Expression, wanted: boolean): GrammarProblem[] {
  if (expression.kind === "part" && !wanted) {
    const { name, place } = expression;
    const remedy =
      "end its alternative with '=> name', and keep it outside other parts, &, ! and :";
    return [problemAt(place, `no builder is given the part '${name}': ${remedy}`)];
  }
  const hides = ["part", "and", "not", "discard"].includes(expression.kind);
  let inner = "items" in expression ? expression.items : [];
  if ("item" in expression) inner = [expression.item];
  if (expression.kind === "reference") inner = argumentsOf(expression);
  return inner.flatMap((each) =>
    strayParts(each, expression.kind === "build" || (wanted && !hides)),
  );
}

function useErrors(rule: Rule, resolver: RuleResolver, supplied: Supplied): GrammarProblem[] {
  return expressionsOf(rule.definition).flatMap((expression) => {
    if (expression.kind === "actions") {
      return unsupplied("action", expression.names, supplied.actions, expression.place);
    }
    if (expression.kind === "build") {
      return unsupplied("builder", [expression.name], supplied.builders, expression.place);
    }
    if (expression.kind !== "reference") return [];
    const target = resolver.resolve(expression, rule);
    if (target.kind !== "error") return [];
    const known = [...rule.grammar.byName.keys(), ...resolver.predefined.byName.keys()];
    return problemAt(expression.place, target.message + suggestion(target.unknownName, known));
  });
}

function unsupplied(
  what: string,
  names: readonly string[],
  supplied: readonly string[] | undefined,
  place: Place,
): GrammarProblem[] {
  if (supplied === undefined) return [];
  return names
    .filter((name) => !supplied.includes(name))
    .map((name) =>
      problemAt(place, `no ${what} named '${name}' was supplied${suggestion(name, supplied)}`),
    );
}

function suggestion(name: string | undefined, known: readonly string[]): string {
  if (name === undefined || known.length === 0) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= name.length / 3 ? `; did you mean '${nearest}'?` : "";
}
