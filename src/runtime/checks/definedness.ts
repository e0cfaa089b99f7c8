/**
 * Undefined values, for `--checked`. A variable without a value holds `undefined`, or in the places
 * that cannot: NaN for a real, and 2 in an array of Booleans.
 */
import { fail } from "../error.js";

export function unset<T>(): T {
  return undefined as T;
}

function undefinedValue(name: string): never {
  return fail(`${name} is used but has no value`);
}

export function defined<T>(value: T, name: string): T {
  return value === undefined ? undefinedValue(name) : value;
}

export function definedReal(value: number, name: string): number {
  return value === value ? value : undefinedValue(name);
}

/** Reads an element of an array of Booleans. */
export function definedBoolean(element: number, name: string): boolean {
  return element > 1 ? undefinedValue(name) : element === 1;
}

/** An array of char that is used as a string must be defined throughout. */
export function definedChars<T extends readonly string[]>(chars: T, name: string): T {
  for (let i = 0; i < chars.length; i++) {
    if (chars[i] === undefined) undefinedValue(`character ${i + 1} of ${name}`);
  }
  return chars;
}
