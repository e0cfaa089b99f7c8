/** Reading grammars from files, and reporting what is wrong with them or with their input. */
import fs from "node:fs";
import path from "node:path";
import colors from "picocolors";
import { type CompileOptions, load, planOptions, read } from "../peg/load.js";
import { GrammarError, type GrammarProblem } from "../peg/notation/problems.js";
import { expressionsOf } from "../peg/notation/syntax.js";
import type { Action, Bindings, ParseFailure, Parser } from "../peg/support/api.js";
import { isFile, readBytes } from "../project/files.js";
import { accessing } from "../project/usage-error.js";
import { excerpt, printable } from "../source/excerpt.js";
import { exitCodes } from "./exit-codes.js";
import { printError, useColor } from "./terminal.js";

export interface GrammarFileOptions {
  readonly with?: readonly string[];
  readonly parser?: readonly string[];
  readonly newline?: string;
}

interface TextFile {
  readonly text: string;
  readonly path: string;
}

export function readTextFile(file: string): TextFile {
  return { text: new TextDecoder().decode(readBytes(file)), path: file };
}

/** The grammar, and the options that give it the others that it needs. */
export function readGrammarFiles(
  file: string,
  options: GrammarFileOptions,
): [TextFile, CompileOptions] {
  const grammar = readTextFile(file);
  const named = options.with?.map(readTextFile) ?? [];
  const grammars = [...neighboursOf([grammar, ...named]), ...named];
  return [grammar, { grammars, parsers: options.parser, newline: options.newline }];
}

const comments = /#.*/g;

function nameInHeader({ text }: TextFile): string | undefined {
  return /^\s*(\w+)/.exec(text.replace(comments, ""))?.[1];
}

/** The .peg files beside the first whose grammars are named, and not as rules, in those given. */
function neighboursOf(given: readonly TextFile[]): TextFile[] {
  const folder = path.dirname(given[0].path);
  const candidates = accessing("read", folder, () => fs.readdirSync(folder))
    .sort()
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith(".peg") && isFile(file))
    .map(readTextFile);
  const found = [...given];
  for (const user of found) {
    const { base, definitions } = read(user);
    const references = definitions.flatMap(expressionsOf).flatMap((each) => {
      if (each.kind !== "reference") return [];
      return (
        each.qualifier?.name ??
        (definitions.some(({ name }) => name === each.name) ? [] : each.name)
      );
    });
    for (const name of new Set([base, ...references])) {
      if (name === undefined || found.some((each) => nameInHeader(each) === name)) continue;
      found.push(...candidates.filter((each) => nameInHeader(each) === name).slice(0, 1));
    }
  }
  return found.slice(given.length);
}

/** Runs `work`; if a grammar is at fault, says so, sets the exit code and returns undefined. */
export function reportingProblems<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    error.problems.forEach(reportProblem);
    process.exitCode = exitCodes.sourceError;
    return undefined;
  }
}

/** Without `bindings`, actions leave their nodes as they are, and a note says so. */
export function loadGrammarFile(
  file: string,
  options: GrammarFileOptions = {},
  bindings?: Bindings,
): Parser | undefined {
  return reportingProblems(() => {
    const [grammar, compileOptions] = readGrammarFiles(file, options);
    const syntax = read(grammar);
    const settings = planOptions({
      ...compileOptions,
      parsers: Object.keys(bindings?.parsers ?? {}),
    });
    if (bindings !== undefined) {
      return load(syntax, { ...settings, actions: Object.keys(bindings.actions ?? {}) }, bindings);
    }
    const names = [syntax, ...settings.grammars]
      .flatMap(({ definitions }) => definitions.flatMap(expressionsOf))
      .flatMap((each) => (each.kind === "actions" ? each.names : []));
    const actions = Object.fromEntries(
      names.map((name): [string, Action] => [name, (node) => node]),
    );
    const parser = load(syntax, settings, { actions });
    if (names.length > 0) {
      printError(
        `${printable(file)}: note: actions are not run: ${Object.keys(actions).join(", ")}\n`,
      );
    }
    return parser;
  });
}

export function reportProblem(problem: GrammarProblem): void {
  const { path = "", line, column, offset, end, severity, message, lineText } = problem;
  const { bold, red, yellow, blue } = colors.createColors(useColor());
  const accent = severity === "error" ? red : yellow;
  const place = bold(`${printable(path)}:${line}:${column}:`);
  const [summary, ...details] = message.split("\n").map(printable);
  const lines = [`${place} ${bold(accent(`${severity}:`))} ${bold(summary)}`];
  if (lineText !== "") {
    const start = [...lineText].slice(0, column - 1).join("").length;
    const { text, indent, length } = excerpt(lineText, start, start + end - offset);
    const marker = " ".repeat(indent) + accent("^".repeat(length));
    lines.push(
      `${blue(` ${line} |`)} ${text}`,
      `${blue(` ${" ".repeat(`${line}`.length)} |`)} ${marker}`,
    );
  }
  printError([...lines, ...details.map((detail) => `    ${detail}`), ""].join("\n"));
}

/** Reports that the input in `file` does not parse, and sets the exit code. */
export function reportFailure(file: string, failure: ParseFailure): void {
  reportProblem({ ...failure, severity: "error", path: file, end: failure.offset + 1 });
  process.exitCode = exitCodes.sourceError;
}
