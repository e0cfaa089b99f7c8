/** Strings whose character 0 is their length, and arrays of char that end at a NUL. */
import { involvesView } from "../../check/byte-paths.js";
import type { Expression, IndexAccess } from "../../check/model/expressions.js";
import { staticRange } from "../../check/model/queries.js";
import type { Type } from "../../check/model/types.js";
import { stringKeyOf } from "../analysis/usage.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { lowerObject, lowerPosition } from "./access.js";
import { lowerExpression } from "./expression.js";
import { lowerOrdinal } from "./ordinals.js";

type Name =
  "charAt" | "withCharAt" | "withLength" | "newTail" | "tailIn" | "untilNul" | "paddedWithNul";

export function callShortStrings(name: Name, args: js.Expression[], cx: Context): js.Expression {
  return js.call(cx.refer(cx.module.library("shared/short-strings", name)), args);
}

export function hasLengthByte(type: Type, cx: Context): boolean {
  return type.kind === "string" && cx.settings.dialect.allows("the length as character 0");
}

export function endsAtNul(type: Type, cx: Context): boolean {
  const startsAtZero = type.kind === "array" && staticRange(type.index)?.low === 0;
  return startsAtZero && cx.settings.dialect.allows("arrays of char that are padded with NUL");
}

/** Where the characters beyond the length wait, if the unit ever assigns this string's length. */
export function tailOf(string: Expression, cx: Context): js.Expression[] {
  const key = stringKeyOf(string);
  const identity = cx.usage.resizedStrings.get(key);
  if (!identity) return [];
  const place = involvesView(string) ? undefined : placeOf(string, cx);
  if (place) return [callShortStrings("tailIn", place, cx)];
  const tail = cx.shared(identity, `${key.name ?? "string"}Tail`, (binding) =>
    js.variable("const", binding, callShortStrings("newTail", [], cx)),
  );
  return [js.name(tail)];
}

/** The array or record that holds a string, and its key there. */
function placeOf(string: Expression, cx: Context): js.Expression[] | undefined {
  if (string.kind === "field") {
    const { record, field } = string;
    return [lowerObject(record, cx, "use"), js.literal(field.name)];
  }
  if (string.kind !== "index" || string.array.type.kind !== "array") return undefined;
  return [lowerObject(string.array, cx, "use"), lowerPosition(string.array.type, string.index, cx)];
}

export function lowerCharAt({ array, index }: IndexAccess, cx: Context): js.Expression {
  const args = [lowerExpression(array, cx), lowerOrdinal(index, cx, "loose")];
  return callShortStrings("charAt", index.value === 0 ? args : [...args, ...tailOf(array, cx)], cx);
}

/** The whole string, once the character is assigned. */
export function lowerWithCharAt(
  { array, index }: IndexAccess,
  char: () => js.Expression,
  cx: Context,
): js.Expression {
  const args = [lowerExpression(array, cx), lowerOrdinal(index, cx, "loose"), char()];
  return callShortStrings("withCharAt", [...args, ...tailOf(array, cx)], cx);
}

export function lowerWithLength(
  string: Expression,
  length: Expression,
  cx: Context,
): js.Expression {
  const args = [lowerExpression(string, cx), lowerOrdinal(length, cx, "loose")];
  return callShortStrings("withLength", [...args, ...tailOf(string, cx)], cx);
}
