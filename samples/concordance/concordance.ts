// Lists the words of its input with the lines that they are on.

import {
  formatChar,
  formatInt,
  input,
  type Protected,
  ref,
  runProgram,
  write,
  writeln,
} from "epc/runtime";
import { lineNumber, ReadWord, type Word } from "./words.js";
import { distinctWords, ForEachWord, type LineList, Note } from "./wordindex.js";

function Print(key: Word, list: Protected<LineList>): void {
  write(key, formatChar(" ", 16 - (key.length % 16)));
  for (let i = 1; i <= list.used; i++) write(formatInt(list.numbers[i - 1], 4));
  writeln();
}

export function main(): void {
  const next = ref<Word>("");
  while (ReadWord(input, next)) Note(next.value, lineNumber);
  ForEachWord(Print);
  writeln(`${distinctWords} different words`);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:3d73e3c126515308
