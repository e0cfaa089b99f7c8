/** Turns the bytes of a text file into chars, a block at a time, as the program asks for them. */
import { environment } from "./environment.js";

export const lineFeed = 0x0a;
export const carriageReturn = 0x0d;
export const controlZ = 0x1a;
const byteOrderMark = 0xfeff;
const blockSize = 16384;

export type TextEncoding = "bytes" | "utf-8" | "utf-16le" | "utf-16be";

/**
 * Reads UTF-8, taking any byte that is not valid there as Latin-1, or UTF-16 after its mark.
 * Every line, the last included, comes out ending in a single line feed, except in DOS files.
 */
export class TextFileDecoder {
  readonly #read: (bytes: Uint8Array) => number;
  readonly #bytes = new Uint8Array(blockSize);
  #chars = new Uint16Array(blockSize + 1);
  /** Bytes at the start of the block whose meaning depends on what follows them. */
  #undecided = 0;
  #count = 0;
  /** The chars after these may be padding, which is data only if something else follows it. */
  #delivered = 0;
  #isInLine = false;
  #encoding: TextEncoding | undefined;
  #previous: number | undefined;
  #ended = false;

  constructor(read: (bytes: Uint8Array) => number) {
    this.#read = read;
  }

  /** The next chars, valid until the next call; none at the end of the file. */
  next(): Uint16Array {
    this.#chars.copyWithin(0, this.#delivered, this.#count);
    this.#count -= this.#delivered;
    this.#delivered = 0;
    while (this.#delivered === 0 && !this.#ended) {
      const held = this.#count;
      this.#decodeBlock();
      const isStillPadding = held > 0 && this.#chars.subarray(held, this.#count).every(canPad);
      if (!isStillPadding) this.#delivered = paddingStart(this.#chars.subarray(0, this.#count));
      if (this.#delivered > 0) this.#isInLine = this.#chars[this.#delivered - 1] !== lineFeed;
      if (this.#ended && this.#isInLine && !environment.dosFiles)
        this.#chars[this.#delivered++] = lineFeed;
      if (this.#ended) this.#count = this.#delivered;
    }
    return this.#chars.subarray(0, this.#delivered);
  }

  #decodeBlock(): void {
    if (this.#count + blockSize >= this.#chars.length) {
      const larger = new Uint16Array(this.#chars.length * 2);
      larger.set(this.#chars);
      this.#chars = larger;
    }
    const received = this.#read(this.#bytes.subarray(this.#undecided));
    const size = this.#undecided + received;
    this.#ended = received === 0;
    const used = this.#decode(this.#bytes.subarray(0, size));
    this.#bytes.copyWithin(0, used, size);
    this.#undecided = size - used;
  }

  /** Gives the number of bytes used. */
  #decode(bytes: Uint8Array): number {
    if (this.#encoding === undefined) {
      if (bytes.length === 1 && bytes[0]! >= 0xfe && !this.#ended) return 0;
      this.#encoding = environment.byteText ? "bytes" : (utf16Marked(bytes) ?? "utf-8");
    }
    if (this.#encoding === "utf-16le") return this.#decodeUtf16(bytes, 0);
    if (this.#encoding === "utf-16be") return this.#decodeUtf16(bytes, 1);

    const size = bytes.length;
    const plainBelow = this.#encoding === "bytes" ? 0x100 : 0xc2;
    let index = 0;
    while (index < size) {
      const byte = bytes[index]!;
      const length = byte < plainBelow ? 1 : sequenceLength(bytes, index);
      if (index + length > size && !this.#ended) break;
      if (length === 1 || index + length > size) {
        this.#emit(byte);
        index++;
      } else {
        this.#emitSequence(bytes, index, length);
        index += length;
      }
    }
    return index;
  }

  #decodeUtf16(bytes: Uint8Array, lowByte: 0 | 1): number {
    let index = 0;
    for (; index + 1 < bytes.length; index += 2) {
      this.#emit(bytes[index + lowByte]! | (bytes[index + 1 - lowByte]! << 8));
    }
    return index;
  }

  #emitSequence(bytes: Uint8Array, start: number, length: number): void {
    let code = bytes[start]! & (0x7f >> length);
    for (let i = 1; i < length; i++) code = (code << 6) | (bytes[start + i]! & 0x3f);
    if (code <= 0xffff) return this.#emit(code);
    this.#emit(0xd800 | ((code - 0x10000) >> 10));
    this.#emit(0xdc00 | (code & 0x3ff));
  }

  #emit(code: number): void {
    const previous = this.#previous;
    if (code === byteOrderMark && previous === undefined) return;
    this.#previous = code;
    if (environment.dosFiles) this.#chars[this.#count++] = code;
    else if (code !== lineFeed || previous !== carriageReturn)
      this.#chars[this.#count++] = code === carriageReturn ? lineFeed : code;
  }
}

/** DOS ends a text with Ctrl-Z, and older systems fill its last block with more of it, or with NUL. */
export function paddingStart(chars: Uint8Array | Uint16Array): number {
  let start = chars.length;
  for (let i = start - 1; i >= 0 && canPad(chars[i]!); i--) {
    if (chars[i] === controlZ) start = i;
  }
  return start;
}

export function canPad(code: number): boolean {
  return code === controlZ || code === 0;
}

export function utf16Marked(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
}

/** The length of the UTF-8 sequence that starts here, or 1 if the bytes so far rule one out. */
export function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start]!;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 1;
  // Tighter limits on the second byte exclude overlong forms, surrogates and codes too large.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = start + 1; i < start + length && i < bytes.length; i++) {
    if (bytes[i]! < low || bytes[i]! > high) return 1;
    low = 0x80;
    high = 0xbf;
  }
  return length;
}
