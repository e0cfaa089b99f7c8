/** The left-recursive cycles of a grammar, as a person would list them. */
import { operandsOf } from "../compile/ops.js";
import type { Plan } from "../compile/plan.js";
import type { Op } from "../support/program.js";

export type LeftRecursionKind = "direct" | "hidden" | "indirect" | "hidden-indirect";

export interface Cycle {
  readonly kind: LeftRecursionKind;
  /** The head, then each rule that the one before it left-calls. The last calls the head. */
  readonly rules: readonly string[];
}

/** Densely interlocking rules have exponentially many cycles. */
const mostStepsPerHead = 2000;
const mostCyclesPerHead = 50;

export function listCycles(plan: Plan): Cycle[] {
  const { rules, facts, leftRecursion } = plan;
  const earlierHeads = new Set<number>();
  const cycles = new Map<string, Cycle>();
  const add = (path: readonly number[]): void => {
    const names = path.map((rule) => rules[rule].name).filter((name) => name !== "");
    const hidden = path.some(
      (rule, i) => !openCalls(plan, rules[rule].body, rule).includes(path[i + 1] ?? path[0]),
    );
    const direct = hidden ? "hidden" : "direct";
    const indirect = hidden ? "hidden-indirect" : "indirect";
    cycles.set(names.join(), { kind: names.length === 1 ? direct : indirect, rules: names });
  };
  for (const [head, shortest] of leftRecursion.cycles) {
    const limit = cycles.size + mostCyclesPerHead;
    let steps = 0;
    const extend = (path: readonly number[]): void => {
      for (const next of facts.leftCalls[path[path.length - 1]]) {
        if (++steps > mostStepsPerHead || cycles.size >= limit) return;
        if (next === head) add(path);
        const inGroup = rules[next].group === rules[head].group;
        if (inGroup && !earlierHeads.has(next) && !path.includes(next)) extend([...path, next]);
      }
    };
    add(shortest);
    extend([head]);
    earlierHeads.add(head);
  }
  return [...cycles.values()];
}

/** The left calls that have nothing at all before them. */
function openCalls(plan: Plan, op: Op, owner: number): number[] {
  const operands = operandsOf(op).slice(0, op.op === "sequence" ? 1 : undefined);
  const inner = operands.flatMap((operand) => openCalls(plan, operand, owner));
  return [...plan.facts.targets(op, owner), ...inner];
}
