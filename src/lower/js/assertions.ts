/** Finds the pointers that are better asserted once not to be nil than marked with `!` at each use. */
import { type Reference, referenceOf, startsWith } from "./facts.js";
import {
  bodiesOf,
  expressionsOf,
  isLoop,
  operandsOf,
  someStatement,
  targetsOf,
} from "./inspect.js";
import type { Expression, Statement } from "./tree.js";

/** An assertion takes a line, so it must save this many marks. */
const LEAST_USES = 3;
/** Uses further on than this many statements are not looked for, which keeps the search linear. */
const LOOKAHEAD = 40;

/**
 * The pointers that a statement follows before it does anything else. If one is nil the statement
 * fails at once, so an assertion just before it changes nothing.
 */
export function pointersFollowedFirst(statement: Statement): Expression[] {
  const pointers: Expression[] = [];
  const isInert = (expression: Expression): boolean => {
    if (expression.kind === "arrow") return false;
    if (
      expression.kind === "binary" &&
      (expression.operator === "&&" || expression.operator === "||")
    ) {
      isInert(expression.left);
      return false;
    }
    // The targets of a tuple are found after the call.
    const isTuple = expression.kind === "assign" && expression.target.kind === "array";
    if (!(isTuple ? [expression.value] : operandsOf(expression)).every(isInert)) return false;
    if (expression.kind === "pointee" && !expression.guard) pointers.push(expression.pointer);
    const { kind } = expression;
    return kind !== "call" && kind !== "new" && kind !== "assign" && kind !== "update";
  };
  const [first] = statement.kind === "doWhile" ? [] : expressionsOf(statement);
  if (first) isInert(first);
  return pointers;
}

/** Whether the statements from `start` on follow the pointer often before they assign to it. */
export function isFollowedOften(
  pointer: Reference,
  statements: readonly Statement[],
  start: number,
): boolean {
  let uses = 0;
  const assigns = (expression: Expression): boolean =>
    targetsOf(expression)
      .map(referenceOf)
      .some((target) => target && startsWith(pointer, target));
  const count = (expression: Expression): void => {
    const used = expression.kind === "pointee" && referenceOf(expression);
    if (used && used.root === pointer.root && used.path === pointer.path) uses++;
    operandsOf(expression).forEach(count);
  };
  const isAssignedIn = (statement: Statement): boolean => expressionsOf(statement).some(assigns);
  /** Tells whether the search is over. */
  const search = (statement: Statement): boolean => {
    if (isLoop(statement) && someStatement([statement], isAssignedIn)) return true;
    expressionsOf(statement).forEach(count);
    if (uses >= LEAST_USES || isAssignedIn(statement)) return true;
    return bodiesOf(statement).some((body) => body.some(search));
  };
  statements.slice(start, start + LOOKAHEAD).some(search);
  return uses >= LEAST_USES;
}
