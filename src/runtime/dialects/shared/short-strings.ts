/**
 * Strings whose character 0 is their length. A program may store characters beyond the length, and
 * then raise it to take them in. A JavaScript string has no room for those, so they wait in a tail.
 */
import { fail } from "../../error.js";

/** Characters by their positions. A variable whose length is assigned has a tail of its own. */
export type Tail = (string | undefined)[];

const longest = 255;

/** What was last stored beyond the end of any string, for a routine that cannot name its tail. */
export const latest: Tail = [];

export function newTail(): Tail {
  return [];
}

const tails = new WeakMap<object, Map<string | number, Tail>>();

/** The tail of a field or a component. */
export function tailIn(whole: object, key: string | number): Tail {
  const parts = tails.get(whole) ?? new Map<string | number, Tail>();
  if (!parts.has(key)) tails.set(whole, parts.set(key, []));
  return parts.get(key)!;
}

/** `text[position]`. */
export function charAt(text: string, position: number, tail?: Tail): string {
  if (position > 0 && position <= text.length) return text[position - 1]!;
  if (position === 0) return String.fromCharCode(text.length);
  checkPosition(position);
  return tail?.[position] ?? "\0";
}

/** The text after `text[position] := char`. */
export function withCharAt(text: string, position: number, char: string, tail = latest): string {
  if (position === 0) return withLength(text, char.charCodeAt(0), tail);
  checkPosition(position);
  if (position <= text.length) return text.slice(0, position - 1) + char + text.slice(position);
  tail[position] = latest[position] = char;
  return text;
}

export function withLength(text: string, length: number, tail = latest): string {
  checkPosition(length);
  let result = text.slice(0, length);
  for (let at = length + 1; at <= text.length; at++) tail[at] = text[at - 1];
  for (let at = result.length + 1; at <= length; at++) {
    result += tail[at] ?? latest[at] ?? "\0";
    tail[at] = latest[at] = undefined;
  }
  return result;
}

function checkPosition(position: number): void {
  if (position < 0 || position > longest) fail(`index ${position} is not within a short string`);
}

/** An array of char whose first index is 0 holds a text that ends at its first NUL. */
export function untilNul(chars: readonly string[]): string {
  const end = chars.indexOf("\0");
  return (end < 0 ? chars : chars.slice(0, end)).join("");
}

export function paddedWithNul(text: string, length: number): string {
  return text.padEnd(length, "\0");
}
