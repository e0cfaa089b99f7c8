/** Finds the cycles of left calls, and their heads: the rules that grow a seed. */
import type { Facts } from "./facts.js";
import { reachable, shortestCycle } from "./graph.js";

export interface LeftRecursion {
  /** For each rule: its group of rules that left-reach each other, from 1; or 0. */
  readonly groups: readonly number[];
  /** For each head, a shortest cycle that it leads. */
  readonly cycles: ReadonlyMap<number, readonly number[]>;
}

/** `order` lists the rules by their definitions. The first rule of each cycle is its head. */
export function findLeftRecursion(facts: Facts, order: readonly number[]): LeftRecursion {
  const { rules, leftCalls } = facts;
  const reach = leftCalls.map((callees) => reachable(callees, (rule) => leftCalls[rule]));
  const groups = rules.map(() => 0);
  const cycles = new Map<number, number[]>();
  const earlier = new Set<number>();
  let groupCount = 0;
  for (const rule of order) {
    // Arguments are finite, so a cycle of them alone is an artefact of following them statically.
    if (!reach[rule].has(rule) || rules[rule].name === "") continue;
    if (groups[rule] === 0) {
      groupCount++;
      for (const other of reach[rule]) if (reach[other].has(rule)) groups[other] = groupCount;
    }
    const cycle = shortestCycle(rule, (from) => leftCalls[from].filter((to) => !earlier.has(to)));
    if (cycle !== undefined) cycles.set(rule, cycle);
    earlier.add(rule);
  }
  return { groups, cycles };
}
