/** Chars, fixed strings and strings, which Pascal mixes freely. */
import type { Expression } from "../../check/model/expressions.js";
import { isCharArray } from "../../check/model/queries.js";
import type { Type } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { editedBox } from "../types/boxes.js";
import {
  asJavaScriptString,
  definedFixedString,
  heldString,
  isHeld,
} from "../types/fixed-strings.js";
import { sourceText } from "./checks.js";
import { lowerExpression } from "./expression.js";
import { callShortStrings, endsAtNul } from "./short-strings.js";

export function isText(type: Type): boolean {
  return type.kind === "string" || isCharArray(type);
}

/** A JavaScript string or an array of chars, whichever needs no conversion. */
export function lowerCharacters(text: Expression, cx: Context): js.Expression {
  const held = heldString(text, cx);
  if (held) return held;
  const code = lowerExpression(text, cx);
  const needsCheck = cx.isChecked && text.type.kind === "array";
  return needsCheck ? definedFixedString(code, sourceText(text, cx), cx) : code;
}

export function lowerString(text: Expression, cx: Context): js.Expression {
  if (endsAtNul(text.type, cx))
    return callShortStrings("untilNul", [lowerExpression(text, cx)], cx);
  const code = lowerCharacters(text, cx);
  return text.type.kind === "array" && !isHeld(text, cx) ? asJavaScriptString(code, cx) : code;
}

export function lowerLength(text: Expression, cx: Context): js.Expression {
  const box = editedBox(text, cx);
  if (box) return cx.callRuntime("lengthIn", box);
  return js.member(heldString(text, cx) ?? lowerExpression(text, cx), "length");
}
