/** Statements as text. Where a list of them is handed round, no label may come between its items. */
import { BOOLEAN } from "./model.js";
import { opaque } from "./peer.js";

export function indented(text: string): string {
  return text.replace(/^/gm, "  ");
}

export function sequence(statements: readonly string[]): string {
  return indented(statements.join(";\n"));
}

export function compound(statements: readonly string[]): string {
  return `begin\n${sequence(statements)}\nend`;
}

/** One statement, to follow `then`, `else`, `do` or a case label. An `else` may come after it. */
export function branch(statements: readonly string[]): string {
  const [first = ""] = statements;
  const isClosed = statements.length === 1 && !/^(if|while|for|with|\d+:)/.test(first);
  return isClosed ? `\n${indented(first)}` : ` ${compound(statements)}`;
}

export function when(test: string, statements: readonly string[]): string {
  return `if ${opaque(test, BOOLEAN)} then${branch(statements)}`;
}

export function caseOf(selector: string, arms: readonly (readonly [string, string[]])[]): string {
  return `case ${selector} of\n${sequence(arms.map(([labels, body]) => `${labels}:${branch(body)}`))}\nend`;
}
