/**
 * Reading text as DOS compilers do. The ends of lines are characters like any other, a number is all
 * up to the next blank, and reading at the end of the file is no error.
 */
import { IoError, ioCodes } from "./io-error.js";
import type { Scanned } from "./numerals.js";
import { carriageReturn, controlZ, lineFeed } from "./text-decoder.js";
import { endOfFile, type TextReader } from "./text-reader.js";

const space = 0x20;

export function endsLine(code: number): boolean {
  return code === lineFeed || code === carriageReturn || code === endOfFile;
}

export function readChar(reader: TextReader): string {
  const code = reader.peek();
  if (code !== endOfFile) reader.skip();
  return String.fromCharCode(code === endOfFile ? controlZ : code);
}

export function readString(reader: TextReader, capacity: number): string {
  let text = "";
  while (text.length < capacity && !endsLine(reader.peek())) text += readChar(reader);
  return text;
}

export function skipLine(reader: TextReader): void {
  while (!endsLine(reader.peek())) reader.skip();
  if (reader.peek() === carriageReturn) reader.skip();
  if (reader.peek() === lineFeed) reader.skip();
}

export function readNumber(
  reader: TextReader,
  scan: (text: string) => Scanned,
  label: string,
): number {
  while (reader.peek() !== endOfFile && reader.peek() <= space) reader.skip();
  let text = "";
  while (reader.peek() > space) text += readChar(reader);
  const { value, fault } = scan(text);
  if (fault === 0 || text === "") return value;
  throw new IoError(ioCodes.badNumber, `expected a number in ${label}, but found '${text}'`);
}
