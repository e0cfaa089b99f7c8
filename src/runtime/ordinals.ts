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

/** The chars from first to last. A step of -1 counts down. */
export function charRange(first: string, last: string, step: 1 | -1 = 1): string[] {
  const chars: string[] = [];
  const end = ord(last) * step;
  for (let code = ord(first); code * step <= end; code += step) chars.push(chr(code));
  return chars;
}

/** The Booleans from first to last. A step of -1 counts down. */
export function booleanRange(first: boolean, last: boolean, step: 1 | -1 = 1): boolean[] {
  if (first === last) return [first];
  return last === (step === 1) ? [first, last] : [];
}
