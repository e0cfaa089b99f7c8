/** Checks on values, for `--checked`. Each returns its first argument unless it says otherwise. */
import { div, maxint } from "../arithmetic.js";
import { fail } from "../error.js";
import type { PascalSet } from "../set.js";
import type { Characters } from "../strings.js";

function outside(what: string, value: number | string, low: unknown, high: unknown): never {
  return fail(`${what} ${value} is outside ${String(low)}..${String(high)}`);
}

export function checkRange(value: number, low: number, high: number): number {
  return value >= low && value <= high ? value : outside("the value", value, low, high);
}

export function checkCharRange(char: string, low: string, high: string): string {
  if (char < low || char > high) outside("the character", `'${char}'`, `'${low}'`, `'${high}'`);
  return char;
}

/** Returns the position from 0. */
export function checkIndex(index: number, low: number, high: number): number {
  return index >= low && index <= high ? index - low : outside("index", index, low, high);
}

/** `text[position]`. */
export function checkedChar(text: string, position: number): string {
  return text[checkIndex(position, 1, text.length)]!;
}

export function checkInteger(value: number): number {
  return (value | 0) === value ? value | 0 : outside("integer overflow:", value, -maxint, maxint);
}

/** For the dialect's unsigned 32-bit integers, whose sums and products may be wider than integer. */
export function checkWideInteger(value: number): number {
  const limit = Number.MAX_SAFE_INTEGER;
  return Math.abs(value) <= limit ? value + 0 : outside("integer overflow:", value, -limit, limit);
}

export function checkedDiv(dividend: number, divisor: number): number {
  return divisor === -1 ? checkInteger(0 - dividend) : div(dividend, divisor);
}

export function checkReal(value: number): number {
  return value - value === 0 ? value : fail("real overflow: the result is beyond maxreal");
}

export function checkedSqrt(x: number): number {
  return x < 0 ? fail(`sqrt of a negative number: ${x}`) : Math.sqrt(x);
}

export function checkedLn(x: number): number {
  return x > 0 ? Math.log(x) : fail(`ln of a number that is not positive: ${x}`);
}

export function checkMembers(set: PascalSet, low: number, high: number): PascalSet {
  const stray = set.memberOutside(low, high);
  return stray === undefined ? set : outside("the set member", stray, low, high);
}

export function checkLength(text: string, capacity: number): string;
export function checkLength(text: readonly string[], capacity: number): readonly string[];
export function checkLength(text: Characters, capacity: number): Characters {
  if (text.length > capacity) {
    fail(`a string of length ${text.length} does not fit in ${capacity} characters`);
  }
  return text;
}

/** Returns the low bound. */
export function checkBounds(low: number, high: number): number {
  return low <= high ? low : fail(`the range ${low}..${high} is empty`);
}

/** Two types from one schema are the same only if their discriminants are. */
export function checkSame(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) {
    fail(`${what} is ${String(actual)} where it must be ${String(expected)}`);
  }
}

/** Returns the value, once the checks or the position after it have been evaluated. */
export function after<T>(value: T, ..._effects: unknown[]): T;
export function after<T>(value: T): T {
  return value;
}

/** `pack` and `unpack` must not run past the end of the unpacked array. */
export function checkTransfer(first: number, count: number, length: number): void {
  if (first + count > length) {
    fail(
      `${count} components are transferred, but the unpacked array has only ${length - first} left`,
    );
  }
}
