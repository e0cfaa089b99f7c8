/**
 * The library: Pascal in strings, TypeScript and diagnostics out as data. It reads no source from
 * the disk and writes nothing. See docs/api.md. Everything exported here must keep working.
 */
import path from "node:path";
import type { ParseNode } from "./peg/support/api.js";
import { checkTask, readerFor, translateTask, type CheckRequest } from "./project/compile.js";
import { findingsOf, isError, type Finding } from "./project/output/findings.js";
import { optionsFrom, validEntries, type OptionKey } from "./project/options/option-rules.js";
import type { LanguageOptions, OutputOptions } from "./project/options/options.js";
import { importableStem } from "./project/output/names.js";
import { runtimeFiles } from "./project/output/runtime-copy.js";
import { perform } from "./project/host/threads.js";
import type { Diagnostic as FullDiagnostic } from "./source/diagnostic.js";
import type { DiagnosticJson } from "./source/render.js";
import { parsePascal, parsePascalTree } from "./syntax/parse.js";

export type Diagnostic = DiagnosticJson;

export interface CheckOptions extends LanguageOptions {
  /** The name of the source in diagnostics and outputs; `main.pas` by default. */
  readonly fileName?: string;
  /** The texts of modules, include files and preludes, by file name. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface TranslateOptions extends CheckOptions, OutputOptions {}

export interface CheckResult {
  /** No diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface TranslateResult extends CheckResult {
  /** The TypeScript of the source itself. Absent after an error, unless `partial` made a stub of it. */
  readonly code: string | undefined;
  /** Every output by its path: `code`, the modules it imports, source maps and the runtime. */
  readonly files: Readonly<Record<string, string>>;
}

export interface ParseResult extends CheckResult {
  /** The lossless parse tree. Absent if the source could not be parsed. */
  readonly tree: ParseNode | undefined;
}

/** The settings that concern files on a disk. */
const commandLineOnly: readonly OptionKey[] = [
  "encoding",
  "importDirs",
  "include",
  "exclude",
  "trees",
];

function requestFor(
  source: string,
  { fileName = "main.pas", files, ...rest }: TranslateOptions,
): CheckRequest {
  const texts = { ...files, [fileName]: source };
  const stranger = Object.keys(texts).find((name) => typeof texts[name] !== "string");
  if (stranger !== undefined) throw new TypeError(`the text of '${stranger}' must be a string`);
  const entries = validEntries(rest, "options");
  const misplaced = entries.find(([key]) => commandLineOnly.includes(key));
  if (misplaced) throw new TypeError(`options: '${misplaced[0]}' is for the command line alone`);
  const importDirs = [...new Set(Object.keys(texts).map((name) => path.dirname(name)))];
  return {
    file: fileName,
    texts,
    options: { ...optionsFrom(entries), importDirs },
  };
}

function resultOf(findings: readonly Finding[]): CheckResult {
  return { ok: !findings.some(isError), diagnostics: findings.map(({ diagnostic }) => diagnostic) };
}

/** Translates a program or module, and the modules that it imports from `options.files`. */
export async function translate(
  source: string,
  options: TranslateOptions = {},
): Promise<TranslateResult> {
  const request = requestFor(source, options);
  const output = `${importableStem(path.basename(request.file))}.ts`;
  const { findings, files, libraries } = await perform(translateTask, { ...request, output });
  const all = files.length > 0 ? [...files, ...runtimeFiles(request.options, libraries)] : [];
  return {
    ...resultOf(findings),
    code: files.at(0)?.text,
    files: Object.fromEntries(all.map((file) => [file.path, file.text])),
  };
}

/** Finds the errors of a program or module, and of the modules that it imports. */
export async function check(source: string, options: CheckOptions = {}): Promise<CheckResult> {
  return resultOf(await perform(checkTask, requestFor(source, options)));
}

/** Reads the syntax alone. */
export function parse(source: string, options: CheckOptions = {}): ParseResult {
  const request = requestFor(source, options);
  const reader = readerFor(request);
  const diagnostics: FullDiagnostic[] = [];
  const report = (diagnostic: FullDiagnostic): void => void diagnostics.push(diagnostic);
  const file = reader.decode(request.file)!;
  parsePascal(file, reader.settings, report, reader.includeReader(report));
  const { result } = parsePascalTree(
    file,
    reader.settings,
    reader.includeReader(() => {}),
  );
  return { ...resultOf(findingsOf(diagnostics)), tree: result.ok ? result.root : undefined };
}
