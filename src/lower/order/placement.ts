/**
 * Decides which steps of an evaluation can stand where they are used, and which must be saved.
 *
 * A construct is lowered with a hole for each step. Its code is then read in the order in which
 * JavaScript would run it. Steps fill their holes only if every call still runs exactly once and in
 * turn, and every read still falls between the same two calls. So a construct may repeat, drop or
 * reorder its operands as it likes, and the result is right.
 */
import { operandsOf } from "../js/inspect.js";
import type { Expression } from "../js/tree.js";

export interface Step {
  /** Its place in the order of evaluation. */
  readonly index: number;
  /** It may have the holes of earlier steps in it. */
  code: Expression;
  /** A step that is not a call only reads, so it may be repeated or dropped. */
  readonly isCall: boolean;
  /** The number of calls among the steps before it. */
  readonly callsBefore: number;
  mustBeSaved: boolean;
}

type StepAt = (hole: Expression) => Step | undefined;

export interface Placement {
  /** The steps to run beforehand, in order. All others fill their holes. */
  readonly saved: readonly Step[];
  /** Those of them whose values something uses. */
  readonly used: ReadonlySet<Step>;
}

/** `users` is the code that runs after all the steps, once and in this order. */
export function placeSteps(
  steps: readonly Step[],
  users: readonly Expression[],
  stepAt: StepAt,
): Placement {
  const saved: Step[] = [];
  const used = new Set<Step>();
  const isPinned = (step: Step): boolean => step.mustBeSaved || used.has(step);
  for (let rest = steps; ;) {
    let first = rest.findLastIndex(isPinned) + 1;
    while (!runsInOrder(users, rest.slice(first), stepAt)) first++;
    for (const code of users) noteUses(code, first, stepAt, used);
    // The last step that is left becomes the user of those before it.
    const last = rest.slice(0, first).findLast((step) => step.isCall || isPinned(step));
    if (!last) return { saved: saved.reverse(), used };
    saved.push(last);
    users = [last.code];
    rest = rest.slice(0, last.index);
  }
}

/** Whether the code would run these consecutive steps in their order, if they filled their holes. */
function runsInOrder(
  users: readonly Expression[],
  steps: readonly Step[],
  stepAt: StepAt,
): boolean {
  const last = steps.at(-1);
  if (!last) return true;
  const allCalls = last.callsBefore + Number(last.isCall);
  let calls = steps[0].callsBefore;

  const visit = (code: Expression, isCertain: boolean): boolean => {
    const step = stepAt(code);
    if (step) {
      if (step.index < steps[0].index) return true;
      if (!visit(step.code, isCertain) || step.callsBefore !== calls) return false;
      if (step.isCall) calls++;
      return isCertain || !step.isCall;
    }
    // The body of a function runs later, so it may read only what no call will change.
    if (code.kind === "arrow")
      return (calls === allCalls || !hasHole(code.body)) && visit(code.body, false);
    if (code.kind === "binary" && (code.operator === "&&" || code.operator === "||"))
      return visit(code.left, isCertain) && visit(code.right, false);
    return operandsOf(code).every((operand) => visit(operand, isCertain));
  };
  const hasHole = (code: Expression): boolean =>
    (stepAt(code)?.index ?? -1) >= steps[0].index || operandsOf(code).some(hasHole);

  return users.every((code) => visit(code, true)) && calls === allCalls;
}

/** Adds the steps before `first` that the code refers to, also through the steps that fill it. */
function noteUses(code: Expression, first: number, stepAt: StepAt, used: Set<Step>): void {
  const step = stepAt(code);
  if (!step) for (const operand of operandsOf(code)) noteUses(operand, first, stepAt, used);
  else if (step.index < first) used.add(step);
  else noteUses(step.code, first, stepAt, used);
}
