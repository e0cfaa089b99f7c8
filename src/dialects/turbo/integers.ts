/**
 * Integers as `fpc -Mtp` has them on a 64-bit machine. Sums and products are wide, and wrap only when
 * they are stored, which is the core's rule too. Here is what keeps the size of its operand instead.
 */
import { foldCast } from "../../check/constants/components.js";
import type { Context } from "../../check/context.js";
import { requireKind } from "../../check/expressions/assignability.js";
import { checkExpression } from "../../check/expressions/expressions.js";
import { errorAt, isError, spanOf } from "../../check/expressions/nodes.js";
import { layoutOf } from "../../check/layout.js";
import { compilersDisagree } from "../../check/messages/statements.js";
import type { Binary, Cast, Expression, Unary } from "../../check/model/expressions.js";
import { isInteger, MAXINT, numberOf, staticRange } from "../../check/model/queries.js";
import type { Range } from "../../check/model/queries.js";
import type { SubrangeType } from "../../check/model/types.js";
import type { Intrinsic } from "../../check/refinements.js";
import { checkRequiredFunction } from "../../check/required/calls.js";
import { libraryRoutines } from "../../check/required/predefined.js";
import { charType, integerType, literal } from "../../check/required/types.js";
import type { RequiredRoutine } from "../../check/scope.js";
import { pure } from "../../language/effects.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { castToBoolean } from "../borland/booleans.js";
import { castTo, exactly, intrinsics, libraryCall, machineInteger } from "../borland/nodes.js";
import { classicRoutines } from "../iso/classic-routines.js";

const [byte, word, longword] = ([1, 2, 4] as const).map((size) => machineInteger(size, false));
const [shortint, smallint, longint] = ([1, 2, 4] as const).map((size) =>
  machineInteger(size, true),
);

const rangeOf = (type: SubrangeType): Range => staticRange(type)!;
const isSigned = (type: SubrangeType): boolean => rangeOf(type).low < 0;

function smallestHolding({ low, high }: Range, isConstant = false): SubrangeType | undefined {
  const types = [shortint, byte, smallint, word, longint, longword];
  return types
    .filter((type) => isConstant || isSigned(type) === low < 0)
    .find((type) => rangeOf(type).low <= low && high <= rangeOf(type).high);
}

/** The size and sign with which the machine holds an integer. Undefined for a wide one. */
export function machineTypeOf(expression: Expression): SubrangeType | undefined {
  const { type } = expression;
  const value = numberOf(expression);
  if (value !== undefined && expression.kind !== "cast")
    return smallestHolding({ low: value, high: value }, true);
  if (type.kind === "subrange") return staticRange(type) && smallestHolding(rangeOf(type));
  if (expression.kind === "unary")
    return expression.operator === "not" ? machineTypeOf(expression.operand) : undefined;
  if (expression.kind === "binary") return typeOfBitOperation(expression);
  if (expression.kind !== "requiredCall") return undefined;
  const [argument] = expression.arguments;
  if (expression.name === "ord") return isInteger(argument.type) ? machineTypeOf(argument) : byte;
  if (expression.name === "abs") return machineTypeOf(argument) && longint;
  return expression.name === "length" ? byte : undefined;
}

function typeOfBitOperation({ operator, left, right }: Binary): SubrangeType | undefined {
  const isShift = operator === "shl" || operator === "shr";
  if (!isShift && operator !== "and" && operator !== "or" && operator !== "xor") return undefined;
  const a = machineTypeOf(left);
  if (isShift) return a && (isSigned(a) ? longint : longword);
  const b = machineTypeOf(right);
  if (!a || !b) return undefined;
  const valuesOf = (operand: Expression, type: SubrangeType): Range => {
    const value = numberOf(operand);
    return value === undefined ? rangeOf(type) : { low: value, high: value };
  };
  const [first, second] = [valuesOf(left, a), valuesOf(right, b)];
  const low = Math.min(first.low, second.low);
  return smallestHolding({ low, high: Math.max(first.high, second.high) });
}

export function refineIntegerOperation(operation: Unary | Binary): Expression {
  if (operation.kind === "unary") {
    const isInverted = operation.operator === "not" && operation.value === undefined;
    const type = isInverted ? machineTypeOf(operation.operand) : undefined;
    if (isInverted && !type) {
      const [left, right] = [operation.operand, literal(operation, integerType, -1)];
      return { ...operation, kind: "binary", operator: "xor", left, right, isWide: true };
    }
    return type && !isSigned(type) ? castTo(type, operation) : operation;
  }
  const { operator, left, right, value } = operation;
  const isOnBits = ["and", "or", "xor", "shl", "shr"].includes(operator);
  if (isOnBits && value === undefined && !typeOfBitOperation(operation))
    return { ...operation, isWide: true };
  if (operator !== "shl") return operation;
  const type = machineTypeOf(left);
  const isUnsigned = value === undefined ? type && !isSigned(type) : Number(left.value) >= 0;
  if (!type || !isUnsigned) return operation;
  const greatest = (numberOf(left) ?? rangeOf(type).high) * 2 ** (numberOf(right) ?? 31);
  return greatest > MAXINT ? castTo(longword, operation) : operation;
}

/** A cast to a char, a Boolean or an enumeration keeps as many bytes as that type has. */
export function refineCast(cast: Cast, cx: Context): Expression {
  const { type, operand } = cast;
  if (type.kind === "subrange" && type.size) return castToBoolean(cast);
  if (!isInteger(operand.type)) return cast;
  const layout = layoutOf(type, cx.settings.layout);
  if (!layout || cast.value !== undefined) return cast;
  const bits = castTo(machineInteger(layout.size as 1 | 2 | 4, !!layout.signed), operand);
  return { ...cast, operand: bits, value: foldCast(bits, type) };
}

function standard(
  name: string,
  span: Span,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  return checkRequiredFunction(span, classicRoutines[name] as RequiredRoutine, args, cx);
}

/** The standard function, whose result wraps round in the type that `sized` gives. */
function wrapping(
  name: string,
  sized: (argument: SubrangeType) => SubrangeType,
): Intrinsic["asFunction"] {
  return (span, args, cx) => {
    const call = standard(name, span, args, cx);
    const mayWrap = call.kind === "requiredCall" && call.value === undefined;
    const type = mayWrap && isInteger(call.type) && machineTypeOf(call.arguments[0]);
    // Checked code tests the result where it is stored.
    return type && !cx.settings.checked ? castTo(sized(type), call) : call;
  };
}

function integerArgument(
  name: string,
  span: Span,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  const [node] = exactly(1, name, span, args, cx) ?? [];
  if (!node) return errorAt(span);
  return requireKind(checkExpression(node, cx), "integer", `the argument of '${name}'`, cx);
}

const chr: Intrinsic["asFunction"] = (span, args, cx) => {
  const code = integerArgument("chr", span, args, cx);
  if (isError(code)) return errorAt(span);
  const { name, row } = classicRoutines.chr as RequiredRoutine;
  const bits = castTo(byte, code);
  const call = { kind: "requiredCall", name, row, arguments: [bits] } as const;
  return { ...call, ...spanOf(span), type: charType, value: bits.value };
};

/** `Hi`, `Lo` and `Swap` work on the halves of their argument. */
function onHalves(name: "hi" | "lo" | "swap"): Intrinsic["asFunction"] {
  return (span, args, cx) => {
    const argument = integerArgument(name, span, args, cx);
    if (isError(argument)) return errorAt(span);
    const type = machineTypeOf(argument);
    const size = type?.size ?? 8;
    const bits = name === "swap" ? Math.max(8, size * 4) : size * 4;
    if (bits !== 8) cx.report(compilersDisagree(span, name, size));
    const result = name === "swap" ? integerType : (machineHalves[size] ?? byte);
    const width = bits === 8 ? [] : [literal(span, integerType, bits)];
    const call = libraryCall(span, ["turbo/numbers", name], [argument, ...width], result);
    const value = numberOf(argument);
    const folded = { ...call, value: value === undefined ? undefined : halves(name, value, bits) };
    if (name !== "swap" || !type) return folded;
    return castTo(size > 1 ? type : isSigned(type) ? smallint : word, folded);
  };
}

const machineHalves: Partial<Record<number, SubrangeType>> = { 4: word, 8: longword };

function halves(name: "hi" | "lo" | "swap", value: number, bits: number): number {
  const [lo, hi] = [0, bits].map((shift) => (value >>> shift) & (2 ** bits - 1));
  return { lo, hi, swap: lo * 2 ** bits + hi }[name];
}

/** Halves go to the even neighbour. */
function roundToEven(x: number): number {
  const rounded = Math.round(x);
  return (rounded - x === 0.5 ? 2 * Math.round(x / 2) : rounded) + 0;
}

export const integerRoutines = {
  ...intrinsics({
    chr: { asFunction: chr },
    sqr: { asFunction: wrapping("sqr", () => longint) },
    succ: { asFunction: wrapping("succ", (type) => type) },
    pred: { asFunction: wrapping("pred", (type) => type) },
    hi: { asFunction: onHalves("hi") },
    lo: { asFunction: onHalves("lo") },
    swap: { asFunction: onHalves("swap") },
  }),
  ...libraryRoutines("turbo/numbers", {
    round: { params: ["real"], result: "integer", effects: pure, fold: roundToEven },
  }),
};
