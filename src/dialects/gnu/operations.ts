/** The operators whose results differ from those of the default dialect. */
import type { Context } from "../../check/context.js";
import type { Binary, Expression, Unary } from "../../check/model/expressions.js";
import { isInteger, MAXINT, numberOf, staticRange } from "../../check/model/queries.js";
import { withoutPadding } from "../borland/comparisons.js";
import { castTo, libraryCall } from "../borland/nodes.js";

/** The variables, constants and calls from which an integer is worked out. */
function leavesOf(value: Expression): Expression[] {
  if (value.kind === "binary") return [value.left, value.right].flatMap(leavesOf);
  return value.kind === "unary" ? leavesOf(value.operand) : [value];
}

function isUnsigned32(value: Expression): boolean {
  const { type } = value;
  return (
    (numberOf(value) ?? (type.kind === "subrange" ? (staticRange(type)?.high ?? 0) : 0)) > MAXINT
  );
}

function mayBeNegative(value: Expression): boolean {
  const { type } = value;
  const known = numberOf(value) ?? (type.kind === "subrange" ? staticRange(type)?.low : undefined);
  if (known !== undefined) return known < 0;
  const isMasked = value.kind === "binary" && value.operator === "and";
  return isMasked ? mayBeNegative(value.left) && mayBeNegative(value.right) : true;
}

export function refineOperation(operation: Unary | Binary, cx: Context): Expression {
  if (!isInteger(operation.type)) return withoutPadding(operation, cx);
  if (operation.kind === "unary") {
    // `not` keeps the size of an unsigned operand.
    const { type } = operation.operand;
    const isSmall = type.kind === "subrange" && !!type.size && type.size < 4;
    return operation.operator === "not" && isSmall && !mayBeNegative(operation.operand)
      ? castTo(type, operation)
      : operation;
  }
  const { operator, left, right, type } = operation;
  if (operator !== "shr" || !mayBeNegative(left) || leavesOf(left).some(isUnsigned32))
    return operation;
  const [a, b] = [numberOf(left), numberOf(right)];
  const value = a === undefined || b === undefined ? undefined : a >> b;
  return { ...libraryCall(operation, ["gnu/routines", "shiftRight"], [left, right], type), value };
}
