/** GNU Pascal's predefined routines. */
import { fail } from "../../error.js";
import { comparePadded } from "../../strings.js";

export const { min, max } = Math;

/** For chars and 64-bit integers. */
export function minOf(a: string, b: string): string;
export function minOf(a: bigint, b: bigint): bigint;
export function minOf(a: string | bigint, b: string | bigint): string | bigint {
  return a < b ? a : b;
}

export function maxOf(a: string, b: string): string;
export function maxOf(a: bigint, b: bigint): bigint;
export function maxOf(a: string | bigint, b: string | bigint): string | bigint {
  return a > b ? a : b;
}

/** Changes only the letters from A to Z. */
export function loCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** An empty part is found at the start. */
export function pos(part: string, text: string): number {
  return text.indexOf(part) + 1;
}

/** Gives as many of the characters as there are. */
export function copy(text: string, first: number, count = text.length): string {
  const start = Math.max(first, 1) - 1;
  return count > 0 ? text.slice(start, start + count) : "";
}

export function arcSin(x: number): number {
  return Math.abs(x) <= 1 ? Math.asin(x) : fail(`ArcSin of ${x}, which is outside -1..1`);
}

export function arcCos(x: number): number {
  return Math.abs(x) <= 1 ? Math.acos(x) : fail(`ArcCos of ${x}, which is outside -1..1`);
}

export const eqPad = (a: string, b: string): boolean => comparePadded(a, b) === 0;
export const nePad = (a: string, b: string): boolean => comparePadded(a, b) !== 0;
export const ltPad = (a: string, b: string): boolean => comparePadded(a, b) < 0;
export const lePad = (a: string, b: string): boolean => comparePadded(a, b) <= 0;
export const gtPad = (a: string, b: string): boolean => comparePadded(a, b) > 0;
export const gePad = (a: string, b: string): boolean => comparePadded(a, b) >= 0;

/** `shr` of a signed number, which keeps its sign. */
export function shiftRight(value: number, count: number): number {
  return value >> count;
}
