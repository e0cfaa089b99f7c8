/** The required procedures that are more than a call (6.7.5). */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger } from "../../check/model/queries.js";
import type { RequiredProcedureCall } from "../../check/model/statements.js";
import type { ArrayType, Type } from "../../check/model/types.js";
import type { RequiredName } from "../../language/routines.js";
import type { Context } from "../context.js";
import { lowerPlace, lowerPosition } from "../expressions/access.js";
import { definedValue, sourceText } from "../expressions/checks.js";
import { lowerExpression } from "../expressions/expression.js";
import { evaluatedFirst, repeatable } from "../expressions/once.js";
import { fromOrdinal, stepped } from "../expressions/ordinals.js";
import { lowerByTable } from "../expressions/required.js";
import { lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import type { RuntimeName } from "../runtime-names.js";
import { copyInto } from "../types/copying.js";
import { isBoolean, isStructured } from "../types/representation.js";
import { lowerAssignment } from "./assignment.js";

type Special = (args: readonly Expression[], cx: Context) => js.Statement[];

function step(isUpward: boolean): Special {
  return ([given, distance], cx) => {
    const target = repeatable(given, cx);
    const host = hostOf(target.type);
    // As a sum, an integer keeps what is known of its operands: a sized one then wraps or is checked.
    const one: Expression = { ...target, kind: "literal", type: host, value: 1 };
    const value: Expression = isInteger(host)
      ? {
          ...one,
          kind: "binary",
          operator: isUpward ? "+" : "-",
          left: target,
          right: distance ?? one,
          value: undefined,
        }
      : cx.standIn(target, host, () =>
          fromOrdinal(stepped(target, distance, isUpward, cx), host, cx),
        );
    return [lowerAssignment(target, value, cx)];
  };
}

/** Replaces a string variable with what a function of the runtime makes of it. */
function editString(
  name: RuntimeName,
  variable: Expression,
  cx: Context,
  rest: () => js.Expression[],
): js.Statement[] {
  const target = repeatable(variable, cx);
  const type: Type = name === "deleted" ? target.type : { kind: "string", capacity: undefined };
  // A string may be given its first length by `setlength`.
  const text = (): js.Expression =>
    name === "resized" ? lowerPlace(target, cx) : lowerString(target, cx);
  return [
    lowerAssignment(
      target,
      cx.standIn(target, type, () => cx.callRuntime(name, text(), ...rest())),
      cx,
    ),
  ];
}

/** `pack` and `unpack` copy all of the packed array, to or from a stretch of the other. */
function transfer(
  unpacked: Expression,
  start: Expression,
  packed: Expression,
  isPacking: boolean,
  cx: Context,
): js.Statement[] {
  const settled = (array: Expression, name: string): Expression =>
    array.kind === "name" ? array : evaluatedFirst(array, name, cx);
  const [long, short] = [settled(unpacked, "unpacked"), settled(packed, "packed")];
  const type = unpacked.type as ArrayType;
  const component = type.component.type;
  const length = (array: Expression): js.Expression => js.member(lowerPlace(array, cx), "length");
  const position = lowerPosition(type, start, cx);
  const first =
    position.kind === "literal" ? (): js.Expression => position : cx.save("first", position);
  if (cx.isChecked) {
    cx.frame.pending.push(
      js.perform(cx.callRuntime("checkTransfer", first(), length(short), length(long))),
    );
  }
  return cx.inBlock(() => {
    const counter = cx.temporary("k");
    const at = (): js.Expression => js.name(counter);
    const inLong = js.element(
      lowerPlace(long, cx),
      js.plainNumber(position) === 0 ? at() : js.binary(first(), "+", at()),
    );
    const inShort = js.element(lowerPlace(short, cx), at());
    const [to, from] = isPacking ? [inShort, inLong] : [inLong, inShort];
    let value = from;
    if (cx.isChecked && !isStructured(component)) {
      const name = sourceText(isPacking ? unpacked : packed, cx);
      value = isBoolean(component)
        ? js.bit(cx.callRuntime("definedBoolean", from, name))
        : definedValue(from, component, name, cx);
    }
    return [
      {
        kind: "for",
        start: [[counter, js.literal(0)]],
        test: js.binary(at(), "<", length(short)),
        step: { kind: "update", operator: "++", target: at() },
        target: { label: "loop" },
        body: [js.perform(copyInto(to, value, component, cx))],
      },
    ];
  });
}

const SPECIAL: Partial<Record<RequiredName, Special>> = {
  pack: ([unpacked, start, packed], cx) => transfer(unpacked, start, packed, true, cx),
  unpack: ([packed, unpacked, start], cx) => transfer(unpacked, start, packed, false, cx),
  inc: step(true),
  dec: step(false),
  insert: ([part, text, position], cx) =>
    editString("inserted", text, cx, () => [lowerExpression(position, cx), lowerString(part, cx)]),
  delete: ([text, ...rest], cx) =>
    editString("deleted", text, cx, () => rest.map((number) => lowerExpression(number, cx))),
  setlength: ([text, length], cx) =>
    editString("resized", text, cx, () => [lowerExpression(length, cx)]),
};

export function lowerRequiredProcedure(call: RequiredProcedureCall, cx: Context): js.Statement[] {
  return SPECIAL[call.name]?.(call.arguments, cx) ?? [js.perform(lowerByTable(call, cx))];
}
