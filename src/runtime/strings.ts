/**
 * Pascal's strings. Values and `string(n)` variables are JavaScript strings; a packed array of char
 * is an array of one-character strings. Positions count from 1, as in Pascal.
 */
import { filled, MAX_PREALLOCATED } from "./arrays.js";
import { fail } from "./error.js";

export type Characters = string | readonly string[];

/** A new array of char, padded with spaces or cut to the length. */
export function charsOf(text: Characters, length: number = text.length): string[] {
  return setChars(
    length > MAX_PREALLOCATED ? filled(length, " ") : new Array<string>(length),
    text,
  );
}

/** Assigns to an array of char, padding with spaces. */
export function setChars(target: string[], text: Characters): string[] {
  const count = Math.min(target.length, text.length);
  // The engine can specialise a loop only while it meets strings alone, or arrays alone.
  if (typeof text === "string") for (let i = 0; i < count; i++) target[i] = text.charAt(i);
  else for (let i = 0; i < count; i++) target[i] = text[i]!;
  for (let i = count; i < target.length; i++) target[i] = " ";
  return target;
}

export function stringOf(chars: readonly string[]): string {
  let text = "";
  for (let i = 0; i < chars.length; i++) text += chars[i];
  return text;
}

/** What a `string(capacity)` keeps of the text. */
export function truncate(text: string, capacity: number): string {
  return text.length > capacity ? text.slice(0, capacity) : text;
}

/** The text padded with spaces, or cut, to exactly the length. */
export function padded(text: string, length: number): string {
  return truncate(text, length).padEnd(length);
}

/** How many characters agree from the start. As in `setChars`, each kind has a loop of its own. */
function commonLength(left: Characters, right: Characters): number {
  const length = Math.min(left.length, right.length);
  let i = 0;
  if (typeof left === "string") {
    if (typeof right !== "string") return commonLength(right, left);
    while (i < length && left.charCodeAt(i) === right.charCodeAt(i)) i++;
  } else if (typeof right === "string") {
    while (i < length && left[i] === right[i]) i++;
  } else {
    while (i < length && left[i] === right[i]) i++;
  }
  return i;
}

/** Orders two strings as if the shorter were padded with spaces: negative, zero or positive. */
export function comparePadded(left: Characters, right: Characters): number {
  const length = Math.max(left.length, right.length);
  for (let i = commonLength(left, right); i < length; i++) {
    const a = i < left.length ? left[i]! : " ";
    const b = i < right.length ? right[i]! : " ";
    if (a !== b) return a.charCodeAt(0) - b.charCodeAt(0);
  }
  return 0;
}

/** Pascal's `=` for strings, which ignores trailing spaces. */
export function equalPadded(left: Characters, right: Characters): boolean {
  return left === right || comparePadded(left, right) === 0;
}

/** Pascal's `=` for two arrays of char of one length. */
export function equalChars(left: readonly string[], right: readonly string[]): boolean {
  for (let i = 0; i < left.length; i++) {
    if (left[i] !== right[i]) return false;
  }
  return true;
}

/** The position of the first occurrence, or 0. */
export function index(text: string, part: string): number {
  return text.indexOf(part) + 1;
}

export function substr(text: Characters, first: number, count = text.length - first + 1): string {
  if (first < 1 || count < 0 || first + count - 1 > text.length) {
    fail(`a string of length ${text.length} has no ${count} characters from position ${first}`);
  }
  const part = text.slice(first - 1, first - 1 + count);
  return typeof part === "string" ? part : stringOf(part);
}

function checkSubstring({ length }: Characters, first: number, last: number): void {
  if (first < 1 || last < first || last > length) {
    fail(`the substring ${first}..${last} is not within a string of length ${length}`);
  }
}

/** `text[first..last]`. */
export function substring(text: Characters, first: number, last: number): string {
  checkSubstring(text, first, last);
  const part = text.slice(first - 1, last);
  return typeof part === "string" ? part : stringOf(part);
}

/** The text after `text[first..last] := part`. */
export function withSubstring(text: string, first: number, last: number, part: string): string {
  const { length } = substring(text, first, last);
  return text.slice(0, first - 1) + padded(part, length) + text.slice(last);
}

/** The text after `text[position] := char`. */
export function withChar(text: string, position: number, char: string): string {
  if (position < 1 || position > text.length) {
    fail(`index ${position} is not within a string of length ${text.length}`);
  }
  return text.slice(0, position - 1) + char + text.slice(position);
}

/** Removes trailing spaces, and no other kind of white space. */
export function trim(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1] === " ") end--;
  return text.slice(0, end);
}

/** The text after `insert(part, text, position)`. */
export function inserted(text: string, position: number, part: string): string {
  const before = Math.max(0, position - 1);
  return text.slice(0, before) + part + text.slice(before);
}

/** The text after `delete(text, position, count)`. */
export function deleted(text: string, position: number, count: number = text.length): string {
  if (position < 1 || count < 1) return text;
  return text.slice(0, position - 1) + text.slice(position - 1 + count);
}

/** The text after `setlength(text, length)`. */
export function resized(text: string, length: number): string {
  if (length < 0) fail(`a string cannot have the length ${length}`);
  return padded(text ?? "", length);
}

/** `chars[first..last] := part`. */
export function setSubstring(chars: string[], first: number, last: number, part: string): void {
  checkSubstring(chars, first, last);
  for (let i = first; i <= last; i++) chars[i - 1] = part[i - first] ?? " ";
}
