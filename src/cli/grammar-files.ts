/** Reading a grammar from its file, with the others that it needs. */
import fs from "node:fs";
import path from "node:path";
import { type CompileOptions, load, planOptions, read } from "../peg/load.js";
import { expressionsOf } from "../peg/notation/syntax.js";
import type { Action, Bindings, Parser } from "../peg/support/api.js";
import { isFile, readText } from "../project/host/files.js";
import { accessing } from "../project/host/usage-error.js";
import { printable } from "../source/excerpt.js";
import { reportingProblems } from "./grammar-problems.js";
import { printError } from "./terminal.js";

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
  return { text: readText(file), path: file };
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
      const actions = Object.keys(bindings.actions ?? {});
      const builders = Object.keys(bindings.builders ?? {});
      return load(syntax, { ...settings, actions, builders }, bindings);
    }
    const expressions = [syntax, ...settings.grammars].flatMap(({ definitions }) =>
      definitions.flatMap(expressionsOf),
    );
    const names = expressions.flatMap((each) => (each.kind === "actions" ? each.names : []));
    // Builders change no tree, so leaving them out needs no note.
    const builders = Object.fromEntries(
      expressions.flatMap((each) => (each.kind === "build" ? [[each.name, () => undefined]] : [])),
    );
    const actions = Object.fromEntries(
      names.map((name): [string, Action] => [name, (node) => node]),
    );
    const parser = load(syntax, settings, { actions, builders });
    if (names.length > 0) {
      printError(
        `${printable(file)}: note: actions are not run: ${Object.keys(actions).join(", ")}\n`,
      );
    }
    return parser;
  });
}
