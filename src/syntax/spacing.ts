/**
 * How a source is laid out: where its blank lines are, and what each comment stands next to. Only a
 * translation asks, so none of this is worked out for a check.
 */
import type { SourceFile, Span } from "../source/source-file.js";

export interface Placement {
  /** From this offset up to the comment there is only space and closing punctuation, on one line. */
  readonly trails: number;
  /** From this offset up to the comment there are only semicolons and white space. */
  readonly follows: number;
  /** The end of the trailing comment on the line above, if this one carries it on. */
  readonly continues: number | undefined;
}

const TAB_WIDTH = 8;
/** A comment that carries another on starts within so many columns of it. */
const MAX_MISALIGNMENT = 4;

const paragraphs = new WeakMap<SourceFile, ReadonlySet<number>>();

/** The offsets of whatever comes first after a blank line. */
export function paragraphStarts(file: SourceFile): ReadonlySet<number> {
  let starts = paragraphs.get(file);
  if (!starts) {
    const gaps = file.text.matchAll(/(?:\n|\r(?!\n))[^\r\n!-\uffff]*[\r\n][^!-\uffff]*/g);
    starts = new Set(Array.from(gaps, (gap) => gap.index + gap[0].length));
    paragraphs.set(file, starts);
  }
  return starts;
}

/** The comments of each file are in order. */
export function placementsOf<Comment extends Span>(
  comments: readonly Comment[],
): Map<Comment, Placement> {
  const placements = new Map<Comment, Placement>();
  /** The last comment, if it has code before it on its line or carries on one that has. */
  let open: Span | undefined;
  for (const comment of comments) {
    const { file, start } = comment;
    const isAlone = startsLine(file.text, start);
    const continues = open && isAlone && carriesOn(open, comment) ? open.end : undefined;
    open = !isAlone || continues !== undefined ? comment : undefined;
    placements.set(comment, {
      trails: runStart(file.text, start, /[ \t;,.)]/),
      follows: runStart(file.text, start, /[\s;]/),
      continues,
    });
  }
  return placements;
}

function runStart(text: string, end: number, member: RegExp): number {
  let start = end;
  while (start > 0 && member.test(text[start - 1])) start--;
  return start;
}

function startsLine(text: string, offset: number): boolean {
  const start = runStart(text, offset, /[ \t]/);
  return start === 0 || /[\r\n]/.test(text[start - 1]);
}

/** It has a line to itself, straight under the other, and too far in to be heading a block. */
function carriesOn(above: Span, { file, start, end }: Span): boolean {
  const { text } = file;
  if (above.file !== file || !/^[ \t;]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(above.end, start)))
    return false;
  const column = columnOf(text, start);
  if (Math.abs(column - columnOf(text, above.start)) > MAX_MISALIGNMENT) return false;
  const restOfLine = /[ \t]*(?:[\r\n]|$)/y;
  restOfLine.lastIndex = end;
  const indentation = /[ \t]*/y;
  indentation.lastIndex = runStart(text, above.start, /[^\r\n]/);
  indentation.test(text);
  const isFirst = indentation.lastIndex < above.start;
  return (
    restOfLine.test(text) &&
    (!isFirst || column > columnOf(text, indentation.lastIndex) + 2 * MAX_MISALIGNMENT)
  );
}

function columnOf(text: string, offset: number): number {
  let column = 0;
  for (let at = runStart(text, offset, /[^\r\n]/); at < offset; at++)
    column += text[at] === "\t" ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  return column;
}
