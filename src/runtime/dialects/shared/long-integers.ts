/** Integers of 64 bits. */
import { fail } from "../../error.js";
import { type Layout, valueLayout } from "../../io/layout.js";

function overflow(value: bigint, room: string): never {
  return fail(`integer overflow: ${value} does not fit ${room}`);
}

export function toLong(value: number): bigint {
  return BigInt(value);
}

/** This and the next two keep the low bits, as a cast does. */
export function asLongInt(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

export function asLongCard(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function asInteger(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function checkLongInt(value: bigint): bigint {
  return BigInt.asIntN(64, value) === value ? value : overflow(value, "a signed 64-bit integer");
}

export function checkLongCard(value: bigint): bigint {
  return BigInt.asUintN(64, value) === value
    ? value
    : overflow(value, "an unsigned 64-bit integer");
}

/** A result on the way may be of either type. */
export function checkLong(value: bigint): bigint {
  const fits = BigInt.asIntN(64, value) === value || BigInt.asUintN(64, value) === value;
  return fits ? value : overflow(value, "in 64 bits");
}

export function toInteger(value: bigint, low = -2147483648, high = 2147483647): number {
  const number = Number(value);
  return number >= low && number <= high ? number : overflow(value, `the range ${low}..${high}`);
}

export function nearestNumber(value: bigint): number {
  return Number(value);
}

export function truncLong(value: number): bigint {
  if (!Number.isFinite(value)) fail("a real that is undefined or has overflowed has no whole part");
  return checkLong(BigInt(Math.trunc(value)));
}

export function roundLong(value: number): bigint {
  return truncLong(Math.sign(value) * Math.round(Math.abs(value)));
}

export function absLong(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function divLong(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? fail("division by zero") : dividend / divisor;
}

export function remLong(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? fail("division by zero") : dividend % divisor;
}

/** The result is never negative. */
export function modLong(dividend: bigint, divisor: bigint): bigint {
  if (divisor < 0n) fail(`mod by the negative number ${divisor}`);
  const remainder = remLong(dividend, divisor);
  return remainder < 0n ? remainder + divisor : remainder;
}

export function powLong(base: bigint, exponent: bigint): bigint {
  if (absLong(base) <= 1n || exponent < 0n) return wrappedPowLong(base, exponent);
  return exponent > 64n ? fail("integer overflow in a power") : base ** exponent;
}

export function wrappedPowLong(base: bigint, exponent: bigint): bigint {
  if (base === 0n && exponent <= 0n) fail("zero to a power that is not positive");
  if (exponent < 0n && absLong(base) > 1n) return 0n;
  let power = 1n;
  for (let rest = absLong(exponent); rest > 0n; rest >>= 1n) {
    if (rest & 1n) power = BigInt.asIntN(64, power * base);
    base = BigInt.asIntN(64, base * base);
  }
  return power;
}

export const longIntLayout: Layout<bigint> = valueLayout<bigint>(
  8,
  0n,
  (view, offset) => view.getBigInt64(offset, true),
  (view, offset, value) => view.setBigInt64(offset, value ?? 0n, true),
);

export const longCardLayout: Layout<bigint> = {
  ...longIntLayout,
  read: (view, offset) => view.getBigUint64(offset, true),
};
