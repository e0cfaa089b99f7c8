/** GNU Pascal's `Val` of integers, which also takes a base, as in `12#100`. */
import { scanInteger, type Scanned } from "../../io/numerals.js";

function scan(text: string, isUnsigned: boolean): Scanned {
  const [lead, sign, base] = /^([ \t]*[-+]?)(\d+)#/.exec(text) ?? [];
  const radix = Number(base);
  if (lead === undefined || radix < 2 || radix > 36) return scanInteger(text, isUnsigned);
  let magnitude = 0n;
  for (let at = lead.length; at === lead.length || at < text.length; at++) {
    const digit = parseInt(text.charAt(at), radix);
    if (Number.isNaN(digit)) return { value: 0, fault: at + 1 };
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
  }
  const scanned = scanInteger(`${sign}${magnitude}`, isUnsigned);
  return { ...scanned, fault: Math.min(scanned.fault, text.length) };
}

export function val(text: string, isUnsigned = false): number {
  return scan(text, isUnsigned).value;
}

export function valLong(text: string, isUnsigned = false): bigint {
  const { exact = 0n } = scan(text, isUnsigned);
  return isUnsigned ? exact : BigInt.asIntN(64, exact);
}

/** The position of the character that keeps the text from being an integer, or 0. */
export function valCode(text: string, isUnsigned = false): number {
  return scan(text, isUnsigned).fault;
}
