/** The required procedures that are more than a call (6.7.5). */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger, isLong } from "../../check/model/queries.js";
import type { RequiredProcedureCall } from "../../check/model/statements.js";
import type { ArrayType, Type } from "../../check/model/types.js";
import type { RequiredName } from "../../language/routines.js";
import { integerType, literal, stringType } from "../../check/required/types.js";
import type { Context } from "../context.js";
import { lowerPlace, lowerPosition } from "../expressions/access.js";
import { definedValue, sourceText } from "../expressions/checks.js";
import { lowerExpression } from "../expressions/expression.js";
import { fromOrdinal, stepped } from "../expressions/ordinals.js";
import { lowerByTable } from "../expressions/required.js";
import { lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import type { RuntimeName } from "../runtime-names.js";
import { copyInto } from "../types/copying.js";
import { isBoolean, isStructured } from "../types/representation.js";
import { assignInTurn, isPartOfString, lowerAssignment } from "./assignment.js";
import { lowerBlockTransfer, lowerFillChar, lowerMove } from "./memory.js";
import { hasLengthByte, lowerWithLength } from "../expressions/short-strings.js";

/** The arguments have been through the sequence, which it must finish. */
type Special = (args: readonly Expression[], sequence: Sequence, cx: Context) => js.Statement[];

/** `inc(x, n)` is `x := succ(x, n)`, but finds x only once. */
function lowerStep(call: RequiredProcedureCall, cx: Context): js.Statement {
  const isUpward = call.name === "inc";
  const [variable, given] = [call.arguments[0], call.arguments.at(1)];
  const sequence = new Sequence(call.arguments, cx);
  const { target, old } = sequence.updated(variable);
  if (isPartOfString(variable)) sequence.willRead(variable);
  const distance = given && sequence.value(given);
  const host = hostOf(target.type);
  const one = literal(target, host, isLong(host) ? 1n : 1);
  // As a sum, an integer keeps what is known of its operands: a sized one then wraps or is checked.
  const value: Expression =
    isInteger(host) || isLong(host)
      ? {
          ...one,
          kind: "binary",
          operator: isUpward ? "+" : "-",
          left: old,
          right: distance ?? one,
          value: undefined,
        }
      : standIn(target, host, () => fromOrdinal(stepped(old, distance, isUpward, cx), host, cx));
  return assignInTurn(target, value, sequence, cx);
}

function changeMember(operator: "+" | "-"): Special {
  return ([set, member], sequence, cx) => {
    const { file, start, end, type } = set;
    const common = { file, start, end, type, value: undefined };
    const right: Expression = {
      ...common,
      kind: "set",
      members: [{ low: member, high: undefined }],
    };
    return [
      assignInTurn(set, { ...common, kind: "binary", operator, left: set, right }, sequence, cx),
    ];
  };
}

/** Each changed argument is assigned what a function makes of the others, as they were at first. */
function assignEach(
  call: RequiredProcedureCall,
  args: readonly Expression[],
  sequence: Sequence,
  cx: Context,
): js.Statement[] {
  const { assigns = [], effects } = call.row;
  const targets = effects.changedArguments.map((index) => args[index]);
  const inputs = args
    .filter((_, index) => !effects.changedArguments.includes(index))
    .map((input) => (input.kind === "name" ? input : sequence.keep(input, "text")));
  sequence.settle(...targets);
  return targets.map((target, index) => {
    const row = { ...call.row, runtime: assigns[index] };
    // Only the first result is ever long. Any other is a count, whatever variable takes it.
    const host = isLong(target.type) && index > 0 ? integerType : hostOf(target.type);
    const type = host.kind === "string" ? stringType : host;
    const code = (): js.Expression => lowerByTable({ ...call, row, arguments: inputs }, cx);
    return lowerAssignment(target, standIn(target, type, code), cx);
  });
}

/** Replaces a string variable with what a function of the runtime makes of it. */
function editString(
  name: RuntimeName,
  target: Expression,
  sequence: Sequence,
  cx: Context,
  rest: () => js.Expression[],
): js.Statement[] {
  const type: Type = name === "deleted" ? target.type : { kind: "string", capacity: undefined };
  // A string may be given its first length by `setlength`.
  const text = (): js.Expression =>
    name === "resized" ? lowerPlace(target, cx) : lowerString(target, cx);
  return [
    assignInTurn(
      target,
      standIn(target, type, () => cx.callRuntime(name, text(), ...rest())),
      sequence,
      cx,
    ),
  ];
}

/** `pack` and `unpack` copy all of the packed array, to or from a stretch of the other. */
function lowerTransfer(call: RequiredProcedureCall, cx: Context): js.Statement[] {
  const isPacking = call.name === "pack";
  const sequence = new Sequence(call.arguments, cx);
  // Both arrays are variables, whose components are read once all the arguments have run.
  const [a, b, c] = call.arguments.map((argument) =>
    argument.type.kind === "array" ? sequence.target(argument) : sequence.value(argument),
  );
  const [unpacked, start, packed] = isPacking ? [a, b, c] : [b, c, a];
  const named = (array: Expression, name: string): Expression =>
    array.kind === "name" ? array : sequence.keep(array, name);
  const [long, short] = [named(unpacked, "unpacked"), named(packed, "packed")];
  const type = unpacked.type as ArrayType;
  const component = type.component.type;
  const length = (array: Expression): js.Expression => js.member(lowerPlace(array, cx), "length");
  const position = lowerPosition(type, start, cx);
  let offset: Expression = standIn(start, integerType, () => position);
  if (position.kind !== "literal") offset = sequence.keep(offset, "first");
  sequence.settle();
  const first = (): js.Expression => lowerExpression(offset, cx);
  const checks = cx.isChecked
    ? [js.perform(cx.callRuntime("checkTransfer", first(), length(short), length(long)))]
    : [];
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
      ...checks,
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
  insert: ([part, text, position], sequence, cx) =>
    editString("inserted", text, sequence, cx, () => [
      lowerExpression(position, cx),
      lowerString(part, cx),
    ]),
  delete: ([text, ...rest], sequence, cx) =>
    editString("deleted", text, sequence, cx, () =>
      rest.map((number) => lowerExpression(number, cx)),
    ),
  setlength: ([text, length], sequence, cx) => {
    if (!hasLengthByte(text.type, cx))
      return editString("resized", text, sequence, cx, () => [lowerExpression(length, cx)]);
    const resized = standIn(text, stringType, () => lowerWithLength(text, length, cx));
    return [assignInTurn(text, resized, sequence, cx)];
  },
  move: lowerMove,
  fillchar: lowerFillChar,
  blockread: lowerBlockTransfer(true),
  blockwrite: lowerBlockTransfer(false),
  include: changeMember("+"),
  exclude: changeMember("-"),
};

export function lowerRequiredProcedure(call: RequiredProcedureCall, cx: Context): js.Statement[] {
  const { name } = call;
  if (name === "inc" || name === "dec") return [lowerStep(call, cx)];
  if (name === "pack" || name === "unpack") return lowerTransfer(call, cx);
  const sequence = new Sequence(call.arguments, cx);
  const args = sequence.requiredArguments(call);
  if (call.row.assigns) return assignEach(call, args, sequence, cx);
  return (
    SPECIAL[name]?.(args, sequence, cx) ?? [
      js.perform(sequence.finish(lowerByTable({ ...call, arguments: args }, cx))),
    ]
  );
}
