/** What the `epc grammar` commands do. Loaded on demand, since it brings the grammar compiler. */
import { createRequire } from "node:module";
import path from "node:path";
import { generatedBanner } from "../peg/emit/module.js";
import { generateModule } from "../peg/load.js";
import { problemAt } from "../peg/notation/problems.js";
import type { Bindings, Parser } from "../peg/support/api.js";
import { inspectGrammar, type RuleReport } from "../peg/tools/inspect.js";
import { type GrammarTest, readTests, runTest } from "../peg/tools/tester.js";
import { isFile, readTextIfPresent, writeAtomically } from "../project/host/files.js";
import { withoutExtension } from "../project/host/paths.js";
import { UsageError } from "../project/host/usage-error.js";
import { counted } from "../source/counts.js";
import { exitCodes } from "./exit-codes.js";
import {
  type GrammarFileOptions,
  loadGrammarFile,
  readGrammarFiles,
  readTextFile,
} from "./grammar-files.js";
import { reportingProblems, reportProblem } from "./grammar-problems.js";
import { outputPath } from "./output-path.js";
import { print } from "./terminal.js";

function describeRule(rule: RuleReport): string {
  const traits = [
    rule.leftRecursion ? `${rule.leftRecursion} left recursion` : rule.recursive && "recursive",
    rule.head && "head",
    rule.canMatchEmpty && "can match empty",
    rule.loopsOnEmpty && "loops on an empty match",
    rule.memoised && "memoised",
    rule.calls.length > 0 && `calls ${rule.calls.join(", ")}`,
  ];
  return `${rule.name}: ${traits.filter(Boolean).join("; ") || "terminals only"}`;
}

export function checkGrammar(
  file: string,
  options: GrammarFileOptions & { readonly strict?: boolean; readonly rules?: boolean },
): void {
  const report = reportingProblems(() => inspectGrammar(...readGrammarFiles(file, options)));
  if (report === undefined) return;
  const { problems, rules, cycles } = report;
  problems.forEach(reportProblem);
  if (options.rules) print(rules.map((rule) => `${describeRule(rule)}\n`).join(""));
  for (const { kind, rules } of cycles) {
    print(`left recursion (${kind}): ${[...rules, rules[0]].join(" -> ")}\n`);
  }
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const totals = [
    ...(rules.length > 0 ? [counted(rules.length, "rule")] : []),
    counted(errors, "error"),
    counted(problems.length - errors, "warning"),
  ];
  print(`${file}: ${totals.join(", ")}\n`);
  if (options.strict ? problems.length > 0 : errors > 0) process.exitCode = exitCodes.sourceError;
}

interface CompileFlags extends GrammarFileOptions {
  readonly output?: string;
  readonly stdout?: boolean;
  readonly force?: boolean;
  readonly header?: string;
  readonly support?: string;
  readonly memo: boolean;
}

export function compileGrammar(file: string, options: CompileFlags): void {
  const { support, memo: memoise } = options;
  if (options.stdout && options.output !== undefined) {
    throw new UsageError("--stdout and --output cannot be used together");
  }
  const header = options.header === undefined ? undefined : readTextFile(options.header).text;
  const code = reportingProblems(() => {
    const [grammar, compileOptions] = readGrammarFiles(file, options);
    return generateModule(grammar, { ...compileOptions, header, support, memoise });
  });
  if (code === undefined) return;
  if (options.stdout) return print(code);
  const inputs = [file, options.with ?? [], options.header ?? []].flat();
  const output = outputPath(inputs, `${withoutExtension(path.basename(file))}.ts`, options.output);
  if (!options.force && isFile(output) && !readTextIfPresent(output)?.startsWith(generatedBanner)) {
    throw new UsageError(`'${output}' is not a generated parser; add --force to overwrite it`);
  }
  writeAtomically(output, code);
}

/** The bundled command cannot `import()` a file, but `require` loads ES modules too. */
function importBindings(file: string): Bindings {
  try {
    return createRequire(import.meta.url)(path.resolve(file)) as Bindings;
  } catch (error) {
    throw new UsageError(`cannot load '${file}': ${String(error).split("\n")[0]}`);
  }
}

/** An unknown rule, or an action that throws, fails its own test only. */
function outcomeOf(parser: Parser, test: GrammarTest): string | undefined {
  try {
    return runTest(parser, test);
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

export function testGrammar(
  file: string,
  testFile: string | undefined,
  options: GrammarFileOptions & { readonly bindings?: string },
): void {
  const bindings = options.bindings ? importBindings(options.bindings) : undefined;
  const parser = loadGrammarFile(file, options, bindings);
  if (parser === undefined) return;
  const source = readTextFile(testFile ?? `${withoutExtension(file)}.tests`);
  const tests = reportingProblems(() => readTests(source));
  if (tests === undefined) return;
  if (tests.length === 0) throw new UsageError(`'${source.path}' holds no tests`);
  let failed = 0;
  for (const test of tests) {
    const failure = outcomeOf(parser, test);
    if (failure === undefined) continue;
    failed++;
    reportProblem(problemAt(test.place, failure));
  }
  print(`${source.path}: ${tests.length - failed} passed, ${failed} failed\n`);
  if (failed > 0) process.exitCode = exitCodes.sourceError;
}
