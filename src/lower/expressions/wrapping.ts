/**
 * Integer expressions of which only the low bits are kept, by a sized integer or a bit operator.
 * A product may pass 2^53, where a JavaScript number would lose just those bits.
 */
import type { Binary, Expression } from "../../check/model/expressions.js";
import { isInteger, type Range } from "../../check/model/queries.js";
import { EXACT, integersOf, isWithin, rangeOf, STORED } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { lowerOrdinal } from "./ordinals.js";
import { isWideOperation, lowerWideExactly, lowerWideLowBits } from "./wide-bits.js";

/** Whether a value is within a range as it stands, and nothing is rounded on the way to it. */
export function fits(value: Expression, range: Range, cx: Context): boolean {
  const isExact = integersOf(cx.settings) !== EXACT || !hidesRounding(value, cx);
  return isExact && isWithin(cx.rangeOf(value), range);
}

/** What is left of a value in one of the dialect's sized integers. */
export function wrappedTo(
  value: Expression,
  size: number,
  isSigned: boolean,
  cx: Context,
): js.Expression {
  const bits = lowerLowBits(value, cx);
  if (size === 4 && isSigned && isInt32(bits)) return bits;
  if (size === 4) return js.binary(bits, isSigned ? "|" : ">>>", js.literal(0));
  const mask = 2 ** (8 * size) - 1;
  if (!isSigned) return js.binary(bits, "&", js.literal(mask, `0x${mask.toString(16)}`));
  const shift = js.literal(32 - 8 * size);
  return js.binary(js.binary(bits, "<<", shift), ">>", shift);
}

function isInt32(code: js.Expression): boolean {
  if (code.kind === "binary") return ["|", "&", "^", "<<", ">>"].includes(code.operator);
  if (code.kind !== "call" || code.callee.kind !== "member") return false;
  return code.callee.object.kind === "word" && code.callee.name === "imul";
}

/** A million terms of this size add up without rounding. */
const SMALL_TERM: Range = { low: -(2 ** 33), high: 2 ** 33 };

/** A number whose low 32 bits are those of the exact value. `room` is how large it may be left. */
export function lowerLowBits(value: Expression, cx: Context, room: Range = EXACT): js.Expression {
  const plain = (): js.Expression => lowerOrdinal(value, cx, "loose");
  // Otherwise every operation is checked or wrapped already.
  if (integersOf(cx.settings) !== EXACT || !isInteger(value.type)) return plain();
  if (isWideOperation(value, cx)) return lowerWideLowBits(value, cx);
  const low = (operand: Expression): js.Expression => lowerLowBits(operand, cx);
  // Terms that are each exact may still have a sum that is not.
  const term = (operand: Expression): js.Expression =>
    lowerLowBits(operand, cx, mayBeRounded(value, cx) ? SMALL_TERM : room);
  const power = (base: js.Expression, exponent: js.Expression): js.Expression =>
    cx.callRuntime("powInteger", base, exponent, js.member(js.word("Math"), "imul"));
  const step = arithmeticOf(value);
  if (!step || fits(value, room, cx)) return plain();
  const [left, right] = step.operands;
  switch (step.operation) {
    case "same":
      return term(left);
    case "negated":
      return js.negative(term(left));
    case "plus":
    case "minus":
      return js.binary(term(left), step.operation === "plus" ? "+" : "-", term(right));
    case "times":
      return js.math("imul", low(left), low(right));
    case "sqr":
      return power(low(left), js.literal(2));
    case "pow":
      return power(low(left), lowerOrdinal(right, cx, "loose"));
    case "abs":
    case "div":
    case "mod":
    case "rem":
      // These need all the bits of their operands.
      if (mayBeRounded(value, cx)) return exactly("low32", [lowerExactly(value, cx)], cx);
      return isWithin(rangeOf(value, cx.tables.loopRanges, STORED), room)
        ? plain()
        : js.binary(plain(), "|", js.literal(0));
  }
}

/** A step of arithmetic, named as in the runtime's `exact`. */
interface Step {
  readonly operation:
    | ("same" | "negated" | "abs" | "sqr")
    | ("plus" | "minus" | "times" | "div" | "mod" | "rem" | "pow");
  readonly operands: readonly Expression[];
}

const OPERATIONS: Partial<Record<Binary["operator"], Step["operation"]>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  div: "div",
  mod: "mod",
  rem: "rem",
  pow: "pow",
};

/** Anything else gives its value whole, and is lowered as it is elsewhere. */
function arithmeticOf(value: Expression): Step | undefined {
  if (value.value !== undefined || !isInteger(value.type)) return undefined;
  if (value.kind === "binary") {
    const operation = OPERATIONS[value.operator];
    return operation && { operation, operands: [value.left, value.right] };
  }
  if (value.kind === "unary" && value.operator !== "not")
    return { operation: value.operator === "-" ? "negated" : "same", operands: [value.operand] };
  if (value.kind !== "requiredCall") return undefined;
  const { name, arguments: operands, file, start, end, type } = value;
  if (name === "abs" || name === "sqr") return { operation: name, operands };
  if (name === "ord" && isInteger(operands[0].type)) return { operation: "same", operands };
  if (name !== "succ" && name !== "pred") return undefined;
  const distance = operands.at(1) ?? { kind: "literal", file, start, end, type, value: 1 };
  return { operation: name === "succ" ? "plus" : "minus", operands: [operands[0], distance] };
}

/** Whether a result on the way may pass 2^53, though every variable holds no more than 32 bits. */
function mayBeRounded(value: Expression, cx: Context): boolean {
  if (!arithmeticOf(value) && !isWideOperation(value, cx)) return false;
  return !isWithin(rangeOf(value, cx.tables.loopRanges, STORED), EXACT) || hidesRounding(value, cx);
}

function hidesRounding(value: Expression, cx: Context): boolean {
  return arithmeticOf(value)?.operands.some((operand) => mayBeRounded(operand, cx)) === true;
}

/** A number, or a `bigint` where that would be rounded. */
export function lowerExactly(value: Expression, cx: Context): js.Expression {
  if (isWideOperation(value, cx)) return lowerWideExactly(value, cx);
  const step = arithmeticOf(value);
  if (!step || !mayBeRounded(value, cx)) return lowerOrdinal(value, cx, "loose");
  const operands = step.operands.map((operand) => lowerExactly(operand, cx));
  return step.operation === "same" ? operands[0] : exactly(step.operation, operands, cx);
}

function exactly(name: string, operands: js.Expression[], cx: Context): js.Expression {
  return js.method(cx.runtime("exact"), name, ...operands);
}
