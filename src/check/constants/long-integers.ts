/** The operators on constants of 64 bits. Booleans are 0 and 1, as elsewhere. */
import type { BinaryOperator } from "../model/expressions.js";
import { compare, Fault, type Folded } from "./values.js";

export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;
export const MAX_UNSIGNED_LONG = 2n ** 64n - 1n;

const overflow = new Fault("integer overflow");
const divisionByZero = new Fault("division by zero");

export function lowBits(value: bigint, isSigned: boolean): bigint {
  return isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
}

/** A result may be of either 64-bit type, whatever its operands are. */
export function longResult(exact: bigint): Folded {
  return exact >= MIN_LONG && exact <= MAX_UNSIGNED_LONG ? exact : overflow;
}

/** The result is exact, and may have more than 64 bits. */
export function foldLongs(operator: BinaryOperator, a: bigint, b: bigint): bigint | number | Fault {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  if (operator === "and") return a & b;
  if (operator === "or") return a | b;
  if (operator === "xor") return a ^ b;
  if (operator === "shl") return lowBits(a << (b & 63n), a < 0n);
  if (operator === "shr") return a >> (b & 63n);
  if (operator === "pow") return power(a, b);
  if (operator !== "div" && operator !== "mod" && operator !== "rem")
    return compare(operator, a, b);
  if (b === 0n) return divisionByZero;
  if (operator === "div") return a / b;
  if (operator === "rem") return a % b;
  return b < 0n ? new Fault("'mod' by a negative number") : ((a % b) + b) % b;
}

function power(base: bigint, exponent: bigint): bigint | Fault {
  if (base === 0n && exponent <= 0n) return new Fault("zero to a power that is not positive");
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent & 1n));
  if (exponent < 0n) return 0n;
  return exponent > 64n ? overflow : base ** exponent;
}
