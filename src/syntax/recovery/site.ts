/** The surroundings of a syntax error, in a text whose comments are blanked out. */
import type { ParseFailure } from "../../peg/support/index.js";
import { expectedAt } from "./expectations.js";

export interface Token {
  readonly start: number;
  readonly end: number;
  /** In lower case; empty at the end of the file. */
  readonly key: string;
  readonly startsLine: boolean;
}

export interface Site {
  readonly text: string;
  /** The nearest first. */
  readonly before: readonly Token[];
  readonly found: Token;
  readonly after: readonly Token[];
  /** Tokens, and phrases such as "an expression". */
  readonly expected: readonly string[];
  readonly openRules: ParseFailure["stack"];
}

/** Splits text only to quote it and to measure progress; it decides nothing about valid programs. */
const tokenPattern =
  /(?:'[^'\r\n]*')+|'[^\r\n]*|\d+(?:\.\d+)?(?:e[-+]?\d+)?|\w+|:=|::|\.\.|<[=>]|>[=<]|=>|\*\*|\(\*|\*\)|[^ \t-\r]/giu;

export function* tokensFrom(text: string, offset: number): Generator<Token> {
  const pattern = new RegExp(tokenPattern);
  let previousEnd = (pattern.lastIndex = offset);
  for (let match; (match = pattern.exec(text)); previousEnd = pattern.lastIndex) {
    const startsLine = /[\r\n]/.test(text.slice(previousEnd, match.index));
    yield { start: match.index, end: pattern.lastIndex, key: match[0].toLowerCase(), startsLine };
  }
}

/** On either side of the error. */
export const tokensKept = 400;

export function siteOf(text: string, failure: ParseFailure): Site {
  const before: Token[] = [];
  const rest: Token[] = [];
  for (const token of tokensFrom(text, 0)) {
    (token.end > failure.offset ? rest : before).push(token);
    if (rest.length > tokensKept) break;
  }
  const end = before.at(-1)?.end ?? 0;
  const [found = { start: end, end, key: "", startsLine: false }, ...after] = rest;
  // The parser may have taken the first half of ':=' or '..' as a token.
  const expected = found.key !== "" && found.start < failure.offset ? [] : expectedAt(failure);
  return {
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
  return /^'[^']*$/.test(key);
}
