/** 6.1: the words and symbols of the standards. */
import type { LexicalRules } from "../../language/lexical-rules.js";

export const classicWords = (
  "and array begin case const div do downto else end file for function goto if in label mod nil " +
  "not of or packed procedure program record repeat set then to type until var while with"
).split(" ");

export const extendedWords = (
  "and_then bindable export import module only or_else otherwise pow protected qualified " +
  "restricted value"
).split(" ");

/** Those of the common grammar. The standards scan `//` too, in order to refuse it by name. */
export const commonLexicalRules: LexicalRules = {
  comments: [
    { opener: "{", closers: ["}", "*)"] },
    { opener: "(*", closers: ["*)", "}"] },
    { opener: "//", closers: [] },
  ],
  quotes: "'",
  punctuation: "()[].,:;=<>+-*/^@\u2191",
  reservedWords: classicWords,
};
