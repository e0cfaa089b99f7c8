/** Chars, which are strings of one character, and Booleans as ordinal values. */
import { fail } from "./error.js";

export const minchar = "\0";
export const maxchar = "\xff";

export function ord(char: string): number {
  return char.charCodeAt(0);
}

export function chr(code: number): string {
  return String.fromCharCode(code);
}

/** The position of a char in an array indexed by chars, which has no room for wider characters. */
export function charIndex(char: string): number {
  const code = char.charCodeAt(0);
  if (code > 255) fail(`the character '${char}' is beyond maxchar, and cannot be an index`);
  return code;
}

function codes(first: number, last: number, step: number): number[] {
  const length = Math.max(0, (last - first) * step + 1);
  return Array.from({ length }, (_, index) => first + index * step);
}

/** The chars from first to last. A step of -1 counts down. */
export function charRange(first: string, last: string, step: 1 | -1 = 1): string[] {
  return codes(ord(first), ord(last), step).map(chr);
}

/** The Booleans from first to last. A step of -1 counts down. */
export function booleanRange(first: boolean, last: boolean, step: 1 | -1 = 1): boolean[] {
  return codes(Number(first), Number(last), step).map((code) => code === 1);
}
