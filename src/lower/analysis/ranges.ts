/** Bounds on the values of expressions, which make some checks and helpers needless. */
import type { Binary, Expression, RequiredCall } from "../../check/model/expressions.js";
import { operandsOf } from "../../check/model/operands.js";
import {
  hostOf,
  isInteger,
  isOrdinal,
  MAXINT,
  numberOf,
  type Range,
  staticLength,
  staticRange,
} from "../../check/model/queries.js";
import type { PascalSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import { assertNever } from "../../source/assert-never.js";
import type { Settings } from "../../source/settings.js";

export const INTEGERS: Range = { low: -MAXINT - 1, high: MAXINT };
const LONG: Range = { low: -(2 ** 63), high: 2 ** 63 };
const ANY: Range = { low: -Infinity, high: Infinity };
const WIDE_CHARS: Range = { low: 0, high: 0xffff };
const UNSIGNED: Range = { low: 0, high: 2 ** 32 - 1 };
/** 32 bits, read with a sign or without. */
const WORDS: Range = { low: INTEGERS.low, high: UNSIGNED.high };

/** The values that an `integer` may hold, and whether a result outside them wraps round. */
export interface Integers extends Range {
  readonly wraps?: boolean;
}

/** Unchecked arithmetic goes on past `maxint`, as far as JavaScript's numbers are exact. */
export const EXACT: Integers = { low: -Number.MAX_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };
/** As under a native compiler: variables have 32 bits, and results on the way have more. */
export const STORED: Integers = INTEGERS;
const WRAPPING: Integers = { ...INTEGERS, wraps: true };

export function integersOf({ checked, overflow }: Settings): Integers {
  if (overflow === "wrap") return WRAPPING;
  return checked ? STORED : EXACT;
}

/** Looking further seldom helps, and would make long sums quadratic. */
const MAX_DEPTH = 6;

/** The control variables of the enclosing `for` statements. */
type LoopRanges = ReadonlyMap<PascalSymbol, Range>;

export function isWithin(range: Range, bounds: Range | undefined): boolean {
  return bounds !== undefined && range.low >= bounds.low && range.high <= bounds.high;
}

export function rangeOfType(type: Type, integers: Range): Range {
  if (type.kind === "integer") return integers;
  if (type.kind === "char") return WIDE_CHARS;
  if (!isOrdinal(type)) return ANY;
  return staticRange(type) ?? rangeOfType(hostOf(type), integers);
}

/** The ordinal numbers that an expression may have, if nothing in it is an error. */
export function rangeOf(
  expression: Expression,
  loops: LoopRanges,
  integers: Integers,
  depth = 0,
): Range {
  const value = numberOf(expression);
  if (value !== undefined) return { low: value, high: value };
  if (depth > MAX_DEPTH) return ANY;
  const of = (operand: Expression): Range => rangeOf(operand, loops, integers, depth + 1);
  // A result that wraps round is not bounded by its operands.
  const computed = (range: Range): Range => {
    if (!integers.wraps) return range;
    if (!involvesUnsigned32(expression)) return isWithin(range, INTEGERS) ? range : INTEGERS;
    return isWithin(range, UNSIGNED) ? range : WORDS;
  };
  const declared = rangeOfType(expression.type, integers);
  switch (expression.kind) {
    case "name":
      return loops.get(expression.symbol) ?? declared;
    case "unary": {
      if (!isInteger(expression.type)) return declared;
      if (expression.operator === "not") return rangeOfBits(expression);
      const { low, high } = of(expression.operand);
      return computed(expression.operator === "-" ? { low: -high, high: -low } : { low, high });
    }
    case "binary":
      if (!isInteger(expression.type)) return declared;
      return computed(rangeOfOperation(expression, of(expression.left), of(expression.right)));
    case "requiredCall":
      if (!isInteger(expression.type)) return rangeOfType(hostOf(expression.type), integers);
      return computed(rangeOfResult(expression, of) ?? integers);
    case "cast":
      return expression.type.kind === "integer" ? INTEGERS : declared;
    case "view":
    case "literal":
    case "withSubject":
    case "field":
    case "index":
    case "substring":
    case "dereference":
    case "buffer":
    case "discriminant":
    case "call":
    case "set":
    case "array":
    case "classOperation":
    case "record":
    case "error":
      return declared;
    default:
      return assertNever(expression);
  }
}

function magnitudeOf({ low, high }: Range): number {
  return Math.max(-low, high);
}

function rangeOfBits(operation: Expression): Range {
  return involvesUnsigned32(operation) ? UNSIGNED : INTEGERS;
}

function rangeOfBitOperation(operation: Binary, left: Range, right: Range): Range {
  const { operator, isWide } = operation;
  const masks = [left, right].filter((range) => isWithin(range, { low: 0, high: MAXINT }));
  if (operator === "and" && masks.length > 0)
    return { low: 0, high: Math.min(...masks.map(({ high }) => high)) };
  const isShort = isWithin(right, { low: 0, high: 31 });
  if (operator === "shr" && isShort && masks.includes(left))
    return { low: 0, high: left.high >> right.low };
  if (!isWide) return rangeOfBits(operation);
  if (operator === "shr") return left.low >= 0 ? { low: 0, high: left.high } : LONG;
  const most = Math.max(magnitudeOf(left), operator === "shl" ? 0 : magnitudeOf(right));
  if (operator === "shl" && !isShort) return LONG;
  const bound = operator === "shl" ? most * 2 ** right.high : 2 * most;
  return { low: left.low < 0 || right.low < 0 ? -bound : 0, high: bound };
}

/** Undefined for a routine that is known only to give an integer. */
function rangeOfResult(
  { name, arguments: [first, second] }: RequiredCall,
  of: (operand: Expression) => Range,
): Range | undefined {
  if (name === "ord") return of(first);
  if (name === "length" || name === "card" || name === "index") return { low: 0, high: MAXINT };
  if (name === "abs") return { low: 0, high: magnitudeOf(of(first)) };
  if (name === "sqr") return { low: 0, high: magnitudeOf(of(first)) ** 2 };
  if (name !== "succ" && name !== "pred") return undefined;
  const distance = second ? of(second) : { low: 1, high: 1 };
  return name === "succ" ? sumOf(of(first), distance) : differenceOf(of(first), distance);
}

function sumOf(left: Range, right: Range): Range {
  return { low: left.low + right.low, high: left.high + right.high };
}

function differenceOf(left: Range, right: Range): Range {
  return { low: left.low - right.high, high: left.high - right.low };
}

export function rangeOfOperation(operation: Binary, left: Range, right: Range): Range {
  const { operator } = operation;
  switch (operator) {
    case "+":
      return sumOf(left, right);
    case "-":
      return differenceOf(left, right);
    case "*": {
      const products = [
        left.low * right.low,
        left.low * right.high,
        left.high * right.low,
        left.high * right.high,
      ];
      if (products.some(Number.isNaN)) return ANY;
      return { low: Math.min(...products), high: Math.max(...products) };
    }
    case "mod":
      return { low: 0, high: Math.max(0, right.high - 1) };
    case "rem": {
      const most = Math.max(0, magnitudeOf(right) - 1);
      return { low: left.low < 0 ? -most : 0, high: most };
    }
    case "div": {
      if (right.low < 0) return { low: -magnitudeOf(left), high: magnitudeOf(left) };
      const divided = (end: number): number => Math.trunc(end / Math.max(1, right.low));
      return { low: Math.min(0, divided(left.low)), high: Math.max(0, divided(left.high)) };
    }
    case "pow": {
      const most = Math.max(2, magnitudeOf(left)) ** Math.max(0, right.high);
      return { low: left.low < 0 ? -most : 0, high: most };
    }
    case "and":
    case "or":
    case "xor":
    case "shl":
    case "shr":
      return rangeOfBitOperation(operation, left, right);
    // These give no integer.
    case "/":
    case "**":
    case "><":
    case "in":
    case "and_then":
    case "or_else":
    case "=":
    case "<>":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return ANY;
    default:
      return assertNever(operator);
  }
}

const unsigned32 = new WeakMap<Expression, boolean>();

/** Whether an operand is of the dialect's unsigned 32-bit type, which `| 0` would spoil. */
export function involvesUnsigned32(expression: Expression, depth = 0): boolean {
  const { type, kind } = expression;
  if (!isInteger(type)) return false;
  const greatest =
    numberOf(expression) ?? (type.kind === "subrange" ? numberOf(type.high) : undefined);
  if (greatest !== undefined && greatest > MAXINT) return true;
  const passesOn =
    kind === "binary" ||
    kind === "requiredCall" ||
    (kind === "unary" && expression.operator !== "-");
  if (!passesOn) return false;
  const search = (): boolean =>
    operandsOf(expression).some((operand) => involvesUnsigned32(operand, depth + 1));
  // Remembering every answer would cost more than searching a short expression again.
  if (depth < 4) return search();
  let involves = unsigned32.get(expression);
  if (involves === undefined) unsigned32.set(expression, (involves = search()));
  return involves;
}

/** The greatest length that a char or string expression may have. */
export function maxLengthOf(expression: Expression): number {
  const { type, value } = expression;
  if (typeof value === "string") return value.length;
  if (hostOf(type).kind === "char") return 1;
  if (type.kind === "array") return staticLength(type) ?? Infinity;
  if (type.kind === "string" && type.capacity) return numberOf(type.capacity) ?? Infinity;
  if (expression.kind === "substring") return maxLengthOf(expression.string);
  if (expression.kind === "binary")
    return maxLengthOf(expression.left) + maxLengthOf(expression.right);
  if (expression.kind === "requiredCall" && ["substr", "trim"].includes(expression.name)) {
    return maxLengthOf(expression.arguments[0]);
  }
  return Infinity;
}
