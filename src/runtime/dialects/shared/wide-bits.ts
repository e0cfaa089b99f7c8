/** Bit operators on 64 bits. As in `exact`, a value is a number for as long as that is exact. */

type Whole = number | bigint;

function narrowed(value: bigint): Whole {
  const signed = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(signed)) ? Number(signed) : signed;
}

const isInt32 = (value: Whole): value is number =>
  typeof value === "number" && (value | 0) === value;
const countOf = (count: Whole): number => Number(BigInt(count) & 63n);

/** Translated code cannot call `Number`, since a program may declare that name. */
export const toNumber: (value: Whole) => number = Number;

export function and64(a: Whole, b: Whole): Whole {
  return isInt32(a) && isInt32(b) ? a & b : narrowed(BigInt(a) & BigInt(b));
}

export function or64(a: Whole, b: Whole): Whole {
  return isInt32(a) && isInt32(b) ? a | b : narrowed(BigInt(a) | BigInt(b));
}

export function xor64(a: Whole, b: Whole): Whole {
  return isInt32(a) && isInt32(b) ? a ^ b : narrowed(BigInt(a) ^ BigInt(b));
}

export function shl64(a: Whole, count: Whole): Whole {
  const bits = isInt32(count) ? count & 63 : countOf(count);
  if (typeof a === "number" && Number.isSafeInteger(a * 2 ** bits)) return a * 2 ** bits + 0;
  return narrowed(BigInt(a) << BigInt(bits));
}

export function shr64(a: Whole, count: Whole): Whole {
  const bits = isInt32(count) ? count & 63 : countOf(count);
  if (typeof a === "number" && a >= 0) return Math.floor(a / 2 ** bits) + 0;
  return narrowed(BigInt.asUintN(64, BigInt(a)) >> BigInt(bits));
}
