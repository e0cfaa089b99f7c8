/** `epc/peg`: the PEG engine. docs/peg.md is its reference. */
export type * from "./support/api.js";
export { generateModule, loadGrammar } from "./load.js";
export type { GenerateOptions, GrammarInput, LoadedGrammar, LoadOptions } from "./load.js";
export { GrammarError, type GrammarProblem } from "./notation/problems.js";
