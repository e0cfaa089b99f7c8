/**
 * Chooses the rules whose results are stored. Storing all would cost more than most rules do, so
 * it takes those that alternatives visibly share, and enough others to cut every cycle of calls:
 * that is what rules out exponential time.
 */
import type { Op } from "../support/program.js";
import type { Facts } from "./facts.js";
import type { FirstCharacters } from "./first-characters.js";
import { reachable, shortestCycle } from "./graph.js";
import type { LeftRecursion } from "./left-recursion.js";
import { opsWithin } from "./ops.js";

/** A rule of at most this many operations, with those of each call counted in, is just rerun. */
const cheapSize = 300;

export function chooseMemoised(
  facts: Facts,
  first: FirstCharacters,
  { groups, cycles }: LeftRecursion,
  growths: ReadonlyMap<number, unknown>,
): { memoised: Set<number>; retried: Set<number> } {
  const { rules, calls, leftCalls } = facts;
  const chosen = new Set<number>();
  const simpleGroups = new Set([...growths.keys()].map((head) => groups[head]));
  const isCostly = costlyRules(facts);
  const chooseIfCostly = (rule: number): void => {
    if (rules[rule].name !== "" && isCostly(rule)) chosen.add(rule);
  };

  rules.forEach(({ body }, owner) => {
    // Each round of general growth tries again whatever starts the cycle.
    if (groups[owner] !== 0 && !simpleGroups.has(groups[owner])) {
      leftCalls[owner].filter((rule) => groups[rule] !== groups[owner]).forEach(chooseIfCostly);
    }
    for (const rivals of opsWithin(body).flatMap((op) => rivalsIn(op, facts, owner))) {
      const triedAt = new Map<number, bigint>();
      for (const rival of rivals) {
        const codes = first.viable(rival, owner);
        const isRetry = (rule: number): boolean =>
          (groups[rule] === 0 || groups[rule] !== groups[owner]) &&
          ((triedAt.get(rule) ?? 0n) & codes & first.viable(rules[rule].body, rule)) !== 0n;
        const tried = reachable(facts.leftCallsOf(rival, owner), (rule) =>
          isRetry(rule) ? [] : leftCalls[rule],
        );
        for (const rule of tried) {
          if (isRetry(rule)) chooseIfCostly(rule);
          triedAt.set(rule, (triedAt.get(rule) ?? 0n) | codes);
        }
      }
    }
  });

  const retried = new Set(chosen);
  rules.forEach(({ arity, name }, rule) => {
    if (cycles.has(rule) || (arity > 0 && name !== "")) chosen.add(rule);
  });
  const uncut = (rule: number): number[] => calls[rule].filter((callee) => !chosen.has(callee));
  rules.forEach(({ name }, rule) => {
    if (name !== "" && shortestCycle(rule, uncut) !== undefined) chosen.add(rule);
  });
  return { memoised: chosen, retried };
}

/** The lists of operands of `op` that can be tried at one position. */
function rivalsIn(op: Op, facts: Facts, owner: number): (readonly Op[])[] {
  if (!("items" in op)) return [];
  if (op.op !== "sequence") return [op.items];
  const runs: Op[][] = [[]];
  for (const item of op.items) {
    runs[runs.length - 1].push(item);
    if (!facts.nullable(item, owner)) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

function costlyRules(facts: Facts): (rule: number) => boolean {
  const sizes = new Map<number, number>();
  const sizeOf = (rule: number): number => {
    if (!sizes.has(rule)) {
      sizes.set(rule, Infinity); // It stays so if the rule recurses.
      const ops = opsWithin(facts.rules[rule].body);
      const called = ops.flatMap((op) => facts.targets(op, rule)).map(sizeOf);
      sizes.set(
        rule,
        called.reduce((sum, size) => sum + size, ops.length),
      );
    }
    return sizes.get(rule) ?? Infinity;
  };
  return (rule) => sizeOf(rule) > cheapSize;
}
