/** Assignment (6.9.2.2), which `read`, `inc` and the string procedures also come down to. */
import type { Expression, IndexAccess, Substring } from "../../check/model/expressions.js";
import { hasCalls } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerObject, lowerPlace } from "../expressions/access.js";
import { lowerAs, lowerCharactersFor, needsPadding } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { evaluatedFirst, repeatable } from "../expressions/once.js";
import { lowerOrdinal } from "../expressions/ordinals.js";
import { lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import { isSameCode } from "../js/inspect.js";
import { copyInto } from "../types/copying.js";
import { isBoolean, isOpen, isStructured } from "../types/representation.js";

export function lowerAssignment(target: Expression, source: Expression, cx: Context): js.Statement {
  const { type } = target;
  if (
    target.kind === "substring" ||
    (target.kind === "index" && target.array.type.kind === "string")
  ) {
    return assignPartOfString(target, source, cx);
  }
  if (target.kind === "index" && target.array.kind === "substring")
    return assignPartOfString(target, source, cx);
  // The bounds of an open variable are read from it again.
  if (isOpen(target)) target = repeatable(target, cx);

  if (type.kind === "array" && needsPadding(source, type)) {
    return js.perform(
      cx.callRuntime(
        "setChars",
        lowerObject(target, cx, "use"),
        lowerCharactersFor(source, type, cx),
      ),
    );
  }
  if (target.kind === "buffer" || !isStructured(type)) return assignValue(target, source, cx);
  let object = lowerPlace(target, cx);
  if (cx.isChecked && target.kind === "dereference" && type.kind === "record" && type.variantPart) {
    object = cx.callRuntime("checkWhole", object);
  }
  return js.perform(copyInto(object, lowerAs(source, type, cx), type, cx));
}

function assignValue(target: Expression, source: Expression, cx: Context): js.Statement {
  const place = lowerPlace(target, cx);
  const value = lowerAs(source, target.type, cx);
  if (target.kind === "index" && isBoolean(target.type))
    return js.perform(js.assign(place, js.bit(value)));
  return js.perform(asUpdate(place, value, target) ?? js.assign(place, value));
}

/** `x = x + 1` as `x++`, and so on. */
function asUpdate(
  place: js.Expression,
  value: js.Expression,
  target: Expression,
): js.Expression | undefined {
  if (value.kind !== "binary") return undefined;
  const { operator, left, right } = value;
  if (operator !== "+" && operator !== "-" && operator !== "*") return undefined;
  if (!isSameCode(place, left) || hasCalls(target)) return undefined;
  if (operator === "*" || js.plainNumber(right) !== 1)
    return js.assign(place, right, `${operator}=`);
  return { kind: "update", operator: operator === "+" ? "++" : "--", target: place };
}

/** JavaScript's strings cannot be changed, so the whole is replaced. */
function assignPartOfString(
  part: Substring | IndexAccess,
  source: Expression,
  cx: Context,
): js.Statement {
  const target = repeatable(part, cx) as typeof part;
  // A function may change the string before its result goes in.
  const value = hasCalls(source) ? evaluatedFirst(source, "text", cx) : source;
  const whole = target.kind === "index" ? target.array : target.string;
  const changed = (): js.Expression => {
    if (target.kind === "index") {
      return cx.callRuntime(
        "withChar",
        lowerString(whole, cx),
        lowerOrdinal(target.index, cx),
        lowerAs(value, target.type, cx),
      );
    }
    return cx.callRuntime(
      "withSubstring",
      lowerString(whole, cx),
      ...substringArguments(target, value, cx),
    );
  };
  if (target.kind === "substring" && whole.type.kind === "array") {
    return js.perform(
      cx.callRuntime(
        "setSubstring",
        lowerExpression(whole, cx),
        ...substringArguments(target, value, cx),
      ),
    );
  }
  return lowerAssignment(whole, cx.standIn(part, whole.type, changed), cx);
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
