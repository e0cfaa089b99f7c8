/** Finds where what a program did first departs from what was expected. */
import { isUtf8 } from "node:buffer";
import { nameAmong, type Behaviour, type Expectation } from "./cases.js";
import { compiledPattern, type Rules } from "./rules.js";

/** `null` stands for the end of the file. */
export type ContentDifference =
  | {
      readonly kind: "line";
      readonly line: number;
      readonly expected: string | null;
      readonly actual: string | null;
    }
  | {
      readonly kind: "byte";
      /** Counted from 0. The bytes from there on are given in hexadecimal. */
      readonly offset: number;
      readonly expected: string | null;
      readonly actual: string | null;
    };

/** Without a `file`, a difference of content is in the standard output. */
export type Difference =
  | (ContentDifference & { readonly file?: string })
  | { readonly kind: "missing" | "unexpected"; readonly file: string }
  | { readonly kind: "exit"; readonly expected: number | "nonzero"; readonly actual: number };

const bytesShown = 8;

function byteDifference(expected: Buffer, actual: Buffer): ContentDifference {
  let offset = 0;
  while (offset < expected.length && expected[offset] === actual[offset]) offset++;
  const shown = (bytes: Buffer): string | null =>
    bytes.toString("hex", offset, offset + bytesShown).replace(/..(?!$)/g, "$& ") || null;
  return { kind: "byte", offset, expected: shown(expected), actual: shown(actual) };
}

/** Bell, backspace, tab, line ends, form feed, Ctrl-Z and escape belong to text. */
function isText(bytes: Buffer): boolean {
  return bytes.every(
    (byte) => byte >= 32 || (byte >= 7 && byte <= 13) || byte === 26 || byte === 27,
  );
}

/** Windows PowerShell redirects output as UTF-16, and Notepad may put a mark before UTF-8. */
function asWritten(expected: Buffer, actual: Buffer): Buffer {
  const onlyExpectedStarts = (mark: string): boolean =>
    expected.toString("hex", 0, 3).startsWith(mark) &&
    !actual.toString("hex", 0, 3).startsWith(mark);
  if (onlyExpectedStarts("fffe")) return Buffer.from(expected.toString("utf16le", 2));
  return onlyExpectedStarts("efbbbf") ? expected.subarray(3) : expected;
}

/** One character for each byte, so that no two bytes read as the same. Lines keep their ends. */
function linesOf(bytes: Buffer, { exact }: Rules): string[] {
  const whole = bytes.toString("latin1");
  const body = whole.endsWith("\x1a") ? whole.slice(0, -1) : whole;
  return (exact ? whole : body.replaceAll("\r\n", "\n")).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function encodingOf(line: string): "utf8" | "latin1" {
  return isUtf8(Buffer.from(line, "latin1")) ? "utf8" : "latin1";
}

function decoded(line: string): string {
  return Buffer.from(line, "latin1").toString(encodingOf(line));
}

/** A real has a point or an exponent. Its padding goes with it, since a sign may take a space. */
const real = /(?<! ) *[-+]?(?<![\d.])\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)(?!\.?\d)/gi;

/** Stands where something was taken out of a line. No text holds it. */
const gap = "\0";

function lineMatcher(rules: Rules): (expected: string, actual: string) => boolean {
  const { tolerance = 0, absoluteTolerance = 0, ignore = [] } = rules;
  const hasMargin = rules.tolerance !== undefined || rules.absoluteTolerance !== undefined;
  const patterns = ignore.map(compiledPattern);
  const masked = (line: string): string => {
    const text = line.replace(/\r?\n$/, "");
    const encoding = encodingOf(text);
    const rest = patterns.reduce((left, pattern) => left.replace(pattern, gap), decoded(text));
    // Back to bytes, since the same letters in another encoding are a difference.
    return Buffer.from(rest, encoding).toString("latin1") + line.slice(text.length);
  };
  const realsIn = (line: string): number[] => (line.match(real) ?? []).map(Number);
  const areClose = (a: number, b: number): boolean =>
    a === b ||
    (Number.isFinite(a - b) &&
      Math.abs(a - b) <=
        Math.max(absoluteTolerance, tolerance * Math.max(Math.abs(a), Math.abs(b))));
  return (expectedLine, actualLine) => {
    if (expectedLine === actualLine) return true;
    const [expected, actual] = [masked(expectedLine), masked(actualLine)];
    if (expected === actual) return true;
    if (!hasMargin || expected.replace(real, gap) !== actual.replace(real, gap)) return false;
    const found = realsIn(actual);
    return realsIn(expected).every((value, i) => areClose(value, found[i]));
  };
}

export function contentDifference(
  recorded: Buffer,
  actual: Buffer,
  rules: Rules,
): ContentDifference | undefined {
  if (recorded.equals(actual)) return undefined;
  const expected = rules.exact ? recorded : asWritten(recorded, actual);
  if (!isText(expected) || !isText(actual)) return byteDifference(recorded, actual);
  const [wanted, found] = [linesOf(expected, rules), linesOf(actual, rules)];
  const matches = lineMatcher(rules);
  for (let i = 0; i < Math.max(wanted.length, found.length); i++) {
    if (i < wanted.length && i < found.length && matches(wanted[i], found[i])) continue;
    const [a, b] = [wanted.at(i), found.at(i)].map((line) => (line ? decoded(line) : null));
    if (a === b) return byteDifference(recorded, actual);
    return { kind: "line", line: i + 1, expected: a, actual: b };
  }
  return undefined;
}

/** The first difference of the output and of each file, and that of the exit code. */
export function differences(expected: Expectation, actual: Behaviour, rules: Rules): Difference[] {
  const found: Difference[] = [];
  const inOutput = contentDifference(expected.output, actual.output, rules);
  if (inOutput) found.push(inOutput);
  const unclaimed = new Map([...actual.files].filter(([name]) => !expected.files.has(name)));
  for (const [file, bytes] of expected.files) {
    const name = actual.files.has(file) ? file : nameAmong(unclaimed, file);
    if (name === undefined) {
      found.push({ kind: "missing", file });
      continue;
    }
    unclaimed.delete(name);
    const difference = contentDifference(bytes, actual.files.get(name)!, rules);
    if (difference) found.push({ ...difference, file });
  }
  for (const file of unclaimed.keys()) found.push({ kind: "unexpected", file });
  const { exitCode } = actual;
  if (expected.exitCode === "nonzero" ? exitCode === 0 : exitCode !== expected.exitCode) {
    found.push({ kind: "exit", expected: expected.exitCode, actual: exitCode });
  }
  return found;
}
