/** Layouts of integers, enumerations, chars and Booleans, in whole bytes or packed into bits. */
import { fail } from "../error.js";
import { type Layout, valueLayout } from "./layout.js";
import { notOneByte } from "./text-writer.js";

type OrdinalSize = 1 | 2 | 4 | 8;

export interface OrdinalLayout<T> extends Layout<T> {
  readonly signed: boolean;
  toOrdinal(value: T): number;
  fromOrdinal(ordinal: number): T;
}

/** `T` is `number`, or the type of an enumeration. */
export function signedLayout<T extends number = number>(size: OrdinalSize): OrdinalLayout<T> {
  return ordinalLayout<T>(size, true, Number, (ordinal) => ordinal as T);
}

export function unsignedLayout<T extends number = number>(size: OrdinalSize): OrdinalLayout<T> {
  return ordinalLayout<T>(size, false, Number, (ordinal) => ordinal as T);
}

export const booleanLayout: OrdinalLayout<boolean> = ordinalLayout(1, false, Number, Boolean);

export const charLayout: OrdinalLayout<string> = ordinalLayout(1, false, byteOfChar, (code) =>
  String.fromCharCode(code),
);

function byteOfChar(char: string): number {
  const code = char ? char.charCodeAt(0) : 0; // A component may be partly undefined.
  if (code > 0xff) throw notOneByte(code);
  return code;
}

function ordinalLayout<T>(
  size: OrdinalSize,
  signed: boolean,
  toOrdinal: (value: T) => number,
  fromOrdinal: (ordinal: number) => T,
): OrdinalLayout<T> {
  const fitted = fitting(size * 8, signed);
  const layout = valueLayout<T>(
    size,
    fromOrdinal(0),
    (view, offset) => fromOrdinal(readInteger(view, offset, size, signed)),
    (view, offset, value) => writeInteger(view, offset, size, fitted(toOrdinal(value))),
  );
  return { ...layout, signed, toOrdinal, fromOrdinal };
}

function readInteger(view: DataView, offset: number, size: OrdinalSize, signed: boolean): number {
  if (size === 1) return signed ? view.getInt8(offset) : view.getUint8(offset);
  if (size === 2) return signed ? view.getInt16(offset, true) : view.getUint16(offset, true);
  if (size === 4) return signed ? view.getInt32(offset, true) : view.getUint32(offset, true);
  const value = signed ? view.getBigInt64(offset, true) : view.getBigUint64(offset, true);
  if (value === BigInt.asIntN(32, value)) return Number(value);
  return fail(`the number ${value} in a file is outside the range of integer`);
}

function writeInteger(view: DataView, offset: number, size: OrdinalSize, value: number): void {
  if (size === 1) view.setUint8(offset, value);
  else if (size === 2) view.setUint16(offset, value, true);
  else if (size === 4) view.setUint32(offset, value, true);
  else view.setBigInt64(offset, BigInt(value), true);
}

/** Refuses a number that would come back changed. An undefined one is stored as zero. */
function fitting(bits: number, signed: boolean): (ordinal: number) => number {
  const low = signed ? -(2 ** (bits - 1)) : 0;
  const limit = low + 2 ** bits;
  return (ordinal) =>
    ordinal < low || ordinal >= limit
      ? fail(`the value ${ordinal} does not fit in the ${bits} bits that a file has for it`)
      : ordinal || 0;
}

/** A field of a packed record: `width` bits, from bit `firstBit` of the byte at its offset. */
export function bitField<T>(type: OrdinalLayout<T>, firstBit: number, width: number): Layout<T> {
  const fitted = fitting(width, type.signed);
  const size = Math.ceil((firstBit + width) / 8);
  const [unit, range] = [2 ** firstBit, 2 ** width];
  // A field may span five bytes, which is too wide for the bitwise operators.
  const layout = valueLayout<T>(
    size,
    type.create(),
    (view, offset) => {
      let bytes = 0;
      for (let i = size - 1; i >= 0; i--) bytes = bytes * 256 + view.getUint8(offset + i);
      const bits = Math.floor(bytes / unit) % range;
      return type.fromOrdinal(type.signed && bits >= range / 2 ? bits - range : bits);
    },
    (view, offset, value) => {
      const ordinal = fitted(type.toOrdinal(value));
      let bytes = (ordinal < 0 ? ordinal + range : ordinal) * unit;
      for (let i = 0; i < size; i++, bytes = Math.floor(bytes / 256)) {
        view.setUint8(offset + i, view.getUint8(offset + i) | (bytes % 256));
      }
    },
  );
  return { ...layout, sharesBytes: true };
}
