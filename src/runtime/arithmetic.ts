/** Pascal's arithmetic, where JavaScript's operators differ. No integer result is ever -0. */
import { fail } from "./error.js";

export const maxint = 2147483647;
export const maxreal = Number.MAX_VALUE;
export const minreal = 2.2250738585072014e-308;
export const epsreal = Number.EPSILON;

/** Integer division in 32 bits, truncating towards zero. */
export function div(dividend: number, divisor: number): number {
  if (divisor === 0) fail("division by zero");
  return (dividend / divisor) | 0;
}

/** The same for unchecked code, whose integers may be as large as 2^53. */
export function wideDiv(dividend: number, divisor: number): number {
  // The rare cases are kept apart so that the engine compiles this one to integer code.
  return (dividend | 0) === dividend && divisor > 0
    ? (dividend / divisor) | 0
    : trunc(divide(dividend, divisor));
}

/** The remainder that is never negative. */
export function mod(dividend: number, divisor: number): number {
  // The rare cases are kept apart so that the engine compiles this one to integer code.
  return dividend > 0 && divisor > 0 ? dividend % divisor : modOfNonPositive(dividend, divisor);
}

function modOfNonPositive(dividend: number, divisor: number): number {
  if (divisor === 0) fail("division by zero");
  if (divisor < 0) fail(`the right operand of mod is negative: ${divisor}`);
  const shortfall = (0 - dividend) % divisor;
  return shortfall === 0 ? 0 : divisor - shortfall;
}

/** The remainder that has the dividend's sign. */
export function rem(dividend: number, divisor: number): number {
  if (divisor === 0) fail("division by zero");
  return dividend % divisor || 0;
}

/** Real division. */
export function divide(dividend: number, divisor: number): number {
  if (divisor === 0) fail("division by zero");
  return dividend / divisor;
}

export function sqr(x: number): number {
  return x * x;
}

export function odd(n: number): boolean {
  return (n & 1) !== 0;
}

export function trunc(x: number): number {
  return Math.trunc(x) + 0;
}

/** Rounds halves away from zero. */
export function round(x: number): number {
  return x < 0 ? 0 - Math.round(-x) : Math.round(x) + 0;
}

function checkZeroBase(base: number, exponent: number): void {
  if (base === 0 && exponent <= 0) fail(`zero cannot be raised to the power ${exponent}`);
}

/** `base pow exponent` for integers. Pass `Math.imul` to wrap at 32 bits. */
export function powInteger(
  base: number,
  exponent: number,
  times: (a: number, b: number) => number = (a, b) => a * b,
): number {
  checkZeroBase(base, exponent);
  let factor = exponent < 0 ? div(1, base) : base;
  let result = 1;
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (odd(rest)) result = times(result, factor);
    factor = times(factor, factor);
  }
  return result;
}

/** `base pow exponent` for a real base. */
export function pow(base: number, exponent: number): number {
  checkZeroBase(base, exponent);
  return base ** exponent;
}

/** `base ** exponent`, which is not defined for a negative base. */
export function power(base: number, exponent: number): number {
  if (base < 0) fail(`the left operand of ** is negative: ${base}`);
  return pow(base, exponent);
}
