/** Assertions about a grammar's trees, made from code or read from a file of tests. */
import { loadGrammar } from "../load.js";
import { refuse } from "../notation/problems.js";
import type { GrammarText, Place } from "../notation/syntax.js";
import type { ParseNode, Parser } from "../support/api.js";
import {
  isLike,
  patternReporting,
  patternRules,
  readPattern,
  readText,
  sideBySide,
  type TreePattern,
} from "./tree-pattern.js";

const testFileVersion = 1;

const testsGrammar = `Tests:
@File     <- _ Version (_ Test)* _
@Version  <- :'version' _ digits
@Test     <- (Name _)? Text _ Verdict
Verdict   <- 'parses'@Parses / 'fails'@Fails / ('like'@Like / 'unlike'@Unlike) _ Pattern
@Alone    <- _ Pattern _
${patternRules}`;

let testsParser: Parser | undefined;

function readWith(rule: string, source: GrammarText): ParseNode {
  testsParser ??= loadGrammar(testsGrammar);
  const options = { rule, complete: true, report: patternReporting };
  const { root, failure } = testsParser.parse(source.text, options);
  if (failure === undefined) return root.children[0];
  return refuse({ source, start: failure.offset, end: failure.offset + 1 }, failure.message);
}

export interface GrammarTest {
  /** Undefined for the first rule. */
  readonly rule: string | undefined;
  readonly input: string;
  readonly expects: "parses" | "fails" | "like" | "unlike";
  readonly pattern?: TreePattern;
}

export function readTests(source: GrammarText): (GrammarTest & { place: Place })[] {
  const [version, ...tests] = readWith("File", source).children;
  const placeOf = ({ start, end }: ParseNode): Place => ({ source, start, end });
  if (Number(version.matches[0]) > testFileVersion) {
    refuse(placeOf(version), `this epc reads tests up to version ${testFileVersion}`);
  }
  return tests.map((test) => {
    const named = test.children[0].rule === "Name";
    const [input, verdict, pattern] = test.children.slice(named ? 1 : 0);
    return {
      rule: named ? test.children[0].text : undefined,
      input: readText(input),
      expects: verdict.text as GrammarTest["expects"],
      pattern: pattern && readPattern(pattern),
      place: placeOf(input),
    };
  });
}

/** What is wrong, or undefined if the test passes. The rule must match the whole input. */
export function runTest(parser: Parser, test: GrammarTest): string | undefined {
  const { rule, input, expects, pattern } = test;
  const { root, failure } = parser.parse(input, { rule, complete: true });
  const quoted = JSON.stringify(input);
  if (failure !== undefined) {
    if (expects === "fails" && failure.kind === "syntax") return undefined;
    return `${quoted} does not parse: ${failure.line}:${failure.column}: ${failure.message}`;
  }
  if (expects === "fails") return `${quoted} parses, and should not`;
  const [tree] = root.children;
  if (pattern === undefined || isLike(tree, pattern) === (expects === "like")) return undefined;
  const relation = expects === "like" ? "is not like" : "should not be like";
  return `the tree of ${quoted} ${relation} the pattern\n${sideBySide(pattern, tree)}`;
}

export interface TesterOptions {
  /** The rule to test; the first by default. */
  readonly rule?: string;
  /** Add failures to `failures` rather than throw them. */
  readonly collect?: boolean;
}

export class GrammarTester {
  readonly failures: string[] = [];
  readonly #parser: Parser;
  readonly #options: TesterOptions;

  constructor(parser: Parser, options: TesterOptions = {}) {
    this.#parser = parser;
    this.#options = options;
  }

  assertLike(input: string, pattern: string): void {
    this.#assert(input, "like", pattern);
  }

  assertUnlike(input: string, pattern: string): void {
    this.#assert(input, "unlike", pattern);
  }

  #assert(input: string, expects: GrammarTest["expects"], text: string): void {
    const { rule, collect } = this.#options;
    const pattern = readPattern(readWith("Alone", { text, path: "pattern" }).children[0]);
    const failure = runTest(this.#parser, { rule, input, expects, pattern });
    if (failure === undefined) return;
    if (!collect) throw new Error(failure);
    this.failures.push(failure);
  }
}
