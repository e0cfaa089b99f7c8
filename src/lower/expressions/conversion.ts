/** A value as the type that it is assigned or passed to (6.4.6). */
import type { Expression } from "../../check/model/expressions.js";
import {
  isCharArray,
  isLong,
  numberOf,
  staticLength,
  staticRange,
} from "../../check/model/queries.js";
import type {
  ArrayType,
  RecordType,
  SetType,
  SubrangeType,
  Type,
} from "../../check/model/types.js";
import { isSameType } from "../../check/types/compatibility.js";
import { involvesUnsigned32, isWithin, maxLengthOf } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { standIn } from "../order/stand-in.js";
import { boundValue, lengthOf, ordinalBound } from "../types/bounds.js";
import { copyOf } from "../types/copying.js";
import { withDiscriminants } from "../types/creation.js";
import { fixedStringOf, heldString } from "../types/fixed-strings.js";
import { lowerAsLong } from "../types/long-integers.js";
import { isChar, lacksDiscriminants } from "../types/representation.js";
import { lowerComplex } from "./arithmetic.js";
import { withSchemaCheck } from "./checks.js";
import { lowerExpression } from "./expression.js";
import { checkedWithin, fromOrdinal, lowerOrdinal } from "./ordinals.js";
import { isText, lowerCharacters, lowerString } from "./strings.js";
import { fits, wrappedTo } from "./wrapping.js";
import { callShortStrings } from "./short-strings.js";
import { lowerAsPointer } from "./pointers.js";

/** An array or record is not copied, unless it has to be padded or given discriminants. */
export function lowerAs(value: Expression, type: Type, cx: Context): js.Expression {
  if (isLong(type) || isLong(value.type)) return lowerAsLong(value, type, cx);
  if (isChar(type) && isText(value.type)) {
    const char = cx.callRuntime(
      "padded",
      fittedText(value, 1, () => js.literal(1), cx),
      js.literal(1),
    );
    return lowerAs(
      standIn(value, type.kind === "subrange" ? type.host : type, () => char),
      type,
      cx,
    );
  }
  switch (type.kind) {
    case "integer":
      return involvesUnsigned32(value) ? toSigned(value, cx) : lowerExpression(value, cx);
    case "subrange":
      return lowerAsSubrange(value, type, cx);
    case "real":
      return type.size === 4
        ? js.math("fround", lowerExpression(value, cx))
        : lowerExpression(value, cx);
    case "pointer":
      return lowerAsPointer(value, type, cx);
    case "complex":
      return lowerComplex(value, cx);
    case "set":
      return lowerAsSet(value, type, cx);
    case "string": {
      const { capacity } = type;
      if (!capacity || value.type === type) return lowerString(value, cx);
      const room = numberOf(capacity) ?? 0;
      const isTested = cx.isChecked && !cx.settings.dialect.allows("strings that are cut to fit");
      if (isTested || maxLengthOf(value) <= room)
        return fittedText(value, room, () => lowerExpression(capacity, cx), cx);
      return cx.callRuntime("truncate", lowerString(value, cx), lowerExpression(capacity, cx));
    }
    case "array":
      if (!needsPadding(value, type)) return lowerAsStructure(value, type, cx);
      return withDiscriminants(lowerPadded(value, type, cx), type, cx);
    case "record":
      return lowerAsStructure(value, type, cx);
    default:
      return lowerExpression(value, cx);
  }
}

function lowerAsStructure(
  value: Expression,
  type: ArrayType | RecordType,
  cx: Context,
): js.Expression {
  let code = lowerExpression(value, cx);
  if (cx.isChecked && type.kind === "record" && type.variantPart && value.kind === "dereference")
    code = cx.callRuntime("checkWhole", code);
  code = withSchemaCheck(code, value, type, cx);
  return lacksDiscriminants(value.type, type) ? copyOf(code, type, cx) : code;
}

function toSigned(value: Expression, cx: Context): js.Expression {
  return cx.isChecked && cx.settings.overflow !== "wrap"
    ? cx.callRuntime("checkInteger", lowerExpression(value, cx))
    : wrappedTo(value, 4, true, cx);
}

/** Whether the value is a char or string that is not already an array like this one. */
export function needsPadding(value: Expression, type: ArrayType): boolean {
  if (!isCharArray(type) || value.type === type) return false;
  if (value.type.kind !== "array") return true;
  // The default dialect takes unpacked arrays of char for strings too.
  if (!type.packed) return !isSameType(type, value.type);
  const length = staticLength(type);
  return (
    length === undefined ||
    length !== staticLength(value.type) ||
    value.type.schemata?.[0].schema !== type.schemata?.[0].schema
  );
}

/** The JavaScript string for a parameter that is held as one. */
export function lowerAsHeldString(value: Expression, type: ArrayType, cx: Context): js.Expression {
  const text = lowerCharactersFor(value, type, cx);
  const length = staticLength(type);
  const given = value.type.kind === "array" ? staticLength(value.type) : undefined;
  const isExact =
    given === length || (typeof value.value === "string" && value.value.length === length);
  return isExact ? text : cx.callRuntime("padded", text, lengthOf(type, cx));
}

/** The characters to put in an array of char. */
export function lowerCharactersFor(value: Expression, type: ArrayType, cx: Context): js.Expression {
  const same = needsPadding(value, type) ? undefined : heldString(value, cx);
  if (same) return same;
  const isFull = typeof value.value === "string" && value.value.length === staticLength(type);
  if (!isFull && cx.settings.dialect.allows("arrays of char that are padded with NUL"))
    return callShortStrings("paddedWithNul", [lowerString(value, cx), lengthOf(type, cx)], cx);
  if (!cx.isChecked || maxLengthOf(value) <= (staticLength(type) ?? 0))
    return heldString(value, cx) ?? lowerExpression(value, cx);
  return cx.callRuntime("checkLength", lowerCharacters(value, cx), lengthOf(type, cx));
}

function lowerPadded(value: Expression, type: ArrayType, cx: Context): js.Expression {
  const text = lowerCharactersFor(value, type, cx);
  const isExact = typeof value.value === "string" && value.value.length === staticLength(type);
  return fixedStringOf(text, isExact ? undefined : lengthOf(type, cx), cx);
}

function fittedText(
  value: Expression,
  room: number,
  capacity: () => js.Expression,
  cx: Context,
): js.Expression {
  const text = lowerString(value, cx);
  return cx.isChecked && maxLengthOf(value) > room
    ? cx.callRuntime("checkLength", text, capacity())
    : text;
}

function lowerAsSubrange(value: Expression, type: SubrangeType, cx: Context): js.Expression {
  const range = staticRange(type);
  const wraps = type.size !== undefined && (!cx.isChecked || cx.settings.overflow === "wrap");
  if (wraps && type.size && range && !fits(value, range, cx))
    return wrappedTo(value, type.size, range.low < 0, cx);
  if (!cx.isChecked || value.type === type || isWithin(cx.rangeOf(value), range)) {
    return lowerExpression(value, cx);
  }
  if (isChar(type)) {
    return cx.callRuntime(
      "checkCharRange",
      lowerExpression(value, cx),
      boundValue(type, "low", cx),
      boundValue(type, "high", cx),
    );
  }
  return fromOrdinal(checkedWithin(lowerOrdinal(value, cx), type, cx), type, cx);
}

function lowerAsSet(value: Expression, type: SetType, cx: Context): js.Expression {
  const code = lowerExpression(value, cx);
  const isSafe = value.type === type || (value.kind === "set" && value.members.length === 0);
  return cx.isChecked && !isSafe ? checkedMembers(code, type, cx) : code;
}

/** 6.8.7.4: a set value that names its type, as `digits[i]` does, may still list a stranger. */
export function needsMemberCheck(value: Expression, cx: Context): boolean {
  const { type } = value;
  if (!cx.isChecked || value.kind !== "set" || type.kind !== "set") return false;
  if (type.packed === undefined || type.base?.kind !== "subrange") return false;
  const range = staticRange(type.base);
  const isInside = (end: Expression | undefined): boolean =>
    !end || isWithin(cx.rangeOf(end), range);
  return !value.members.every(({ low, high }) => isInside(low) && isInside(high));
}

export function checkedMembers(set: js.Expression, type: Type, cx: Context): js.Expression {
  const base = type.kind === "set" ? type.base : undefined;
  if (base?.kind !== "subrange") return set;
  const ends = [ordinalBound(base, "low", cx), ordinalBound(base, "high", cx)];
  return cx.callRuntime("checkMembers", set, ...ends);
}
