/** Finds the macros that cannot be specialised, because their arguments grow as they recurse. */
import {
  argumentsOf,
  type Expression,
  expressionsOf,
  ungrouped,
  within,
} from "../notation/syntax.js";
import { reachable } from "./graph.js";
import type { RuleResolver, Rule } from "./link.js";

/** A call that hands the caller's arguments on, as they are or inside something larger. */
interface Handover {
  readonly callee: Rule;
  readonly grows: boolean;
}

export function findGrowingMacros(resolver: RuleResolver): Set<Rule> {
  const handovers = new Map<Rule, Handover[]>();
  for (const { written } of resolver.grammars()) {
    for (const rule of written) handovers.set(rule, handoversOf(rule, resolver));
  }
  const callees = (rule: Rule): Rule[] => handovers.get(rule)?.map(({ callee }) => callee) ?? [];
  const growing = new Set<Rule>();
  for (const [caller, calls] of handovers) {
    for (const { callee, grows } of calls) {
      if (!grows) continue;
      for (const rule of reachable([callee], callees)) {
        if (reachable([rule], callees).has(caller)) growing.add(rule);
      }
    }
  }
  return growing;
}

function handoversOf(caller: Rule, resolver: RuleResolver): Handover[] {
  const { definition, grammar } = caller;
  if (definition.parameters.length + grammar.parameters.length === 0) return [];
  const isParameter = (expression: Expression): boolean =>
    expression.kind === "reference" && resolver.resolve(expression, caller).kind === "parameter";
  // Under a grammar's parameters any call may depend on them, as may `super` on a rule's.
  const isOpen = (expression: Expression): boolean =>
    isParameter(expression) ||
    (expression.kind === "reference" &&
      (grammar.parameters.length > 0 || expression.name === "super"));
  return expressionsOf(definition).flatMap((call): Handover[] => {
    if (call.kind !== "reference") return [];
    const target = resolver.resolve(call, caller);
    if (target.kind === "super") return [{ callee: target.rule, grows: false }];
    if (target.kind !== "rule") return [];
    const callee = target.rule;
    const open = argumentsOf(call).filter((argument) => [...within(argument)].some(isOpen));
    if (open.length === 0 && grammar.parameters.length === 0) return [];
    const spaced = definition.arrow === "space" && callee !== caller;
    const defaulted = target.args.length < callee.definition.parameters.length;
    const grows = defaulted || open.some((each) => spaced || !isParameter(ungrouped(each)));
    return [{ callee, grows }];
  });
}
