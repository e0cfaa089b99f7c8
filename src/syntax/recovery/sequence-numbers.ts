/** Recognises sources from the days of punched cards, whose lines end in a serial number. */
import type { SourceFile, Span } from "../../source/source-file.js";

/** The last column of code on cards, and in the editors that imitated them. */
const usualLastColumns = [72, 80, 100, 132];

/** Eight columns that end in digits, perhaps after the name of the deck. */
const sequenceNumber = /^(?=.{8}$)[\w .]*\d$/;

/** The first sequence number and the column before it, if most lines of the file have one. */
export function findSequenceNumbers(file: SourceFile): { span: Span; column: number } | undefined {
  const lines = [...file.text.matchAll(/^.*\S/gm)];
  for (const column of usualLastColumns) {
    const numbered = lines.filter(([line]) => sequenceNumber.test(line.slice(column)));
    if (numbered.length * 2 <= lines.length) continue;
    const start = numbered[0].index + column;
    return { span: { file, start, end: start + 8 }, column };
  }
  return undefined;
}
