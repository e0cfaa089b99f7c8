/** The string routines of Borland's System unit. Positions count from 1. */
import { scanInteger, scanReal } from "../../io/numerals.js";

/** Gives as many of the characters as there are. */
export function copy(text: string, first: number, count: number): string {
  const start = Math.max(first, 1) - 1;
  return count > 0 ? text.slice(start, start + count) : "";
}

/** An empty part is found nowhere. */
export function pos(part: string, text: string): number {
  return part === "" ? 0 : text.indexOf(part) + 1;
}

/** Changes only the letters from a to z. */
export function upCase(text: string): string {
  if (text.length !== 1) return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  return text >= "a" && text <= "z" ? String.fromCharCode(text.charCodeAt(0) - 32) : text;
}

/** The integer that `Val` finds, or 0. */
export function val(text: string, isUnsigned = false): number {
  return scanInteger(text, isUnsigned).value;
}

export function valLong(text: string, isUnsigned = false): bigint {
  const { exact = 0n } = scanInteger(text, isUnsigned);
  return isUnsigned ? exact : BigInt.asIntN(64, exact);
}

/** The position of the character that keeps the text from being an integer, or 0. */
export function valCode(text: string, isUnsigned = false): number {
  return scanInteger(text, isUnsigned).fault;
}

export function valReal(text: string): number {
  return scanReal(text).value;
}

export function valRealCode(text: string): number {
  return scanReal(text).fault;
}
