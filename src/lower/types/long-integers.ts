/**
 * An integer of 64 bits is a `bigint`, and an array of them an ordinary array.
 *
 * A sum or product is exact, so it may outgrow 64 bits. That is harmless until it is stored or its
 * high bits are looked at. There it is tested, or under `--overflow wrap` cut to 64 bits.
 */
import type { Binary, Cast, Expression, Literal } from "../../check/model/expressions.js";
import { isInteger, isLong, isOrdinal, staticRange } from "../../check/model/queries.js";
import type { LongType, Type } from "../../check/model/types.js";
import { integerType, realType } from "../../check/required/types.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { lowerOrdinal } from "../expressions/ordinals.js";
import * as js from "../js/build.js";
import { standIn } from "../order/stand-in.js";

export const LONG: js.TypeText = ["bigint"];

export function longLiteral(value: bigint, { radix }: Partial<Literal> = {}): js.Expression {
  if (value < 0n) return js.negative(longLiteral(-value));
  return js.literal(value, radix === 16 ? `0x${value.toString(16)}n` : `${value}n`);
}

function callLong(name: string, args: js.Expression[], cx: Context): js.Expression {
  return js.call(cx.refer(cx.module.library("shared/long-integers", name)), args);
}

export function longLayout({ isSigned }: LongType, cx: Context): js.Expression {
  return cx.refer(
    cx.module.library("shared/long-integers", isSigned ? "longIntLayout" : "longCardLayout"),
  );
}

function lowBits(code: js.Expression, isSigned: boolean, cx: Context): js.Expression {
  return callLong(isSigned ? "asLongInt" : "asLongCard", [code], cx);
}

const wraps = (cx: Context): boolean => cx.settings.overflow === "wrap";

/** The low bits of their results follow from the low bits of their operands. */
const PLAIN: Partial<Record<Binary["operator"], js.BinaryOperator>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  and: "&",
  or: "|",
  xor: "^",
};

/** Whether the value is certainly one of the type, before anything tests it. */
function isWithin(value: Expression, isSigned: boolean): boolean {
  const constant = value.value;
  if (typeof constant === "bigint")
    return constant === (isSigned ? BigInt.asIntN : BigInt.asUintN)(64, constant);
  const { type } = value;
  if (!isLong(type)) return isSigned || (isOrdinal(type) && (staticRange(type)?.low ?? -1) >= 0);
  if (value.kind === "cast" && value.keepsValue && !isLong(value.operand.type))
    return isWithin(value.operand, isSigned);
  const within = (operand: Expression): boolean => isWithin(operand, isSigned);
  if (value.kind === "unary") return value.operator !== "-" && within(value.operand) && isSigned;
  if (value.kind !== "binary") return type.isSigned === isSigned && value.kind !== "requiredCall";
  const { operator, left, right } = value;
  if (operator === "shl" || operator === "shr") return type.isSigned === isSigned;
  if (operator === "and" && !isSigned) return within(right) || within(left);
  if (operator === "div") return Number(right.value) > 0 && within(left);
  if (operator === "mod") return within(right);
  return ["and", "or", "xor", "rem"].includes(operator) && within(right) && within(left);
}

/** An operation whose result is long, or a conversion to or from a long integer. */
export function lowerLong(expression: Expression, cx: Context): js.Expression {
  const code = unbounded(expression, cx);
  const { type } = expression;
  if (!isLong(type) || isWithin(expression, type.isSigned)) return code;
  if (wraps(cx)) return lowBits(code, type.isSigned, cx);
  return isWithin(expression, !type.isSigned) ? code : callLong("checkLong", [code], cx);
}

/** The exact value, which may have more than 64 bits. */
function unbounded(expression: Expression, cx: Context): js.Expression {
  if (expression.kind === "cast") return lowerLongCast(expression, cx);
  if (expression.kind === "binary") return lowerOperation(expression, cx);
  if (expression.kind !== "unary") return lowerExpression(expression, cx);
  const operand = unbounded(expression.operand, cx);
  if (expression.operator !== "not")
    return expression.operator === "-" ? js.negative(operand) : operand;
  const inverted: js.Expression = { kind: "unary", operator: "~", operand };
  return (expression.type as LongType).isSigned ? inverted : lowBits(inverted, false, cx);
}

function lowerOperation({ operator, left, right, type }: Binary, cx: Context): js.Expression {
  const plain = PLAIN[operator];
  if (plain) return js.binary(unbounded(left, cx), plain, unbounded(right, cx));
  const { isSigned } = type as LongType;
  const first = operator === "shl" ? unbounded(left, cx) : lowerExpression(left, cx);
  const second = lowerExpression(right, cx);
  const constant = Number(right.value);
  const count = constant >= 0 && constant < 64 ? second : js.binary(second, "&", longLiteral(63n));
  if (operator === "shl") return lowBits(js.binary(first, "<<", count), isSigned, cx);
  if (operator === "shr")
    return js.binary(isWithin(left, isSigned) ? first : lowBits(first, isSigned, cx), ">>", count);
  if (operator === "pow")
    return callLong(wraps(cx) ? "wrappedPowLong" : "powLong", [first, second], cx);
  const isPlain = constant > 0 && (operator !== "mod" || isWithin(left, false));
  return isPlain
    ? js.binary(first, operator === "div" ? "/" : "%", second)
    : callLong(`${operator}Long`, [first, second], cx);
}

function lowerLongCast({ operand, type, keepsValue }: Cast, cx: Context): js.Expression {
  if (keepsValue) return lowerAsLong(operand, type, cx);
  if (!isLong(type)) return callLong("asInteger", [unbounded(operand, cx)], cx);
  const code = isLong(operand.type) ? unbounded(operand, cx) : widened(operand, cx);
  return isWithin(operand, type.isSigned) ? code : lowBits(code, type.isSigned, cx);
}

function widened(ordinal: Expression, cx: Context): js.Expression {
  const { value } = ordinal;
  const digits = ordinal.kind === "unary" ? ordinal.operand : ordinal;
  if (digits.kind === "literal" && typeof value === "number")
    return longLiteral(BigInt(value), digits);
  return callLong("toLong", [lowerOrdinal(ordinal, cx)], cx);
}

/** A value as the type that it is assigned to, where either is long. */
export function lowerAsLong(value: Expression, type: Type, cx: Context): js.Expression {
  const code = (): js.Expression =>
    isLong(value.type) ? unbounded(value, cx) : widened(value, cx);
  if (isLong(type)) {
    const isFit =
      typeof value.value === "number"
        ? type.isSigned || value.value >= 0
        : isWithin(value, type.isSigned);
    if (isFit) return code();
    if (wraps(cx)) return lowBits(code(), type.isSigned, cx);
    return callLong(type.isSigned ? "checkLongInt" : "checkLongCard", [code()], cx);
  }
  const asNumber = (name: string, args: js.Expression[], like: Type): js.Expression =>
    lowerAs(
      standIn(value, like, () => callLong(name, args, cx)),
      type,
      cx,
    );
  if (!isInteger(type)) return asNumber("nearestNumber", [lowerExpression(value, cx)], realType);
  if (wraps(cx)) return asNumber("asInteger", [code()], integerType);
  const range = type.kind === "subrange" ? staticRange(type) : undefined;
  const limits = range ? [js.literal(range.low), js.literal(range.high)] : [];
  return asNumber("toInteger", [code(), ...limits], range ? type : integerType);
}
