// Splits a text file into words.

import { chr, equalPadded, ord, type Ref, setOf, type TextFile, truncate } from "epc/runtime";

export type Word = string; // string(30)

export let lineNumber = 1;

const Letters = setOf(["a", "z"], ["A", "Z"]);

function Lower(c: string): string {
  if (c >= "A" && c <= "Z") return chr(ord(c) + (ord("a") - ord("A")));
  else return c;
}

/** Gives the next word in lower case, or false at the end of the file. */
export function ReadWord(source: TextFile, found: Ref<Word>): boolean {
  while (!source.eof() && !Letters.has(source.buffer)) {
    if (source.eoln()) lineNumber++;
    source.get();
  }
  found.value = "";
  while (!source.eof() && Letters.has(source.buffer)) {
    if (found.value.length < 30) found.value = truncate(found.value + Lower(source.buffer), 30);
    source.get();
  }
  return !equalPadded(found.value, "");
}

// epc replaces this file only while it is unedited. epc-checksum-1:07b7c60fffc0d0f3
