/** Bit operators that work on 64 bits. JavaScript's have 32, and serve wherever those are enough. */
import type { Binary, Expression } from "../../check/model/expressions.js";
import { MAXINT, type Range } from "../../check/model/queries.js";
import { EXACT, INTEGERS, integersOf, isWithin } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { fits, lowerExactly, lowerLowBits } from "./wrapping.js";

const OPERATORS = { and: "&", or: "|", xor: "^", shl: "<<", shr: ">>>" } as const;
type Operator = keyof typeof OPERATORS;

const COUNTS: Range = { low: 0, high: 31 };
const NATURALS: Range = { low: 0, high: MAXINT };
const UNSIGNED: Range = { low: 0, high: 2 ** 32 - 1 };

/** Checked or wrapping arithmetic has only 32 bits to begin with. */
export function isWideOperation(
  value: Expression,
  cx: Context,
): value is Binary & { isWide: true } {
  return value.kind === "binary" && value.isWide === true && integersOf(cx.settings) === EXACT;
}

function in32Bits({ operator, left, right }: Binary, cx: Context): js.Expression {
  const symbol = OPERATORS[operator as Operator];
  return js.binary(lowerLowBits(left, cx), symbol, lowerLowBits(right, cx));
}

function needsOnly32Bits(operation: Binary, cx: Context): boolean {
  const { operator, left, right } = operation;
  const is = (operand: Expression, range: Range): boolean => fits(operand, range, cx);
  if (operator === "shl") return is(right, COUNTS) && isWithin(cx.rangeOf(operation), INTEGERS);
  if (operator === "shr") return is(right, COUNTS) && is(left, UNSIGNED);
  if (operator === "and" && (is(left, NATURALS) || is(right, NATURALS))) return true;
  return is(left, INTEGERS) && is(right, INTEGERS);
}

/** A number, or a `bigint` where that would be rounded. */
export function lowerWideExactly(operation: Binary, cx: Context): js.Expression {
  if (needsOnly32Bits(operation, cx)) return in32Bits(operation, cx);
  const callee = cx.refer(cx.module.library("shared/wide-bits", `${operation.operator}64`));
  return js.call(callee, [lowerExactly(operation.left, cx), lowerExactly(operation.right, cx)]);
}

export function lowerWideOperation(operation: Binary, cx: Context): js.Expression {
  const code = lowerWideExactly(operation, cx);
  if (code.kind !== "call") return code;
  return js.call(cx.refer(cx.module.library("shared/wide-bits", "toNumber")), [code]);
}

export function lowerWideLowBits(operation: Binary, cx: Context): js.Expression {
  const { operator, left, right } = operation;
  const isShort = fits(right, COUNTS, cx);
  if (needsOnly32Bits(operation, cx) || (operator === "shl" ? isShort : operator !== "shr"))
    return in32Bits(operation, cx);
  // The bits that come in from the left are copies of the sign.
  if (operator === "shr" && isShort && fits(left, INTEGERS, cx))
    return js.binary(lowerLowBits(left, cx), ">>", lowerLowBits(right, cx));
  return js.method(cx.runtime("exact"), "low32", lowerWideExactly(operation, cx));
}
