/** Marks in a module's text the places that need a person's eye. */
import path from "node:path";
import type { Mapping } from "../../emit/index.js";
import type { Note } from "../../lower/index.js";
import { partitionPoint } from "../../source/sorted.js";

interface Emitted {
  readonly text: string;
  readonly mappings: readonly Mapping[];
}

const commentWidth = 96;

/** The first line of the smallest construct around the note's place, if that is in this module. */
function lineFor({ span }: Note, mappings: readonly Mapping[]): number | undefined {
  let best: Mapping | undefined;
  const size = (mapping: Mapping): number => mapping.span.end - mapping.span.start;
  for (const mapping of mappings) {
    const { file, start, end } = mapping.span;
    const isAround = file === span.file && start <= span.start && span.end <= end;
    if (isAround && (!best || size(mapping) < size(best))) best = mapping;
  }
  return best?.line;
}

function commentLines(text: string, indent: string): string[] {
  const room = Math.max(40, commentWidth - indent.length);
  const lines = text
    .replace(/\s+/g, " ")
    .match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g"))!;
  return lines.map((line) => `${indent}// ${line}`);
}

/** A note about another module's Pascal stands at the top, and says where that is. */
export function withReviewComments({ text, mappings }: Emitted, notes: readonly Note[]): Emitted {
  if (notes.length === 0) return { text, mappings };
  const messages = new Map<number, Set<string>>();
  for (const note of notes) {
    const line = lineFor(note, mappings);
    const place = note.span.file.locate(note.span.start);
    const where = line === undefined ? ` (${path.basename(place.path)}:${place.line})` : "";
    const atLine = messages.get(line ?? 1) ?? new Set();
    messages.set(line ?? 1, atLine.add(`REVIEW${where}: ${note.message}.`));
  }
  /** For each line that got comments, how far it moved. */
  const moves: { line: number; by: number }[] = [];
  const lines = text.split("\n").flatMap((code, index) => {
    const found = messages.get(index + 1);
    if (!found) return code;
    const comments = [...found].flatMap((each) => commentLines(each, /^ */.exec(code)![0]));
    moves.push({ line: index + 1, by: (moves.at(-1)?.by ?? 0) + comments.length });
    return [...comments, code];
  });
  const moved = (line: number): number =>
    line + (moves[partitionPoint(moves, (move) => move.line <= line) - 1]?.by ?? 0);
  return {
    text: lines.join("\n"),
    mappings: mappings.map((each) => ({
      ...each,
      line: moved(each.line),
      endLine: moved(each.endLine),
    })),
  };
}
