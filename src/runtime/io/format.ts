/** The text that `write` gives each type, as ISO 10206 6.10.3 defines it. */
import { fail } from "../error.js";
import { exponentialDigits, fixedDigits } from "./decimal.js";

/** What a floating-point number needs besides its decimals and exponent: sign, digit and point. */
const floatingOverhead = 3;

/** No engine makes a string much longer than this. */
const widestField = 500_000_000;

const paddings = Array.from({ length: 40 }, (_, count) => " ".repeat(count));

/** ISO 7185 allows no width or digit count of zero. */
export function fieldWidth(width: number): number {
  return width >= 1 ? width : fail(`field width or digit count ${width} is less than 1`);
}

export function formatInt(value: number | bigint, width = 11): string {
  return alignRight(String(value), width);
}

export function formatBoolean(value: boolean, width = 5): string {
  return formatString(value ? "True" : "False", width);
}

/** A field too narrow for the string cuts it short. */
export function formatString(text: string, width: number): string {
  return width >= 0 && width < text.length ? text.slice(0, width) : alignRight(text, width);
}

export function formatChar(char: string, width: number): string {
  return formatString(char, width);
}

/**
 * The floating-point form. `exponent` shows how that of zero is spelt. One that needs a further digit
 * takes the place of a decimal.
 */
export function formatReal(value: number, width = 22, exponent = "e+00"): string {
  checkWidth(width);
  const magnitude = finiteMagnitude(value);
  const decimals = Math.max(width - floatingOverhead - exponent.length, 1);
  let text = exponentialDigits(magnitude, decimals, exponent);
  if (text.length >= width && decimals > 1)
    text = exponentialDigits(magnitude, decimals - 1, exponent);
  return alignRight((value < 0 ? "-" : " ") + text, width);
}

/** The fixed-point form. The point is written even if no digits follow it. */
export function formatFixed(value: number, width: number, digits: number): string {
  if (digits < 0) fail(`number of fraction digits ${digits} is negative`);
  if (digits > widestField) fail(`number of fraction digits ${digits} is too large`);
  const text = fixedDigits(finiteMagnitude(value), digits);
  return alignRight(value < 0 && /[1-9]/.test(text) ? "-" + text : text, width);
}

function finiteMagnitude(value: number): number {
  if (Number.isFinite(value)) return Math.abs(value);
  return fail("write of a real that is undefined or has overflowed");
}

function checkWidth(width: number): void {
  if (width < 0) fail(`field width ${width} is negative`);
  if (width > widestField) fail(`field width ${width} is too large`);
}

function alignRight(text: string, width: number): string {
  checkWidth(width);
  const missing = width - text.length;
  if (missing <= 0) return text;
  return (missing < paddings.length ? paddings[missing] : " ".repeat(missing)) + text;
}
