/** Numbers as `Val` and the `Read` of DOS compilers take them: the whole text, or nothing. */

export interface Scanned {
  /** 0 if there is a fault. */
  readonly value: number;
  /** All the bits of an integer without a fault. */
  readonly exact?: bigint;
  /** The position, from 1, of the first character that does not fit; 0 if all do. */
  readonly fault: number;
}

const bases = [
  { mark: /^(\$|0?x)/i, prefix: "0x", digits: /^[\da-f]*/i },
  { mark: /^%/, prefix: "0b", digits: /^[01]*/ },
  { mark: /^&/, prefix: "0o", digits: /^[0-7]*/ },
];

const faultAt = (offset: number): Scanned => ({ value: 0, fault: offset + 1 });

export function scanInteger(text: string, isUnsigned = false): Scanned {
  const lead = /^[ \t]*[-+]?/.exec(text)![0];
  const rest = text.slice(lead.length);
  const base = bases.find(({ mark }) => mark.test(rest));
  const start = lead.length + (base?.mark.exec(rest)![0].length ?? 0);
  const digits = (base?.digits ?? /^\d*/).exec(text.slice(start))![0];
  const isNegative = lead.endsWith("-");
  if (isNegative && isUnsigned) return faultAt(start);
  if (digits === "" || start + digits.length < text.length) return faultAt(start + digits.length);

  const limit = base || isUnsigned ? 2n ** 64n - 1n : 2n ** 63n - (isNegative ? 0n : 1n);
  const magnitudeOf = (count: number): bigint =>
    BigInt((base?.prefix ?? "") + digits.slice(0, count));
  if (magnitudeOf(digits.length) > limit) {
    let count = 1;
    while (magnitudeOf(count) <= limit) count++;
    return faultAt(start + count - 1);
  }
  const exact = magnitudeOf(digits.length) * (isNegative ? -1n : 1n);
  // A variable keeps the low bits, which rounding would lose.
  const value = Number(Number.isSafeInteger(Number(exact)) ? exact : BigInt.asIntN(32, exact));
  return { value, exact, fault: 0 };
}

export function scanReal(text: string): Scanned {
  const [whole, sign = "", mantissa = "", exponent] = /^ *([-+]?)(\d*\.?\d*)(e[-+]?\d*)?/i.exec(
    text,
  )!;
  const lacksDigits = exponent === undefined ? mantissa === "" : exponent.length === 1;
  if (lacksDigits || whole.length < text.length) return faultAt(whole.length);
  const scale = /\d/.test(exponent ?? "") ? exponent : "";
  return { value: Number(`${sign}0${mantissa}${scale}`), fault: 0 };
}
