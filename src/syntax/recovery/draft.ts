/** A text under repair, which remembers where each part of it came from. */
import { SourceFile, type Location, type Span } from "../../source/source-file.js";
import type { Comment } from "../ast.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export class Draft {
  readonly text: string;
  readonly #edits: readonly Edit[];

  constructor(text: string, edits: readonly Edit[] = []) {
    this.text = text;
    this.#edits = edits;
  }

  apply(edit: Edit): Draft {
    const text = this.text.slice(0, edit.start) + edit.text + this.text.slice(edit.end);
    return new Draft(text, [...this.#edits, edit]);
  }

  /** The same edits, made to another text of the same length. */
  appliedTo(text: string): string {
    return this.#edits.reduce((draft, edit) => draft.apply(edit), new Draft(text)).text;
  }

  /** The offset after all edits. One in replaced text goes to the start of what replaced it. */
  moved(offset: number): number {
    return this.#edits.reduce(
      (at, { start, end, text }) =>
        at < end ? Math.min(at, start) : at + start + text.length - end,
      offset,
    );
  }

  /** The offset before any edit. */
  origin(offset: number): number {
    return this.#edits.reduceRight(offsetBefore, offset);
  }
}

/** Where an offset was before an edit. New text counts as standing where the old text began. */
export function offsetBefore(offset: number, { start, end, text }: Edit): number {
  if (offset < start + text.length) return Math.min(offset, start);
  return offset - start - text.length + end;
}

/** Repaired text whose places are reported in the file that the user wrote. */
export class RepairedFile extends SourceFile {
  readonly #original: SourceFile;
  readonly #draft: Draft;

  constructor(original: SourceFile, draft: Draft) {
    // The draft has no comments.
    super(original.path, draft.appliedTo(original.text));
    this.#original = original;
    this.#draft = draft;
  }

  /** Where a stretch of the original is in this file. */
  moved<Stretch extends Span>(span: Stretch): Stretch {
    const start = this.#draft.moved(span.start);
    const end = span.end > span.start ? this.#draft.moved(span.end - 1) + 1 : start;
    return { ...span, file: this, start, end };
  }

  override written(start: number, end: number): string {
    return this.#original.written(this.#draft.origin(start), this.#draft.origin(end));
  }

  override locate(offset: number): Location {
    return this.#original.locate(this.#draft.origin(offset));
  }
}

const otherSpaces = /[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]/g;

/** Keeps every offset and line break. The common grammar's other separators become spaces too. */
export function blankComments(text: string, comments: readonly Comment[]): string {
  let blanked = "";
  let copied = 0;
  for (const { start, end } of comments) {
    blanked +=
      text.slice(copied, start) +
      text.slice(start, end).replace(/[^\r\n]+/g, (run) => " ".repeat(run.length));
    copied = end;
  }
  return (blanked + text.slice(copied))
    .replaceAll("\0", " ")
    .replaceAll("\x1a", " ")
    .replace(otherSpaces, " ");
}
