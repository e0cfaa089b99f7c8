/** A lazy stream of chars: nothing is fetched until the program looks at it. */
import { IoError, ioCodes } from "./io-error.js";
import { lineFeed } from "./text-decoder.js";

export const endOfFile = -1;

const maxint = 2147483647;
const noChars = new Uint16Array(0);
const [space, tab, formFeed] = [codeOf(" "), codeOf("\t"), codeOf("\f")];
const [plus, minus, point] = [codeOf("+"), codeOf("-"), codeOf(".")];
const [zero, nine, lowerE, upperE] = [codeOf("0"), codeOf("9"), codeOf("e"), codeOf("E")];

export class TextReader {
  #chars: Uint16Array;
  #index = 0;
  readonly #fetch: () => Uint16Array;

  constructor(chars: Uint16Array = noChars, fetch = (): Uint16Array => noChars) {
    this.#chars = chars;
    this.#fetch = fetch;
  }

  /** The code of the next char, or `endOfFile`. */
  peek(): number {
    if (this.#index < this.#chars.length) return this.#chars[this.#index]!;
    this.#chars = this.#fetch();
    this.#index = 0;
    return this.#chars.length > 0 ? this.#chars[0]! : endOfFile;
  }

  /** Passes the char that `peek` has just seen. */
  skip(): void {
    this.#index++;
  }

  skipLine(): void {
    for (let code = this.peek(); code !== endOfFile; code = this.peek()) {
      this.#index++;
      if (code === lineFeed) return;
    }
  }

  readString(capacity: number): string {
    let text = "";
    while (text.length < capacity) {
      const code = this.peek();
      if (code === lineFeed || code === endOfFile) break;
      text += String.fromCharCode(code);
      this.#index++;
    }
    return text;
  }

  readInteger(label: string): number {
    const sign = this.#startNumber();
    const value = Number(sign + this.#digits("an integer", label));
    if (value > maxint || value < -maxint - 1) {
      const message = `the number ${value} in ${label} is outside the range of integer`;
      throw new IoError(ioCodes.badNumber, message);
    }
    return value | 0;
  }

  readLong(isSigned: boolean, label: string): bigint {
    const sign = this.#startNumber();
    const value = BigInt(sign + this.#digits("an integer", label));
    if (value === (isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) return value;
    const message = `the number ${value} in ${label} is outside the range of its variable`;
    throw new IoError(ioCodes.badNumber, message);
  }

  /** As ISO 10206 has it, digits are needed on only one side of the point. */
  readReal(label: string): number {
    let text = this.#startNumber();
    const hasWholePart = this.peek() !== point;
    if (hasWholePart) text += this.#digits("a number", label);
    if (this.peek() === point) {
      this.#index++;
      if (!hasWholePart || isDigit(this.peek())) text += "." + this.#digits("a digit", label);
    }
    if (this.peek() === lowerE || this.peek() === upperE) {
      this.#index++;
      text += "e" + this.#sign() + this.#digits("an exponent", label);
    }
    const value = Number(text);
    if (!Number.isFinite(value)) {
      const message = `the number ${text} in ${label} is outside the range of real`;
      throw new IoError(ioCodes.badNumber, message);
    }
    return value === 0 ? 0 : value;
  }

  #startNumber(): string {
    while (isBlank(this.peek())) this.#index++;
    return this.#sign();
  }

  #sign(): string {
    const code = this.peek();
    if (code === plus || code === minus) this.#index++;
    return code === minus ? "-" : "";
  }

  #digits(expected: string, label: string): string {
    let digits = "";
    let code = this.peek();
    for (; isDigit(code); code = this.peek()) {
      digits += String.fromCharCode(code);
      this.#index++;
    }
    if (digits !== "") return digits;
    const message = `expected ${expected} in ${label}, but found ${describe(code)}`;
    throw new IoError(code === endOfFile ? ioCodes.readFailed : ioCodes.badNumber, message);
  }
}

function codeOf(char: string): number {
  return char.charCodeAt(0);
}

function isDigit(code: number): boolean {
  return code >= zero && code <= nine;
}

function isBlank(code: number): boolean {
  return code === space || code === lineFeed || code === tab || code === formFeed;
}

function describe(code: number): string {
  if (code === endOfFile) return "the end of the file";
  if (code === lineFeed) return "the end of the line";
  return code < space ? `chr(${code})` : `'${String.fromCharCode(code)}'`;
}
