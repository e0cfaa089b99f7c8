/**
 * How fixed strings are held: as arrays of one-character strings, which are made, indexed and copied
 * like any other array. Here is all that treats one as a text. Those that are never changed in place
 * are JavaScript strings instead (analysis/held-strings.ts). Code that reads one without asking
 * `heldString` sees an array that is made from the string.
 *
 * A `text` below is a JavaScript string or another fixed string. The runtime takes either.
 */
import type { Expression } from "../../check/model/expressions.js";
import type { ArrayType, TypeUse } from "../../check/model/types.js";
import { holderOf } from "../analysis/held-strings.js";
import type { Context } from "../context.js";
import { lowerStorage } from "../expressions/access.js";
import * as js from "../js/build.js";
import { isStandIn } from "../order/stand-in.js";
import { lengthOf } from "./bounds.js";
import { isStructured } from "./representation.js";

export function isHeld(expression: Expression, cx: Context): boolean {
  if (isStandIn(expression)) return expression.text !== undefined;
  const holder = holderOf(expression);
  return !!holder && cx.heldStrings.has(holder);
}

/** The JavaScript string that holds a fixed string, if one does. */
export function heldString(expression: Expression, cx: Context): js.Expression | undefined {
  if (!isHeld(expression, cx)) return undefined;
  return isStandIn(expression) ? expression.text?.() : lowerStorage(expression, cx);
}

/** Whether a variable, field or component is an object that is assigned in place. */
export function isObject(use: TypeUse, cx: Context): boolean {
  return isStructured(use.type) && !cx.heldStrings.has(use);
}

/** What such a string holds before it is assigned. */
export function blankString(type: ArrayType, cx: Context): js.Expression {
  return js.method(js.literal("\0"), "repeat", lengthOf(type, cx));
}

/** A new fixed string, padded with spaces if a length is given. */
export function fixedStringOf(
  text: js.Expression,
  length: js.Expression | undefined,
  cx: Context,
): js.Expression {
  return cx.callRuntime("charsOf", text, ...(length ? [length] : []));
}

export function asJavaScriptString(fixed: js.Expression, cx: Context): js.Expression {
  return cx.callRuntime("stringOf", fixed);
}

export function assignFixedString(
  target: js.Expression,
  text: js.Expression,
  cx: Context,
): js.Expression {
  return cx.callRuntime("setChars", target, text);
}

/** `part` is the first position, the last position and the text. */
export function assignFixedSubstring(
  target: js.Expression,
  part: readonly js.Expression[],
  cx: Context,
): js.Expression {
  return cx.callRuntime("setSubstring", target, ...part);
}

/** For two of the same length, which need no padding. */
export function areEqualFixedStrings(
  [left, right]: readonly js.Expression[],
  cx: Context,
): js.Expression {
  return cx.callRuntime("equalChars", left, right);
}

/** Checks that every character has a value. `name` is for the message. */
export function definedFixedString(
  fixed: js.Expression,
  name: js.Expression,
  cx: Context,
): js.Expression {
  return cx.callRuntime("definedChars", fixed, name);
}
