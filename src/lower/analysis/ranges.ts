/** Bounds on the values of expressions, which make some checks and helpers needless. */
import type { Binary, Expression } from "../../check/model/expressions.js";
import {
  hostOf,
  isOrdinal,
  MAXINT,
  numberOf,
  type Range,
  staticLength,
  staticRange,
} from "../../check/model/queries.js";
import type { PascalSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";

export const INTEGERS: Range = { low: -MAXINT - 1, high: MAXINT };
const ANY: Range = { low: -Infinity, high: Infinity };
const WIDE_CHARS: Range = { low: 0, high: 0xffff };

/** Looking further seldom helps, and would make long sums quadratic. */
const MAX_DEPTH = 6;

/** The control variables of the enclosing `for` statements. */
type LoopRanges = ReadonlyMap<PascalSymbol, Range>;

export function isWithin(range: Range, bounds: Range | undefined): boolean {
  return bounds !== undefined && range.low >= bounds.low && range.high <= bounds.high;
}

export function rangeOfType(type: Type): Range {
  if (type.kind === "char") return WIDE_CHARS;
  if (!isOrdinal(type)) return ANY;
  return staticRange(type) ?? rangeOfType(hostOf(type));
}

/** The ordinal numbers that an expression may have, if nothing in it is an error. */
export function rangeOf(expression: Expression, loops: LoopRanges, depth = 0): Range {
  if (depth > MAX_DEPTH) return ANY;
  const value = numberOf(expression);
  if (value !== undefined) return { low: value, high: value };
  switch (expression.kind) {
    case "name":
      return loops.get(expression.symbol) ?? rangeOfType(expression.type);
    case "unary": {
      if (expression.operator === "not") break;
      const { low, high } = rangeOf(expression.operand, loops, depth + 1);
      return expression.operator === "-" ? { low: -high, high: -low } : { low, high };
    }
    case "binary":
      if (expression.type.kind !== "integer") break;
      return rangeOfOperation(
        expression,
        rangeOf(expression.left, loops, depth + 1),
        rangeOf(expression.right, loops, depth + 1),
      );
    case "requiredCall":
      if (expression.name === "ord") return rangeOf(expression.arguments[0], loops, depth + 1);
      if (["length", "card", "index"].includes(expression.name)) return { low: 0, high: MAXINT };
      return rangeOfType(hostOf(expression.type));
  }
  return rangeOfType(expression.type);
}

function rangeOfOperation({ operator }: Binary, left: Range, right: Range): Range {
  switch (operator) {
    case "+":
      return { low: left.low + right.low, high: left.high + right.high };
    case "-":
      return { low: left.low - right.high, high: left.high - right.low };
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
    case "div":
      if (left.low < 0 || right.low < 0) return INTEGERS;
      return { low: 0, high: Math.floor(left.high / Math.max(1, right.low)) };
    default:
      return INTEGERS;
  }
}

/** Whether an operand is of the dialect's unsigned 32-bit type, which `| 0` would spoil. */
export function involvesUnsigned32(expression: Expression, depth = 0): boolean {
  const { type } = expression;
  if (hostOf(type).kind !== "integer" || depth > MAX_DEPTH) return false;
  const greatest =
    numberOf(expression) ?? (type.kind === "subrange" ? numberOf(type.high) : undefined);
  if (greatest !== undefined && greatest > MAXINT) return true;
  if (expression.kind === "requiredCall")
    return expression.arguments.some((argument) => involvesUnsigned32(argument, depth + 1));
  return (
    expression.kind === "binary" &&
    (involvesUnsigned32(expression.left, depth + 1) ||
      involvesUnsigned32(expression.right, depth + 1))
  );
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
