/** Assignment (6.9.2.2), which `read`, `inc` and the string procedures also come down to. */
import { isClass } from "../../check/model/classes.js";
import { liesInView } from "../../check/byte-paths.js";
import type { Expression, IndexAccess, Substring } from "../../check/model/expressions.js";
import { assignObject } from "../classes/calls.js";
import type { Context } from "../context.js";
import { lowerObject, lowerPlace, lowerStorage } from "../expressions/access.js";
import {
  lowerAs,
  lowerAsHeldString,
  lowerCharactersFor,
  needsPadding,
} from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { lowerOrdinal } from "../expressions/ordinals.js";
import { lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import { isSameCode } from "../js/inspect.js";
import { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { editedBox } from "../types/boxes.js";
import { copyInto } from "../types/copying.js";
import { assignFixedString, assignFixedSubstring, isHeld } from "../types/fixed-strings.js";
import { isBoolean, isStructured } from "../types/representation.js";
import { isSharedElement, lowerSharedElement } from "../types/shared-elements.js";
import { hasLengthByte, lowerWithCharAt } from "../expressions/short-strings.js";

export function lowerAssignment(target: Expression, source: Expression, cx: Context): js.Statement {
  const sequence = new Sequence([target, source], cx);
  const placed = assignedTarget(target, sequence);
  return assignInTurn(placed, sequence.value(source), sequence, cx);
}

/** Finds the variable that is to be assigned. A string is read to replace a part of it. */
export function assignedTarget(target: Expression, sequence: Sequence): Expression {
  return isPartOfString(target) ? sequence.variable(target) : sequence.target(target);
}

/** Finishes a sequence with the assignment of one of its operands to another. */
export function assignInTurn(
  target: Expression,
  source: Expression,
  sequence: Sequence,
  cx: Context,
): js.Statement {
  return js.perform(asUpdate(sequence.finish(assignment(target, source, cx))));
}

export function isPartOfString(target: Expression): target is Substring | IndexAccess {
  return (
    target.kind === "substring" || (target.kind === "index" && target.array.type.kind === "string")
  );
}

function assignment(target: Expression, source: Expression, cx: Context): js.Expression {
  const { type } = target;
  if (isPartOfString(target)) return assignPartOfString(target, source, cx);
  if (liesInView(target, cx.settings.layout))
    return js.assign(lowerPlace(target, cx), lowerAs(source, type, cx));
  if (type.kind === "array" && isHeld(target, cx))
    return js.assign(lowerStorage(target, cx), lowerAsHeldString(source, type, cx));
  if (type.kind === "array" && (needsPadding(source, type) || isHeld(source, cx))) {
    return assignFixedString(
      lowerObject(target, cx, "use"),
      lowerCharactersFor(source, type, cx),
      cx,
    );
  }
  if (target.kind === "buffer" || !isStructured(type)) return assignValue(target, source, cx);
  let object = lowerPlace(target, cx);
  if (cx.isChecked && target.kind === "dereference" && type.kind === "record" && type.variantPart) {
    object = cx.callRuntime("checkWhole", object);
  }
  if (isClass(type)) return assignObject(target, type, object, lowerAs(source, type, cx), cx);
  return copyInto(object, lowerAs(source, type, cx), type, cx);
}

function assignValue(target: Expression, source: Expression, cx: Context): js.Expression {
  if (isSharedElement(target, cx))
    return lowerSharedElement(target, cx, "use", () => lowerAs(source, target.type, cx));
  const place = lowerPlace(target, cx);
  const value = lowerAs(source, target.type, cx);
  return js.assign(
    place,
    target.kind === "index" && isBoolean(target.type) ? js.bit(value) : value,
  );
}

/** `x = x + 1` as `x++`, and so on. */
function asUpdate(code: js.Expression): js.Expression {
  if (code.kind !== "assign" || code.value.kind !== "binary") return code;
  const { target } = code;
  const { operator, left, right } = code.value;
  if (operator !== "+" && operator !== "-" && operator !== "*") return code;
  if (!isSameCode(target, left)) return code;
  if (operator === "*" || js.plainNumber(right) !== 1)
    return js.assign(target, right, `${operator}=`);
  return { kind: "update", operator: operator === "+" ? "++" : "--", target };
}

/** JavaScript's strings cannot be changed, so the whole is replaced. */
function assignPartOfString(
  part: Substring | IndexAccess,
  source: Expression,
  cx: Context,
): js.Expression {
  const whole = part.kind === "index" ? part.array : part.string;
  if (part.kind === "substring" && whole.type.kind === "array") {
    return assignFixedSubstring(
      lowerExpression(whole, cx),
      substringArguments(part, source, cx),
      cx,
    );
  }
  const box = editedBox(whole, cx);
  if (box && part.kind === "index")
    return cx.callRuntime(
      "setCharIn",
      box,
      lowerOrdinal(part.index, cx),
      lowerAs(source, part.type, cx),
    );
  const changed = (): js.Expression => {
    if (part.kind === "index" && hasLengthByte(whole.type, cx))
      return lowerWithCharAt(part, () => lowerAs(source, part.type, cx), cx);
    const text = lowerString(whole, cx);
    if (part.kind === "substring")
      return cx.callRuntime("withSubstring", text, ...substringArguments(part, source, cx));
    return cx.callRuntime(
      "withChar",
      text,
      lowerOrdinal(part.index, cx),
      lowerAs(source, part.type, cx),
    );
  };
  return assignment(whole, standIn(part, whole.type, changed), cx);
}

function substringArguments(
  { low, high }: Substring,
  value: Expression,
  cx: Context,
): js.Expression[] {
  const bounds = (): js.Expression[] => [lowerOrdinal(low, cx), lowerOrdinal(high, cx)];
  if (!cx.isChecked) return [...bounds(), lowerString(value, cx)];
  const [first, last] = bounds();
  return [
    ...bounds(),
    cx.callRuntime("checkLength", lowerString(value, cx), js.offset(js.minus(last, first), 1)),
  ];
}
