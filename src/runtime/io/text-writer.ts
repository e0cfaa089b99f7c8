/** Where the chars written to a text file go: encoded to the host, or into memory as they are. */
import { environment } from "./environment.js";
import type { HostFile } from "./host.js";
import { IoError, ioCodes } from "./io-error.js";
import { lineFeed, type TextEncoding } from "./text-decoder.js";
import { WriteBuffer } from "./write-buffer.js";

export interface TextWriter {
  write(text: string): void;
  /** Ends the last line, if it was begun. */
  finishLine(): void;
  /** Half a surrogate pair stays behind to wait for the other, unless this is the end. */
  flush(final?: boolean): void;
}

/** The contents of an anonymous file. */
export class MemoryWriter implements TextWriter {
  #chars = new Uint16Array(32);
  #count = 0;

  get chars(): Uint16Array {
    return this.#chars.subarray(0, this.#count);
  }

  write(text: string): void {
    if (this.#count + text.length > this.#chars.length) {
      const larger = new Uint16Array(Math.max(this.#chars.length * 2, this.#count + text.length));
      larger.set(this.chars);
      this.#chars = larger;
    }
    const chars = this.#chars;
    let count = this.#count;
    for (let i = 0; i < text.length; i++) chars[count++] = text.charCodeAt(i);
    this.#count = count;
  }

  finishLine(): void {
    if (this.#count > 0 && this.#chars[this.#count - 1] !== lineFeed) this.write("\n");
  }

  flush(): void {}
}

const blockSize = 32768;
/** A block is sent once it is full, and the char that fills it may reach beyond its end. */
const overhang = 8;
/** What UTF-8 has in place of half a surrogate pair. */
const replacement = 0xfffd;

export class HostWriter implements TextWriter {
  readonly #file: HostFile;
  readonly #encoding: TextEncoding;
  readonly #buffer: WriteBuffer;
  readonly #bytes: Uint8Array;
  /** Chars below this are their own bytes. */
  readonly #plainBelow: number;
  #count = 0;
  #last = lineFeed;
  /** The first half of a surrogate pair, or 0. */
  #waiting = 0;

  constructor(file: HostFile, encoding: TextEncoding = "utf-8") {
    this.#file = file;
    this.#encoding = encoding;
    this.#buffer = WriteBuffer.take(blockSize + overhang, file.descriptor);
    this.#bytes = this.#buffer.bytes;
    this.#plainBelow = { "utf-8": 0x80, bytes: 0x100, "utf-16le": 0, "utf-16be": 0 }[encoding];
  }

  write(text: string): void {
    const bytes = this.#bytes;
    const plainBelow = this.#plainBelow;
    let count = this.#count;
    let index = 0;
    if (this.#waiting === 0 && count + text.length <= blockSize) {
      let last = this.#last;
      for (; index < text.length; index++) {
        const code = text.charCodeAt(index);
        if (code >= plainBelow) break;
        bytes[count++] = last = code;
      }
      this.#count = count;
      this.#last = last;
    }
    if (index < text.length) this.#encodeFrom(index, text);
    this.#buffer.setUnwritten(0, this.#count);
  }

  finishLine(): void {
    if (this.#last !== lineFeed) this.write("\n");
  }

  flush(final = false): void {
    if (final) this.#giveUpWaiting();
    const count = this.#count;
    if (count === 0) return;
    // Emptied first, so that a failure is reported once and not again when the file is closed.
    this.#count = 0;
    this.#buffer.setUnwritten(0, 0);
    this.#file.write(this.#bytes.subarray(0, count));
  }

  /** Gives up the buffer. Nothing may be written afterwards. */
  release(): void {
    this.#buffer.release();
  }

  #encodeFrom(start: number, text: string): void {
    for (let index = start; index < text.length; index++) {
      if (this.#count >= blockSize) this.flush();
      const code = text.charCodeAt(index);
      if (this.#waiting === 0 && code < this.#plainBelow) this.#bytes[this.#count++] = code;
      else if (environment.byteText) this.#encodeByte(code);
      else if (this.#plainBelow === 0) this.#encodeUtf16(code);
      else if (this.#waiting === 0 && (code & 0xf800) !== 0xd800) this.#encodeUtf8(code);
      else this.#encodeNearSurrogate(code);
      this.#last = code;
    }
  }

  #encodeByte(code: number): void {
    if (code > 0xff) throw notOneByte(code);
    this.#bytes[this.#count++] = code;
  }

  #encodeUtf16(code: number): void {
    const isLowFirst = this.#encoding === "utf-16le";
    this.#bytes[this.#count++] = isLowFirst ? code : code >> 8;
    this.#bytes[this.#count++] = isLowFirst ? code >> 8 : code;
  }

  /** For half a surrogate pair, and for whatever follows a first half. */
  #encodeNearSurrogate(code: number): void {
    const isSecondHalf = (code & 0xfc00) === 0xdc00;
    if (this.#waiting !== 0 && isSecondHalf) {
      this.#encodeUtf8(0x10000 + ((this.#waiting & 0x3ff) << 10) + (code & 0x3ff));
      this.#waiting = 0;
      return;
    }
    this.#giveUpWaiting();
    if (code < this.#plainBelow) this.#bytes[this.#count++] = code;
    else if ((code & 0xfc00) === 0xd800) this.#waiting = code;
    else this.#encodeUtf8(isSecondHalf ? replacement : code);
  }

  #giveUpWaiting(): void {
    if (this.#waiting !== 0) this.#encodeUtf8(replacement);
    this.#waiting = 0;
  }

  /** For a code beyond ASCII. */
  #encodeUtf8(code: number): void {
    const bytes = this.#bytes;
    let count = this.#count;
    if (code < 0x800) {
      bytes[count++] = 0xc0 | (code >> 6);
    } else {
      if (code < 0x10000) {
        bytes[count++] = 0xe0 | (code >> 12);
      } else {
        bytes[count++] = 0xf0 | (code >> 18);
        bytes[count++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[count++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[count++] = 0x80 | (code & 0x3f);
    this.#count = count;
  }
}

export function notOneByte(code: number): IoError {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return new IoError(ioCodes.writeFailed, `the character ${name} does not fit in a file's byte`);
}
