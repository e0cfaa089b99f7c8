/** A dialect's parser, with the two questions that the common grammar leaves to its caller. */
import type { Dialect } from "../language/dialect.js";
import type { ParseOptions, ParseResult, Parser } from "../peg/support/index.js";

export interface Reading {
  readonly dialect: Dialect;
  readonly otherwiseIsReserved: boolean;
  /** From the start of a comment to its end, where the grammar's own rule would stop earlier. */
  readonly skipped: ReadonlyMap<number, number>;
}

/** A result's failure is worked out lazily, so each reading keeps a parser of its own. */
const parsers = new WeakMap<Reading, Parser>();

export function parseText(text: string, reading: Reading, options?: ParseOptions): ParseResult {
  return parserFor(reading).parse(text, options);
}

export function parserFor(reading: Reading): Parser {
  let parser = parsers.get(reading);
  if (!parser) {
    parser = reading.dialect.createParser({
      parsers: {
        otherwiseIsReserved: (_, offset) => (reading.otherwiseIsReserved ? offset : -1),
        skippedText: (_, offset) => reading.skipped.get(offset) ?? -1,
      },
    });
    parsers.set(reading, parser);
  }
  return parser;
}
