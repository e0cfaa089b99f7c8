/** The word-symbols of 6.1.2, for messages. The grammar decides what they mean. */

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

export const classicWordSymbols = wordSet(
  "and array begin case const div do downto else end file for function goto if in label mod nil " +
    "not of or packed procedure program record repeat set then to type until var while with",
);

export const extendedWordSymbols = wordSet(
  "and_then bindable export import module only or_else otherwise pow protected qualified " +
    "restricted value",
);
