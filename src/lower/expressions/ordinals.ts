/** Ordinal values as numbers, and back. Chars are strings and Booleans are Booleans otherwise. */
import type { Cast, Expression, RequiredCall } from "../../check/model/expressions.js";
import { hostOf, isInteger, isOrdinal, staticRange } from "../../check/model/queries.js";
import type { OrdinalType, Type } from "../../check/model/types.js";
import { isWithin } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { ordinalBound } from "../types/bounds.js";
import { asInteger, asMember, isEnumeration, memberAt } from "../types/enumerations.js";
import { isBoolean, isChar } from "../types/representation.js";
import { integerResult, lowerNumber, type Zero } from "./arithmetic.js";
import { lowerCondition, lowerExpression } from "./expression.js";
import { fits, wrappedTo } from "./wrapping.js";
import { lowerAsPointer } from "./pointers.js";

export function lowerOrdinal(
  expression: Expression,
  cx: Context,
  zero: Zero = "exact",
): js.Expression {
  const { type } = expression;
  if (isBoolean(type)) return js.bit(lowerCondition(expression, cx));
  if (!isChar(type)) return lowerNumber(expression, cx, zero);
  if (expression.kind === "requiredCall" && !cx.isChecked) {
    if (expression.name === "chr") return lowerNumber(expression.arguments[0], cx, zero);
    if (expression.name === "succ" || expression.name === "pred") return lowerStep(expression, cx);
  }
  return cx.callRuntime("ord", lowerExpression(expression, cx));
}

/** The ordinal number as a value of the program's own, which is an integer to TypeScript too. */
export function lowerOrd(value: Expression, cx: Context): js.Expression {
  return asInteger(lowerOrdinal(value, cx), value.type);
}

export function fromOrdinal(ordinal: js.Expression, type: Type, cx: Context): js.Expression {
  const host = hostOf(type);
  const number = js.plainNumber(ordinal);
  if (host.kind === "char") {
    return number === undefined
      ? cx.callRuntime("chr", ordinal)
      : js.literal(String.fromCharCode(number));
  }
  if (host.kind === "boolean") {
    return number === undefined
      ? js.binary(ordinal, "!==", js.literal(0))
      : js.literal(number !== 0);
  }
  return host.kind === "enumeration" ? memberAt(host, ordinal, cx) : ordinal;
}

export function checkedWithin(
  ordinal: js.Expression,
  type: OrdinalType,
  cx: Context,
): js.Expression {
  if (!cx.isChecked) return ordinal;
  return cx.callRuntime(
    "checkRange",
    ordinal,
    ordinalBound(type, "low", cx),
    ordinalBound(type, "high", cx),
  );
}

/** The ordinal number of `succ` or `pred`. */
export function lowerStep(call: RequiredCall, cx: Context): js.Expression {
  const [value, distance] = call.arguments;
  return stepped(value, distance, call.name === "succ", cx);
}

/** The ordinal number that lies a distance, by default 1, above or below a value. */
export function stepped(
  value: Expression,
  distance: Expression | undefined,
  isUpward: boolean,
  cx: Context,
): js.Expression {
  const start = lowerOrdinal(value, cx);
  const sum = js.binary(
    start,
    isUpward ? "+" : "-",
    distance ? lowerNumber(distance, cx, "exact") : js.literal(1),
  );
  const host = hostOf(value.type);
  if (isInteger(host)) return integerResult(sum, value, cx);
  return isOrdinal(host) ? checkedWithin(sum, host, cx) : sum;
}

export function lowerCast({ operand, type }: Cast, cx: Context): js.Expression {
  if (type.kind === "pointer") return lowerAsPointer(operand, type, cx);
  const range = isOrdinal(type) ? staticRange(type) : undefined;
  const size = type.kind === "integer" ? 4 : type.kind === "subrange" ? type.size : undefined;
  if (size && range && !fits(operand, range, cx))
    return wrappedTo(operand, size, range.low < 0, cx);
  const isConverted = hostOf(operand.type) !== hostOf(type);
  const ordinal = isConverted ? lowerOrd(operand, cx) : lowerOrdinal(operand, cx);
  const isSafe = !isOrdinal(type) || isWithin(cx.rangeOf(operand), range);
  const checked = isSafe ? ordinal : checkedWithin(ordinal, type, cx);
  return isConverted && isEnumeration(type) && js.plainNumber(checked) === undefined
    ? asMember(checked, type, cx)
    : fromOrdinal(checked, type, cx);
}
