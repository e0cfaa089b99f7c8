/** Collects the chars written to a text file, and encodes them on their way to the host. */
import { environment } from "./environment.js";
import { IoError, ioCodes } from "./io-error.js";
import { lineFeed } from "./text-decoder.js";

const blockSize = 32768;

// One block serves every file, as each flush hands it over before the next begins.
let encoded = new Uint8Array(0);

export class TextWriter {
  readonly #send: ((bytes: Uint8Array) => void) | undefined;
  #chars = new Uint16Array(32);
  #count = 0;
  #lastSent = lineFeed;

  /** With nowhere to send them, the writer keeps its chars: it is an anonymous file. */
  constructor(send?: (bytes: Uint8Array) => void) {
    this.#send = send;
  }

  get chars(): Uint16Array {
    return this.#chars.subarray(0, this.#count);
  }

  write(text: string): void {
    if (this.#count + text.length > this.#chars.length) this.#makeRoom(text.length);
    const chars = this.#chars;
    let count = this.#count;
    for (let i = 0; i < text.length; i++) chars[count++] = text.charCodeAt(i);
    this.#count = count;
  }

  /** Ends the last line, if it was begun. */
  finishLine(): void {
    const last = this.#count > 0 ? this.#chars[this.#count - 1] : this.#lastSent;
    if (last !== lineFeed) this.write("\n");
  }

  /** Half a surrogate pair stays behind to wait for the other, unless this is the end. */
  flush(final = false): void {
    if (this.#send === undefined || this.#count === 0) return;
    const last = this.#chars[this.#count - 1];
    const waits = !final && isHighSurrogate(last);
    const chars = this.#chars.subarray(0, waits ? this.#count - 1 : this.#count);
    // Emptied first, so that a failure is reported once and not again when the file is closed.
    this.#count = 0;
    this.#lastSent = last;
    if (encoded.length < chars.length * 3) encoded = new Uint8Array(this.#chars.length * 3);
    const size = environment.byteText ? encodeBytes(chars, encoded) : encodeUtf8(chars, encoded);
    if (waits) this.#chars[this.#count++] = last;
    this.#send(encoded.subarray(0, size));
    if (environment.byteText && size < chars.length) throw notOneByte(chars[size]);
  }

  #makeRoom(needed: number): void {
    if (this.#chars.length >= blockSize) this.flush();
    if (this.#count + needed <= this.#chars.length) return;
    const larger = new Uint16Array(Math.max(this.#chars.length * 2, this.#count + needed));
    larger.set(this.chars);
    this.#chars = larger;
  }
}

export function notOneByte(code: number): IoError {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return new IoError(ioCodes.writeFailed, `the character ${name} does not fit in a file's byte`);
}

function isHighSurrogate(code: number): boolean {
  return (code & 0xfc00) === 0xd800;
}

/** Stops at the first char that does not fit. */
function encodeBytes(chars: Uint16Array, bytes: Uint8Array): number {
  let size = 0;
  for (; size < chars.length && chars[size] <= 0xff; size++) bytes[size] = chars[size];
  return size;
}

function encodeUtf8(chars: Uint16Array, bytes: Uint8Array): number {
  let size = 0;
  for (let i = 0; i < chars.length; i++) {
    let code = chars[i];
    if (code < 0x80) {
      bytes[size++] = code;
      continue;
    }
    if (isHighSurrogate(code) && i + 1 < chars.length && (chars[i + 1] & 0xfc00) === 0xdc00) {
      code = 0x10000 + ((code & 0x3ff) << 10) + (chars[++i] & 0x3ff);
    } else if ((code & 0xf800) === 0xd800) {
      code = 0xfffd; // UTF-8 has no form for half a pair.
    }
    const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[size++] = (0xff80 >> following) | (code >> (6 * following));
    for (let n = following - 1; n >= 0; n--) bytes[size++] = 0x80 | ((code >> (6 * n)) & 0x3f);
  }
  return size;
}
