/** The work of `epc tree`, as a task, since deep input needs a thread with a large stack. */
import path from "node:path";
import type { ParseNode, RuleSource, Tracer } from "../peg/support/api.js";
import { printTree } from "../peg/tools/print-tree.js";
import { traceTo } from "../peg/tools/trace.js";
import { type CheckRequest, readerFor, translateOwnUnits } from "../project/compile.js";
import { type Finding, findingsOf, isError } from "../project/output/findings.js";
import { importableStem } from "../project/output/names.js";
import { askForLargeStack, type Task } from "../project/host/threads.js";
import { pascalTreePage } from "../project/output/tree-page.js";
import { UsageError } from "../project/host/usage-error.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { SourceFile } from "../source/source-file.js";
import { parsePascalTree } from "../syntax/parse.js";
import { treeJson } from "../viewer/json.js";
import { treePage } from "../viewer/page.js";
import { printError } from "./terminal.js";

export interface TreeFlags {
  readonly format: "html" | "text" | "json";
  readonly typescript: boolean;
  readonly trivia?: boolean;
  readonly grammar?: string;
  readonly with?: readonly string[];
  readonly rule?: string;
  readonly trace?: boolean;
  readonly traceRule?: readonly string[];
}

interface TreeRequest extends CheckRequest {
  readonly flags: TreeFlags;
}

interface TreeOutcome {
  /** Absent if the source or the grammar could not be read. */
  readonly text?: string;
  readonly findings: readonly Finding[];
  /** There was an error that is not among the findings, and it has been printed. */
  readonly failed?: boolean;
  readonly note?: string;
}

export const treeTask: Task<TreeRequest, TreeOutcome> = {
  name: "tree",
  async run(request) {
    const diagnostics: Diagnostic[] = [];
    const source = readerFor(request).decode(request.file, (found) => void diagnostics.push(found));
    if (!source) return { findings: findingsOf(diagnostics) };
    const { grammar } = request.flags;
    return grammar === undefined
      ? pascalTree(source, request)
      : grammarTree(source, grammar, request.flags);
  },
};

async function pascalTree(source: SourceFile, request: TreeRequest): Promise<TreeOutcome> {
  const { flags } = request;
  const reader = readerFor(request);
  const { diagnostics } = reader.parse(request.file);
  const findings = findingsOf(diagnostics);
  const readInclude = reader.includeReader(() => {});
  const tree = tracing(flags, (trace) =>
    parsePascalTree(source, reader.settings, readInclude, trace),
  );
  requireRules(flags.traceRule ?? [], tree.rules);
  if (flags.format !== "html") return { text: plainForm(tree.result.root, flags), findings };
  if (!flags.typescript || findings.some(isError)) {
    return { text: pascalTreePage(tree, { diagnostics }), findings };
  }

  const output = `${importableStem(path.basename(request.file))}.ts`;
  const translation = await translateOwnUnits({ ...request, output });
  const translates = !translation.diagnostics.some(({ severity }) => severity === "error");
  return {
    text: pascalTreePage(tree, translation),
    findings,
    note: translates
      ? undefined
      : "the file parses, but has errors; the page lists them in place of the TypeScript",
  };
}

async function grammarTree(
  source: SourceFile,
  grammar: string,
  flags: TreeFlags,
): Promise<TreeOutcome> {
  const { loadGrammarFile } = await import("./grammar-files.js");
  const { reportFailure } = await import("./grammar-problems.js");
  const parser = loadGrammarFile(grammar, flags);
  if (!parser) return { findings: [], failed: true };
  const { rules } = parser;
  requireRules([flags.rule ?? [], flags.traceRule ?? []].flat(), rules);
  const { root, failure } = tracing(flags, (trace) =>
    parser.parse(source.text, { rule: flags.rule, complete: true, trace }),
  );
  if (failure?.kind === "depth") askForLargeStack();
  if (failure) reportFailure(source.path, failure);
  const problems = failure
    ? [
        {
          severity: "error",
          start: failure.offset,
          end: failure.offset,
          message: failure.message,
        } as const,
      ]
    : [];
  const text =
    flags.format === "html"
      ? treePage(path.basename(source.path), {
          source: source.text,
          root,
          rules,
          problems,
        })
      : plainForm(root, flags);
  return { text, findings: [], failed: failure !== undefined };
}

function plainForm(root: ParseNode, { format, trivia }: TreeFlags): string {
  return format === "json" ? treeJson(root) : printTree(root, { trivia });
}

function requireRules(names: readonly string[], rules: readonly RuleSource[]): void {
  const unknown = names.find((name) => !rules.some((rule) => rule.name === name));
  if (unknown !== undefined) throw new UsageError(`the grammar has no rule '${unknown}'`);
}

/** A trace can run to millions of lines, so it is printed as it comes, a block at a time. */
function tracing<Result>(
  { trace, traceRule }: TreeFlags,
  parse: (tracer: Tracer | undefined) => Result,
): Result {
  if (!trace && !traceRule) return parse(undefined);
  let block = "";
  const log = (line: string): void => {
    block += `${line}\n`;
    if (block.length < 65536) return;
    printError(block);
    block = "";
  };
  const result = parse(traceTo(log, traceRule));
  printError(block);
  return result;
}
