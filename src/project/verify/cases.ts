/** A case is a plain folder. Its names fit DOS and ignore letter case, so any machine can fill one. */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { readText, writeAtomically } from "../host/files.js";
import { portable, withForwardSlashes } from "../host/paths.js";
import { accessing, UsageError } from "../host/usage-error.js";
import { rulesFor, rulesName, type Rules } from "./rules.js";
import { wordsOf } from "./words.js";

const partNames = {
  args: "args.txt",
  input: "input.txt",
  before: "before",
  output: "output.txt",
  after: "after",
  deleted: "deleted.txt",
  exit: "exit.txt",
} as const;

type Part = keyof typeof partNames;

export interface Case {
  readonly folder: string;
  /** The paths of the parts that are there. */
  readonly parts: Readonly<Partial<Record<Part, string>>>;
  readonly args: readonly string[];
  readonly rules: Rules;
}

/** By path, with `/`. */
export type Files = ReadonlyMap<string, Buffer>;

/** All that a run of a program leaves behind. */
export interface Behaviour {
  readonly output: Buffer;
  readonly files: Files;
  readonly exitCode: number;
}

export interface Expectation extends Omit<Behaviour, "exitCode"> {
  /** Compilers disagree on the code of a run-time error. */
  readonly exitCode: number | "nonzero";
}

function partNamed(name: string): Part | undefined {
  return (Object.keys(partNames) as Part[]).find((part) => partNames[part] === name.toLowerCase());
}

/** DOS editors end a file with Ctrl-Z. */
function typedText(file: string | undefined): string {
  return file === undefined ? "" : readText(file).split("\x1a")[0].trim();
}

/** A folder is a case if it holds a part of one, or no further folder. */
export function findCases(folder: string, flags: Rules, onNote: (note: string) => void): Case[] {
  const names = accessing("read", folder, () => fs.readdirSync(folder))
    .filter((name) => !name.startsWith("."))
    .sort();
  const at = (name: string): string => path.join(folder, name);
  const inner = names.filter((name) =>
    accessing("read", at(name), () => fs.statSync(at(name)).isDirectory()),
  );
  if (inner.length > 0 && !names.some(partNamed)) {
    return inner.flatMap((name) => findCases(at(name), flags, onNote));
  }
  const parts: Partial<Record<Part, string>> = {};
  for (const name of names) {
    const part = partNamed(name);
    if (part) parts[part] = at(name);
    else if (name !== rulesName && !/^readme\b/i.test(name)) {
      onNote(`'${at(name)}' is not used; a case has ${Object.values(partNames).join(", ")}`);
    }
  }
  const args = wordsOf(typedText(parts.args), `'${parts.args}'`);
  return [
    { folder: portable(path.join(folder, ".")), parts, args, rules: rulesFor(folder, flags) },
  ];
}

/** Every file below a folder, but for those that the rules leave out. */
export function filesIn(folder: string | undefined, { ignoreFiles = [] }: Rules): Files {
  if (folder === undefined) return new Map();
  const ignore = ignoreFiles
    .map(withForwardSlashes)
    .map((pattern) => (pattern.includes("/") ? pattern : `**/${pattern}`));
  const names = globSync("**", { cwd: folder, dot: true, caseSensitiveMatch: false, ignore });
  return new Map(names.sort().map((name) => [name, bytesOf(path.join(folder, name))]));
}

function bytesOf(file: string): Buffer {
  return accessing("read", file, () => fs.readFileSync(file));
}

/** The name that `files` has for a file. DOS and Windows may have spelt it in other letters. */
export function nameAmong(files: Files, name: string): string | undefined {
  if (files.has(name)) return name;
  return [...files.keys()].find((other) => other.toLowerCase() === name.toLowerCase());
}

function exitCodeIn(file: string | undefined): Expectation["exitCode"] {
  const text = typedText(file);
  if (/^nonzero$/i.test(text)) return "nonzero";
  if (/^\d*$/.test(text)) return Number(text);
  throw new UsageError(`'${file}' must hold a number, or the word nonzero`);
}

/** None until the case is recorded or filled in. A file that it does not mention must not change. */
export function expectationOf({ parts, rules }: Case): Expectation | undefined {
  if (parts.output === undefined) return undefined;
  const before = filesIn(parts.before, rules);
  const files = new Map(before);
  for (const line of typedText(parts.deleted).split(/[\r\n]+/)) {
    files.delete(nameAmong(before, withForwardSlashes(line.trim())) ?? "");
  }
  const after = filesIn(parts.after, rules);
  for (const [name, bytes] of after) {
    const earlier = nameAmong(before, name);
    files.set(earlier === undefined || after.has(earlier) ? name : earlier, bytes);
  }
  return { output: bytesOf(parts.output), files, exitCode: exitCodeIn(parts.exit) };
}

/** The output goes first and comes last, so a case whose recording was cut short is unrecorded. */
export function record(
  { folder, parts, rules }: Case,
  { output, files, exitCode }: Behaviour,
): void {
  for (const earlier of [parts.output, parts.after, parts.deleted, parts.exit]) {
    if (earlier) accessing("remove", earlier, () => fs.rmSync(earlier, { recursive: true }));
  }
  const write = (part: Part, content: string | Buffer, name = ""): void =>
    writeAtomically(path.join(folder, partNames[part], name), content);
  const before = filesIn(parts.before, rules);
  for (const [name, bytes] of files) {
    if (!before.get(name)?.equals(bytes)) write("after", bytes, name);
  }
  const deleted = [...before.keys()].filter((name) => !files.has(name));
  if (deleted.length > 0) write("deleted", `${deleted.join("\n")}\n`);
  if (exitCode !== 0) write("exit", `${exitCode}\n`);
  write("output", output);
}
