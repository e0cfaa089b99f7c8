/**
 * What the scanners beside the grammar need to know: those for directives, outlines and syntax
 * errors. They work on text that has not been parsed, or cannot be. The grammar must agree.
 */

export interface CommentRule {
  readonly opener: string;
  /** Its own closer comes first. A comment with none ends with its line. */
  readonly closers: readonly string[];
}

export interface LexicalRules {
  readonly comments: readonly CommentRule[];
  /** The characters that enclose a string, which ends on its line. */
  readonly quotes: string;
  /** The characters, besides letters, digits and quotes, that a token can begin with. */
  readonly punctuation: string;
  /** The words that can never be names, in lower case. */
  readonly reservedWords: readonly string[];
}

/** The source of a regular expression that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
}

/** The source of a regular expression for any of these texts, the longest first. */
export function anyOf(texts: readonly string[]): string {
  return texts
    .toSorted((a, b) => b.length - a.length)
    .map(literally)
    .join("|");
}

/** The source of a regular expression for a string, or the rest of the line if it is not closed. */
export function stringPattern({ quotes }: LexicalRules): string {
  return [...quotes].map((quote) => `(?:${quote}[^${quote}\\r\\n]*${quote}?)+`).join("|");
}
