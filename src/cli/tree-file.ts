/** Writes a tree as text or JSON. These forms carry no checksum, so an old one is known by its form. */
import { isFile, readTextIfPresent, writeAtomically } from "../project/host/files.js";
import { UsageError } from "../project/host/usage-error.js";

const quoted = String.raw`"(?:[^"\\]|\\.)*"`;
const node = String.raw`[\w.]+(?:\(.*\))? \d+:\d+(?: \(failed\))?(?: ${quoted})*`;
const textLine = new RegExp(
  String.raw`^(?:${node}| +(?:\(\d+\) )?(?:${node}|(?:trivia )?${quoted}))$`,
);
const jsonLine = /^\{"kind":"\w+",.*[[}],?$/s;

function isTree(text: string): boolean {
  const [first, ...rest] = text.trimEnd().split(/\r?\n/);
  if (first === '{"version":1,"root":') return rest.every((line) => jsonLine.test(line));
  const isBelowRoot = (line: string): boolean => line.startsWith(" ") && textLine.test(line);
  return /^\S+ 1:1\b/.test(first) && textLine.test(first) && rest.every(isBelowRoot);
}

export function writeTreeFile(file: string, text: string, force: boolean): void {
  const existing = !force && isFile(file) && readTextIfPresent(file);
  if (existing && !isTree(existing)) {
    throw new UsageError(
      `'${file}' is not a tree as epc writes one; move it away, or overwrite it with --force`,
    );
  }
  writeAtomically(file, text);
}
