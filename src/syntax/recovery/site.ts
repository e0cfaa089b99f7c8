/** The surroundings of a syntax error, in a text whose comments are blanked out. */
import { anyOf, stringPattern, type LexicalRules } from "../../language/lexical-rules.js";
import type { ParseFailure } from "../../peg/support/index.js";
import { expectedAt } from "./expectations.js";

export interface Token {
  readonly start: number;
  readonly end: number;
  /** In lower case; empty at the end of the file. Any string is `''`, or `'` if it is not closed. */
  readonly key: string;
  readonly startsLine: boolean;
}

export interface Site {
  readonly rules: LexicalRules;
  readonly text: string;
  /** The nearest first. */
  readonly before: readonly Token[];
  readonly found: Token;
  readonly after: readonly Token[];
  /** Tokens, and phrases such as "an expression". */
  readonly expected: readonly string[];
  readonly openRules: ParseFailure["stack"];
}

const wordsAndSymbols = /\d+(?:\.\d+)?(?:e[-+]?\d+)?|\w+|:=|::|\.\.|<[=>]|>[=<]|=>|\*\*/;

/** Splits text only to quote it and to measure progress; it decides nothing about valid programs. */
export function* tokensFrom(text: string, offset: number, rules: LexicalRules): Generator<Token> {
  const delimiters = anyOf(rules.comments.flatMap(({ opener, closers }) => [opener, ...closers]));
  const pattern = new RegExp(
    `(${stringPattern(rules)})|${wordsAndSymbols.source}|${delimiters}|[^ \\t-\\r]`,
    "giu",
  );
  let previousEnd = (pattern.lastIndex = offset);
  for (let match; (match = pattern.exec(text)); previousEnd = pattern.lastIndex) {
    const startsLine = /[\r\n]/.test(text.slice(previousEnd, match.index));
    const key = match[1] === undefined ? match[0].toLowerCase() : stringKey(match[1]);
    yield { start: match.index, end: pattern.lastIndex, key, startsLine };
  }
}

/** A closed string has an even number of its quotes. */
function stringKey(text: string): string {
  return text.split(text[0]).length % 2 === 1 ? "''" : "'";
}

/** On either side of the error. */
export const tokensKept = 400;

export function siteOf(text: string, failure: ParseFailure, rules: LexicalRules): Site {
  const before: Token[] = [];
  const rest: Token[] = [];
  for (const token of tokensFrom(text, 0, rules)) {
    (token.end > failure.offset ? rest : before).push(token);
    if (rest.length > tokensKept) break;
  }
  const end = before.at(-1)?.end ?? 0;
  const [found = { start: end, end, key: "", startsLine: false }, ...after] = rest;
  // The parser may have taken the first half of ':=' or '..' as a token.
  const expected = found.key !== "" && found.start < failure.offset ? [] : expectedAt(failure);
  return {
    rules,
    text,
    before: before.slice(-tokensKept).reverse(),
    found,
    after,
    expected,
    openRules: failure.stack,
  };
}

export function isWord({ key }: Token): boolean {
  return /^[a-z_]/.test(key);
}

export function isUnclosedString({ key }: Token): boolean {
  return key === "'";
}

/** Only a comment that is never closed is left in the text. */
export function opensComment({ found, rules }: Site): boolean {
  return rules.comments.some(({ opener }) => opener === found.key);
}
