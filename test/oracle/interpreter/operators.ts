/** Operators. The left operand's value is taken before the right operand is looked at. */
import { evaluate } from "./expressions.js";
import type { Frame, Run } from "./frame.js";
import type * as model from "./model.js";
import { complexPower, exact, integerResult, product, quotient, realResult } from "./numbers.js";
import { fail, invalid, unknown } from "./stops.js";
import { hostOf } from "./types.js";
import {
  asComplex,
  asNumber,
  asText,
  Complex,
  expect,
  Members,
  Pointer,
  type Value,
} from "./values.js";

export function unary({ operator, operand, type }: model.Unary, frame: Frame): Value {
  const value = evaluate(operand, frame);
  const { kind } = hostOf(type);
  switch (operator) {
    case "+":
      return value;
    case "-":
      if (value instanceof Complex) return new Complex(-value.re, -value.im);
      return kind === "real" ? -asNumber(value) : integerResult(-exact(value), frame.run);
    case "not":
      return kind === "boolean" ? 1 - asNumber(value) : ~asNumber(value);
    default:
      return unknown(operator);
  }
}

export function textOrder(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Negative, zero or positive; NaN for values that differ and have no order. */
function order(left: Value, right: Value): number {
  if (left instanceof Members) {
    const other = expect(right, Members);
    const hasMore = left.combined(other, (a, b) => a && !b).size > 0;
    const hasLess = left.combined(other, (a, b) => b && !a).size > 0;
    return hasMore && hasLess ? NaN : Number(hasMore) - Number(hasLess);
  }
  if (left === null || left instanceof Pointer) {
    const [a, b] = [left, right as Pointer | null].map((pointer) => pointer?.target);
    a?.requireAlive();
    b?.requireAlive();
    return a === b ? 0 : NaN;
  }
  if (left instanceof Complex || right instanceof Complex) {
    const [a, b] = [asComplex(left), asComplex(right)];
    return a.re === b.re && a.im === b.im ? 0 : NaN;
  }
  if (typeof left === "number" && typeof right === "number") return left - right;
  const [a, b] = [asText(left), asText(right)];
  return textOrder(a.padEnd(b.length), b.padEnd(a.length));
}

function power(kind: string, base: Value, exponent: number, run: Run): Value {
  if (base === 0 && exponent <= 0) invalid("a power of zero is not defined");
  if (kind === "complex") return complexPower(asComplex(base), exponent);
  if (kind === "real") return realResult(asNumber(base) ** exponent);
  if (Math.abs(asNumber(base)) <= 1) return asNumber(base) ** Math.abs(exponent);
  if (exponent > 64) invalid("an integer is beyond 2^53");
  return exponent < 0 ? 0 : integerResult(exact(base) ** BigInt(exponent), run);
}

export function binary(node: model.Binary, frame: Frame): Value {
  const { operator } = node;
  const { kind } = hostOf(node.type);
  const left = evaluate(node.left, frame);
  if (kind === "boolean") {
    if ((operator === "and" || operator === "and_then") && left === 0) return 0;
    if ((operator === "or" || operator === "or_else") && left === 1) return 1;
  }
  const right = evaluate(node.right, frame);

  const sets = (keeps: (a: boolean, b: boolean) => boolean): Value =>
    expect(left, Members).combined(expect(right, Members), keeps);
  const integers = (apply: (a: bigint, b: bigint) => bigint): Value =>
    integerResult(apply(exact(left), exact(right)), frame.run);
  const numbers = (apply: (a: number, b: number) => number): number =>
    realResult(apply(asNumber(left), asNumber(right)));
  const complexes = (apply: (a: Complex, b: Complex) => Complex): Value =>
    apply(asComplex(left), asComplex(right));
  const division = (apply: (a: bigint, b: bigint) => bigint): Value => {
    if (asNumber(right) === 0) fail("EDivByZero", "division by zero");
    return integerResult(apply(exact(asNumber(left)), exact(right)), frame.run);
  };

  switch (operator) {
    case "+":
      if (kind === "set") return sets((a, b) => a || b);
      if (kind === "string") return asText(left) + asText(right);
      if (kind === "complex") return complexes((a, b) => new Complex(a.re + b.re, a.im + b.im));
      return kind === "real" ? numbers((a, b) => a + b) : integers((a, b) => a + b);
    case "-":
      if (kind === "set") return sets((a, b) => a && !b);
      if (kind === "complex") return complexes((a, b) => new Complex(a.re - b.re, a.im - b.im));
      return kind === "real" ? numbers((a, b) => a - b) : integers((a, b) => a - b);
    case "*":
      if (kind === "set") return sets((a, b) => a && b);
      if (kind === "complex") return complexes(product);
      return kind === "real" ? numbers((a, b) => a * b) : integers((a, b) => a * b);
    case "/":
      return kind === "complex" ? complexes(quotient) : numbers((a, b) => a / b);
    case "div":
      return division((a, b) => a / b);
    case "rem":
      return division((a, b) => a % b);
    case "mod":
      return division((a, b) => (b < 0 ? invalid("mod by a negative number") : ((a % b) + b) % b));
    case "**":
      if (kind === "real" && asNumber(left) < 0) invalid("a power of a negative number");
      return power(kind, left, asNumber(right), frame.run);
    case "pow":
      return power(kind, left, asNumber(right), frame.run);
    case "><":
      return sets((a, b) => a !== b);
    case "in":
      return Number(expect(right, Members).has(asNumber(left)));
    case "=":
      return Number(order(left, right) === 0);
    case "<>":
      return Number(order(left, right) !== 0);
    case "<":
      return Number(order(left, right) < 0);
    case "<=":
      return Number(order(left, right) <= 0);
    case ">":
      return Number(order(left, right) > 0);
    case ">=":
      return Number(order(left, right) >= 0);
    case "and":
    case "and_then":
      return numbers((a, b) => a & b);
    case "or":
    case "or_else":
      return numbers((a, b) => a | b);
    case "xor":
      return numbers((a, b) => a ^ b);
    case "shl":
      return numbers((a, b) => a << b);
    case "shr":
      return numbers((a, b) => (a >>> b) | 0);
    default:
      return unknown(operator);
  }
}
