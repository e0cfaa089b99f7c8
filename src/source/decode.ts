/** Bytes to text. Line ends, tabs and a final Ctrl-Z are kept; only a byte order mark is dropped. */
import { Buffer, isUtf8 } from "node:buffer";
import { decodeAs, isKnownEncoding } from "./code-pages.js";
import { defineError, defineWarning, type Report } from "./diagnostic.js";
import { SourceFile, type Span } from "./source-file.js";

export const maxSourceBytes = 64 * 1024 * 1024;

export const sourceTooLarge = defineError("E0001", undefined, () => ({
  message: `the source is larger than the limit of ${maxSourceBytes / 1024 / 1024} MB`,
  hint: "Split it into modules.",
}));
const binaryFile = defineError("E0002", undefined, () => "this is a binary file, not Pascal text");
const unknownEncoding = defineError("E0003", undefined, (name: string) => ({
  message: `'${name}' is not a known encoding`,
  hint: "Some known ones are utf-8, latin1, windows-1252, cp437 and cp850.",
}));
const invalidBytes = defineError("E0004", undefined, (encoding: string) => ({
  message: `these bytes are not valid ${encoding}`,
  hint: "Name the file's character set with --encoding, or save the file again as UTF-8.",
}));
const mixedEncodings = defineWarning("W0001", undefined, () => ({
  message:
    "this looks like UTF-8, but other parts of the file are not, so it is read as Windows-1252",
  hint: "Save the whole file in one encoding, or name the right one with --encoding.",
}));

const byteOrderMarks: readonly (readonly [string, readonly number[]])[] = [
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-32LE", [0xff, 0xfe, 0, 0]],
  ["UTF-32BE", [0, 0, 0xfe, 0xff]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
];

/** How much of a file's start decides whether it is text. */
const sampleSize = 8192;

/** A byte order mark overrules `encoding`. With neither, the bytes decide. */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
  encoding: string | undefined,
  report: Report,
): SourceFile | undefined {
  const wholeFile: Span = { file: new SourceFile(path, ""), start: 0, end: 0 };
  if (bytes.length > maxSourceBytes) return void report(sourceTooLarge(wholeFile));
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    return void report(unknownEncoding(wholeFile, encoding));
  }
  const declared = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sample = buffer.subarray(0, sampleSize);
  if (looksBinary(declared ? decodeAs(sample, declared) : sample.toString("latin1"))) {
    return void report(binaryFile(wholeFile));
  }
  if (declared === undefined) return decodeUnmarked(path, buffer, report);

  const file = new SourceFile(path, decodeAs(buffer, declared), declared);
  const start = file.text.indexOf("\ufffd");
  const isWrittenOut =
    /^utf-?(16|32)/i.test(declared) || (/^utf-?8$/i.test(declared) && isUtf8(bytes));
  if (start < 0 || isWrittenOut) return file;
  return void report(invalidBytes({ file, start, end: start + 1 }, declared));
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return byteOrderMarks.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
}

/** Pascal is mostly ASCII, so in UTF-16 most high bytes are zero and hardly any low ones. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, sampleSize);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i & 1]++;
  const [even, odd] = zeros;
  if (odd > length / 4 && even < odd / 16) return "UTF-16LE";
  if (even > length / 4 && odd < even / 16) return "UTF-16BE";
  return undefined;
}

function looksBinary(sample: string): boolean {
  // Old systems fill a file's last block with Ctrl-Z or NUL.
  let length = sample.length;
  while (length > 0 && (sample[length - 1] === "\0" || sample[length - 1] === "\x1a")) length--;
  if (length === 0) return sample.includes("\0");
  let weight = 0;
  for (let i = 0; i < length; i++) {
    const code = sample.charCodeAt(i);
    if (code === 0) weight += 4;
    else if (code < 7 || (code > 13 && code < 26) || (code > 27 && code < 32)) weight++;
  }
  return weight > 4 && weight > length / 20;
}

function decodeUnmarked(path: string, buffer: Buffer, report: Report): SourceFile {
  if (isUtf8(buffer)) return new SourceFile(path, buffer.toString("utf8"));
  const latin1 = buffer.toString("latin1");
  // Windows-1252 differs from Latin-1 only here. The five bytes it leaves open keep their number.
  const text = latin1.replace(/[\x80-\x9f]/g, (char) =>
    decodeAs(Uint8Array.of(char.charCodeAt(0)), "windows-1252").replace("\ufffd", char),
  );
  const file = new SourceFile(path, text, "windows-1252");
  const start = latin1.search(/\xc3[\x80-\xaf]/);
  if (start >= 0) report(mixedEncodings({ file, start, end: start + 2 }));
  return file;
}
