/** `epc/peg`: the PEG engine. docs/peg.md is its reference. */
export type * from "./support/api.js";
export { generateModule, loadGrammar } from "./load.js";
export type {
  CompileOptions,
  GenerateOptions,
  GrammarInput,
  LoadedGrammar,
  LoadOptions,
} from "./load.js";
export { GrammarError, type GrammarProblem } from "./notation/problems.js";
export * from "./combinators/index.js";
export type { Cycle, LeftRecursionKind } from "./tools/cycles.js";
export { type HtmlOptions, treeToHtml } from "./tools/html.js";
export { type GrammarReport, inspectGrammar, type RuleReport } from "./tools/inspect.js";
export { collapseChains, type PrintOptions, printTree } from "./tools/print-tree.js";
export { GrammarTester, type TesterOptions } from "./tools/tester.js";
export { traceTo } from "./tools/trace.js";
