/**
 * How fixed strings are held: as arrays of one-character strings, which are made, indexed and copied
 * like any other array. Here is all that treats one as a text. Some parameters are JavaScript strings
 * instead; code that does not ask `heldString` sees an array that is made from the string.
 *
 * A `text` below is a JavaScript string or another fixed string. The runtime takes either.
 */
import type { Expression } from "../../check/model/expressions.js";
import { variableOf } from "../analysis/string-parameters.js";
import type { Context } from "../context.js";
import type * as js from "../js/build.js";

/** The JavaScript string that holds a fixed string, if one does. */
export function heldString(expression: Expression, cx: Context): js.Expression | undefined {
  const variable = variableOf(expression);
  return variable && cx.stringParameters.has(variable) ? cx.nameOf(variable) : undefined;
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
