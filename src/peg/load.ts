/** From grammar text to a parser, or to the source of one. */
import { plan, type PlanOptions } from "./compile/plan.js";
import { compileInProcess, type ModuleOptions, writeModule } from "./emit/module.js";
import { readGrammar } from "./notation/read.js";
import type { GrammarSyntax } from "./notation/syntax.js";
import type { Bindings, ParseOptions, Parser } from "./support/api.js";
import { defineParser } from "./support/parser.js";

/** A grammar's text, alone or with a path for messages. */
export type GrammarInput = string | { readonly text: string; readonly path: string };

interface CommonOptions {
  /** The grammars that this one calls or extends. */
  readonly grammars?: readonly GrammarInput[];
  /** Turning it off changes no result, but can make a parse take exponential time. */
  readonly memoise?: boolean;
  /** The rule that matches the end of a line; by default CRLF, LF or CR. */
  readonly newline?: string;
}

export interface LoadOptions<Value = unknown> extends CommonOptions, Bindings<Value> {}

export interface CompileOptions extends CommonOptions {
  /** The names of the user-defined parsers. */
  readonly parsers?: readonly string[];
}

export interface GenerateOptions extends CompileOptions, ModuleOptions {}

export interface LoadedGrammar<Value = unknown> extends Parser<Value> {
  /** A new parser, in which `rule` tries `expression` before or after what it did. */
  withAlternative(
    rule: string,
    where: "before" | "after",
    expression: string,
  ): LoadedGrammar<Value>;
}

export function read(input: GrammarInput): GrammarSyntax {
  return readGrammar(typeof input === "string" ? { text: input, path: undefined } : input);
}

export function planOptions(options: CompileOptions): PlanOptions {
  return {
    ...options,
    grammars: options.grammars?.map(read) ?? [],
    parsers: options.parsers ?? [],
  };
}

export function generateModule(grammar: GrammarInput, options: GenerateOptions = {}): string {
  return writeModule(plan(read(grammar), planOptions(options)), options);
}

export function loadGrammar<Value = unknown>(
  grammar: GrammarInput,
  options: LoadOptions<Value> = {},
): LoadedGrammar<Value> {
  const parsers = Object.keys(options.parsers ?? {});
  const actions = Object.keys(options.actions ?? {});
  const builders = Object.keys(options.builders ?? {});
  const settings = { ...planOptions({ ...options, parsers }), actions, builders };
  return load(read(grammar), settings, options);
}

export function load<Value>(
  syntax: GrammarSyntax,
  options: PlanOptions,
  bindings: Bindings<Value>,
): LoadedGrammar<Value> {
  const parser = defineParser(compileInProcess(plan(syntax, options)), bindings);
  return {
    name: parser.name,
    get rules() {
      return parser.rules;
    },
    ruleId: (name) => parser.ruleId(name),
    parse: (input, parseOptions?: ParseOptions) => parser.parse(input, parseOptions),
    withAlternative(rule, where, expression) {
      const added = `(${expression}\n)`;
      const body = where === "before" ? `${added} / super` : `super / ${added}`;
      const extension = read(`${syntax.name} extends ${syntax.name}:\n${rule} <- ${body}`);
      return load(extension, { ...options, grammars: [...options.grammars, syntax] }, bindings);
    },
  };
}
