/**
 * Integers of 64 bits. They are no ordinal type here, so whatever has not been taught about them
 * refuses them. Where they meet another number, a cast that keeps the value is put in: the operands
 * of an operation are therefore both long or both not.
 */
import { pure } from "../../language/effects.js";
import type { RequiredName } from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { foldCast } from "../constants/components.js";
import {
  foldLongs,
  longResult,
  lowBits,
  MAX_LONG,
  MAX_UNSIGNED_LONG,
  MIN_LONG,
} from "../constants/long-integers.js";
import { Fault, MAX_UNSIGNED } from "../constants/values.js";
import type { Context } from "../context.js";
import { describeType } from "../messages/describe.js";
import { numberTooLarge } from "../messages/types.js";
import type { BinaryOperator, Expression, Unary } from "../model/expressions.js";
import { isInteger, isLong, isOrdinal, MAXINT, staticRange } from "../model/queries.js";
import type { LongType, Type } from "../model/types.js";
import * as types from "../required/types.js";
import { valueOf } from "./assignability.js";
import { errorAt, spanOf } from "./nodes.js";

const { integerType, longIntType, longCardType, literal } = types;

const unsigned32 = { ...types.integerRange(0, MAX_UNSIGNED), size: 4 } as const;

const isWhole = (type: Type): boolean => isLong(type) || isInteger(type);
const isUnsigned = ({ type }: Expression): boolean => isLong(type) && !type.isSigned;
const typeHolding = (value: bigint): LongType => (value > MAX_LONG ? longCardType : longIntType);

function exactValueOf({ value }: Expression): bigint | undefined {
  return typeof value === "bigint" || typeof value === "number" ? BigInt(value) : undefined;
}

export function limitsOf({ isSigned }: LongType): { low: bigint; high: bigint } {
  return isSigned ? { low: MIN_LONG, high: MAX_LONG } : { low: 0n, high: MAX_UNSIGNED_LONG };
}

/** For a number beyond 32 bits. */
export function longLiteral(node: ast.IntegerLiteral, cx: Context): Expression {
  const { digits, base: radix } = node;
  let value = 0n;
  for (const digit of digits) {
    value = value * BigInt(radix) + BigInt(parseInt(digit, 36));
    if (value <= MAX_UNSIGNED_LONG) continue;
    cx.report(numberTooLarge(node, `${MAX_UNSIGNED_LONG}: integers have at most 64 bits`));
    return errorAt(node);
  }
  cx.noteExtension(node, "64-bit integers");
  return { ...literal(node, typeHolding(value), value), digits, radix };
}

function keepingValue(operand: Expression, type: Type, value: Expression["value"]): Expression {
  return { kind: "cast", ...spanOf(operand), type, value, operand, keepsValue: true };
}

/** A call of a function that src/runtime/dialects/shared/long-integers.ts exports. */
function runtimeCall(runtime: string, operand: Expression, type: Type): Expression {
  const row = { params: [], module: "shared/long-integers", runtime, effects: pure };
  const call = { kind: "requiredCall", name: "library", row, arguments: [operand] } as const;
  return { ...call, ...spanOf(operand), type, value: undefined };
}

const ARITHMETIC: readonly BinaryOperator[] = ["+", "-", "*", "div", "mod", "rem", "pow"];
const BITWISE: readonly BinaryOperator[] = ["and", "or", "xor", "shl", "shr"];
const RELATIONS: readonly BinaryOperator[] = ["=", "<>", "<", "<=", ">", ">="];

/** Whether 32-bit arithmetic might lose some of the result, which 64 bits have room for. */
function mayOutgrow(expression: Expression): boolean {
  if (expression.value !== undefined) return false;
  if (expression.kind === "unary")
    return expression.operator !== "not" && mayOutgrow(expression.operand);
  if (expression.kind === "requiredCall")
    return ["sqr", "trunc", "round"].includes(expression.name);
  if (expression.kind !== "binary") return false;
  const { operator, left, right } = expression;
  if (operator === "shl") return left.value !== undefined;
  if (operator === "*" || operator === "pow") return true;
  return (
    (ARITHMETIC.includes(operator) || BITWISE.includes(operator)) &&
    operator !== "shr" &&
    (mayOutgrow(right) || mayOutgrow(left))
  );
}

/** An integer as a long one. Its products are then worked out in 64 bits, unless integers wrap. */
export function widened(expression: Expression, cx: Context): Expression {
  if (!isInteger(expression.type)) return expression;
  if (cx.settings.overflow !== "wrap" && mayOutgrow(expression)) {
    if (expression.kind === "unary")
      return longUnary(expression, expression.operator, widened(expression.operand, cx), cx);
    if (expression.kind === "binary")
      return operate(expression, expression.operator, expression.left, expression.right, cx);
    if (expression.kind === "requiredCall") {
      const [argument] = expression.arguments;
      return expression.name === "sqr"
        ? longFunction(expression, "sqr", [widened(argument, cx)], cx)
        : runtimeCall(`${expression.name}Long`, argument, longIntType);
    }
  }
  return keepingValue(expression, longIntType, exactValueOf(expression));
}

/** A long integer as an ordinary one. It is an error if it does not fit. */
export function narrowed(expression: Expression, cx: Context): Expression {
  if (!isLong(expression.type)) return expression;
  const isLarge = (exactValueOf(expression) ?? 0) > MAXINT;
  const cast = converted(expression, isLarge ? unsigned32 : integerType, cx);
  const isLost = cast.value === undefined && expression.value !== undefined;
  return isLost && cx.isSurelyEvaluated ? errorAt(expression) : cast;
}

/** For a case index or a candidate for a set, which may be any number but equals only small ones. */
export function forMatching(expression: Expression): Expression {
  if (!isLong(expression.type)) return expression;
  const exact = exactValueOf(expression);
  const call = runtimeCall("nearestNumber", expression, integerType);
  return exact === undefined ? call : { ...call, value: Number(exact) };
}

export function asReal(expression: Expression): Expression {
  if (!isLong(expression.type)) return expression;
  const exact = exactValueOf(expression);
  return keepingValue(expression, types.realType, exact === undefined ? exact : Number(exact));
}

/** What is assigned to a variable of the type, where that or the value is long. */
export function converted(source: Expression, type: Type, cx: Context): Expression {
  if (!isWhole(type)) return asReal(source);
  const exact = exactValueOf(source);
  const operand = isLong(type) && exact === undefined ? widened(source, cx) : source;
  const target = type.kind === "subrange" && !staticRange(type) ? integerType : type;
  if (exact === undefined) return isLong(type) ? operand : keepingValue(operand, target, undefined);
  const limits = isLong(target) ? limitsOf(target) : isOrdinal(target) && staticRange(target);
  if (limits && exact >= limits.low && exact <= limits.high)
    return keepingValue(source, target, isLong(target) ? exact : Number(exact));
  if (cx.settings.overflow === "wrap") return longCast(source, source, target);
  valueOf(new Fault(`${exact} does not fit type '${describeType(type)}'`), source, cx);
  return keepingValue(source, target, undefined);
}

/** `T(x)`, where the type or the ordinal value is long. It keeps the low bits. */
export function longCast(span: Span, given: Expression, type: Type): Expression {
  const exact = exactValueOf(given);
  const cast = { kind: "cast", ...spanOf(span), operand: given } as const;
  if (isLong(type))
    return { ...cast, type, value: exact === undefined ? exact : lowBits(exact, type.isSigned) };
  const value = exact === undefined ? exact : Number(BigInt.asIntN(32, exact));
  const bits = { ...cast, type: integerType, value };
  return type === integerType
    ? bits
    : { ...cast, type, value: foldCast(bits, type), operand: bits };
}

export function longUnary(
  span: Span,
  operator: Unary["operator"],
  operand: Expression,
  cx: Context,
): Expression {
  const exact = exactValueOf(operand);
  const isSigned = operator === "-" || !isUnsigned(operand);
  const type = isSigned ? longIntType : longCardType;
  const unary = { kind: "unary", ...spanOf(span), type, operator, operand } as const;
  if (exact === undefined) return { ...unary, value: undefined };
  const result = { "+": exact, "-": -exact, not: lowBits(~exact, isSigned) }[operator];
  return { ...unary, value: valueOf(longResult(result), span, cx) };
}

/** Whether `-x` is a constant below all integers of 32 bits. */
export function isLongWhenNegated({ type, value }: Expression, cx: Context): boolean {
  return isInteger(type) && Number(value) > MAXINT + 1 && cx.dialect.allows("64-bit integers");
}

/**
 * Undefined unless the operation needs 64 bits: one operand has them, or both are constants whose
 * result does not fit an integer.
 */
export function longOperation(
  span: Span,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  cx: Context,
): Expression | undefined {
  if (!isWhole(left.type) || !isWhole(right.type) || !cx.dialect.allows("64-bit integers"))
    return undefined;
  if (![ARITHMETIC, BITWISE, RELATIONS].some((group) => group.includes(operator))) return undefined;
  if (isLong(left.type) || isLong(right.type)) return operate(span, operator, left, right, cx);
  const [a, b] = [exactValueOf(left), exactValueOf(right)];
  if (a === undefined || b === undefined || operator === "shr") return undefined;
  const value = foldLongs(operator, a, b);
  if (typeof value !== "bigint" || (value >= -MAXINT - 1 && value <= MAXINT)) return undefined;
  if (value < 0 || value > MAX_UNSIGNED) return operate(span, operator, left, right, cx);
  const binary = { kind: "binary", ...spanOf(span), operator, left, right } as const;
  return { ...binary, type: integerType, value: Number(value) };
}

function operate(
  span: Span,
  operator: BinaryOperator,
  first: Expression,
  second: Expression,
  cx: Context,
): Expression {
  const [left, right] = [widened(first, cx), widened(second, cx)];
  const [a, b] = [exactValueOf(left), exactValueOf(right)];
  const followsLeft = operator === "shl" || operator === "shr" || operator === "pow";
  // No bit of a constant that is shifted left is taken for a sign.
  const hasNoSign =
    isUnsigned(left) || (followsLeft ? operator === "shl" && (a ?? -1) >= 0 : isUnsigned(right));
  let folded = a === undefined || b === undefined ? undefined : foldLongs(operator, a, b);
  const binary = { kind: "binary", ...spanOf(span), operator, left, right } as const;
  if (RELATIONS.includes(operator))
    return { ...binary, type: types.booleanType, value: valueOf(folded, span, cx) };
  const type = hasNoSign ? longCardType : longIntType;
  if (typeof folded !== "bigint") return { ...binary, type, value: valueOf(folded, span, cx) };
  if (cx.settings.overflow === "wrap" || operator === "shl") folded = lowBits(folded, !hasNoSign);
  const value = valueOf(longResult(folded), span, cx);
  return {
    ...binary,
    type: folded < 0 ? longIntType : folded > MAX_LONG ? longCardType : type,
    value,
  };
}

const FUNCTIONS: readonly RequiredName[] = ["abs", "sqr", "succ", "pred", "ord", "odd"];

/** Whether the routine takes a long first argument as it is, and not as an integer or a real. */
export function takesLong(name: RequiredName): boolean {
  return FUNCTIONS.includes(name) || name === "inc" || name === "dec";
}

export function longFunction(
  span: Span,
  name: RequiredName,
  [operand, distance]: readonly Expression[],
  cx: Context,
): Expression {
  const small = (value: bigint): Expression => literal(span, longIntType, value);
  if (name === "ord") return longUnary(span, "+", operand, cx);
  if (name === "sqr") return operate(span, "pow", operand, small(2n), cx);
  if (name === "odd")
    return operate(span, "<>", operate(span, "and", operand, small(1n), cx), small(0n), cx);
  if (name !== "abs")
    return operate(span, name === "succ" ? "+" : "-", operand, distance ?? small(1n), cx);
  const exact = exactValueOf(operand);
  const call = runtimeCall("absLong", operand, operand.type);
  return exact === undefined ? call : { ...call, value: exact < 0 ? -exact : exact };
}
