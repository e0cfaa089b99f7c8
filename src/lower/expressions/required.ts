/** Calls of required routines. Most are described by their row in the shared table. */
import type { Expression, RequiredCall } from "../../check/model/expressions.js";
import { isStubRow } from "../../check/model/stubs.js";
import { isCharArray, isInteger, isOrdinal, isUntyped } from "../../check/model/queries.js";
import type { RequiredName } from "../../language/routines.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { RuntimeName } from "../runtime-names.js";
import { keepMentioned } from "../stubs.js";
import { lowerObject, lowerPlace } from "./access.js";
import { integerResult, lowerComplex, lowerNumber, realResult } from "./arithmetic.js";
import { lowerExpression } from "./expression.js";
import { checkedWithin, fromOrdinal, lowerOrd, lowerOrdinal, lowerStep } from "./ordinals.js";
import { lowerCharacters, lowerLength, lowerString } from "./strings.js";
import { endsAtNul } from "./short-strings.js";
import { lowerAddress, lowerAllocation } from "./pointers.js";
import { lowerBytes } from "./views.js";

type Special = (call: RequiredCall, cx: Context) => js.Expression;

const step: Special = (call, cx) => fromOrdinal(lowerStep(call, cx), call.type, cx);
const part: Special = ({ name, arguments: [z] }, cx) => js.member(lowerComplex(z, cx), name);
const toInteger: Special = (call, cx) => integerResult(lowerByTable(call, cx), call, cx);
const filePosition: Special = (call, cx) => fromOrdinal(lowerByTable(call, cx), call.type, cx);

/** These compare without padding, as JavaScript does. */
function exactComparison(operator: js.BinaryOperator): Special {
  return ({ arguments: [left, right] }, cx) =>
    js.binary(lowerString(left, cx), operator, lowerString(right, cx));
}

function partial(checkedName: RuntimeName): Special {
  return (call, cx) =>
    cx.isChecked
      ? cx.callRuntime(checkedName, lowerExpression(call.arguments[0], cx))
      : lowerByTable(call, cx);
}

function lowerSquare(call: RequiredCall, cx: Context): js.Expression {
  const [operand] = call.arguments;
  const value = (): js.Expression => lowerNumber(operand, cx, "loose");
  if (isInteger(call.type) && cx.settings.overflow === "wrap") {
    return cx.callRuntime("powInteger", value(), js.literal(2), js.member(js.word("Math"), "imul"));
  }
  const square =
    operand.kind === "name" ? js.binary(value(), "*", value()) : cx.callRuntime("sqr", value());
  return isInteger(call.type) ? integerResult(square, call, cx) : realResult(square, call, cx);
}

const SPECIAL: Partial<Record<RequiredName, Special>> = {
  abs: (call, cx) => (isInteger(call.type) ? toInteger(call, cx) : lowerByTable(call, cx)),
  sqr: lowerSquare,
  sqrt: partial("checkedSqrt"),
  ln: partial("checkedLn"),
  exp: (call, cx) => realResult(lowerByTable(call, cx), call, cx),
  arg: ({ arguments: [z] }, cx) => js.method(lowerComplex(z, cx), "arg"),
  re: part,
  im: part,
  trunc: toInteger,
  round: toInteger,
  card: ({ arguments: [set] }, cx) => js.member(lowerExpression(set, cx), "size"),
  ord: ({ arguments: [value] }, cx) => lowerOrd(value, cx),
  chr: ({ type, arguments: [code] }, cx) => {
    const ordinal = lowerNumber(code, cx, "loose");
    return cx.callRuntime("chr", isOrdinal(type) ? checkedWithin(ordinal, type, cx) : ordinal);
  },
  succ: step,
  pred: step,
  length: ({ arguments: [text] }, cx) => lowerLength(text, cx),
  eq: exactComparison("==="),
  ne: exactComparison("!=="),
  lt: exactComparison("<"),
  le: exactComparison("<="),
  gt: exactComparison(">"),
  ge: exactComparison(">="),
  addr: (call, cx) => lowerAddress(call, cx),
  allocate: (call, cx) => lowerAllocation(call, cx),
  position: filePosition,
  lastposition: filePosition,
};

export function lowerRequiredFunction(call: RequiredCall, cx: Context): js.Expression {
  const { name, arguments: args } = call;
  const { math } = call.row;
  if ((math || name === "sqr") && args[0].type.kind === "complex")
    return js.method(lowerExpression(args[0], cx), name);
  return SPECIAL[name]?.(call, cx) ?? lowerByTable(call, cx);
}

/** A file that an operation is about to alter. */
export function lowerAlteredFile(file: Expression, cx: Context): js.Expression {
  return cx.isPedantic
    ? cx.callRuntime("notHeld", lowerObject(file, cx, "use"))
    : lowerPlace(file, cx);
}

export function lowerByTable(
  { name, row, arguments: args }: Pick<RequiredCall, "name" | "row" | "arguments">,
  cx: Context,
): js.Expression {
  const { runtime, module, method, math, effects, params } = row;
  const lower = (argument: Expression, index: number): js.Expression => {
    if (isUntyped(argument.type))
      return lowerBytes(argument, effects.changedArguments.includes(index) ? "refer" : "read", cx);
    // A part of an array is taken without making a string of the whole.
    if (
      runtime === "substr" &&
      !module &&
      index === 0 &&
      isCharArray(argument.type) &&
      !endsAtNul(argument.type, cx)
    )
      return lowerCharacters(argument, cx);
    if (isCharArray(argument.type)) return lowerString(argument, cx);
    return params[index] === "position"
      ? lowerOrdinal(argument, cx)
      : lowerNumber(argument, cx, math ? "loose" : "exact");
  };
  if (isStubRow(row)) keepMentioned(row, cx);
  if (math) return js.math(math, ...args.map(lower));
  if (runtime && module)
    return js.call(cx.refer(cx.module.library(module, runtime)), args.map(lower));
  if (runtime) return cx.callRuntime(runtime as RuntimeName, ...args.map(lower));
  if (!method) throw new Error(`the required routine ${name} has no translation`);
  const [file] = args;
  return js.method(
    effects.changedArguments.includes(0) ? lowerAlteredFile(file, cx) : lowerPlace(file, cx),
    method,
    ...args.slice(1).map((argument, index) => lower(argument, index + 1)),
  );
}
