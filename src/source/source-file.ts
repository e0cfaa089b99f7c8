/** Decoded source text, and the translation of offsets into lines and columns. */
import { lastAtMost } from "./sorted.js";

/** A place as a person would name it. Lines and columns count from 1. */
export interface Location {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The whole line, without its terminator. */
  readonly lineText: string;
}

/** A stretch of text. Syntax nodes and checked nodes are spans themselves. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** The character set that the text was decoded from, unless that was plain UTF-8. */
  readonly codePage: string | undefined;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string, codePage?: string) {
    this.path = path;
    this.text = text;
    this.codePage = codePage;
  }

  /** The file that the text at this offset came from. */
  originAt(offset: number): SourceFile;
  originAt(): SourceFile {
    return this;
  }

  /** The text as the user wrote it, before any repair of a syntax error. */
  written(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  /** Text spliced in from an include file is located in that file. */
  locate(offset: number): Location {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    const index = lastAtMost(starts, offset);
    const start = starts[index];
    let end = starts[index + 1] ?? this.text.length;
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    const lineText = this.text.slice(start, end);
    return { path: this.path, line: index + 1, column: offset - start + 1, lineText };
  }

  /** The offset of the first line break from this one on, or else of the end of the text. */
  lineEnd(offset: number): number {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    const next = starts.at(lastAtMost(starts, offset) + 1);
    if (next === undefined) return this.text.length;
    return next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }
}

/** A file with the text of its include files in place. */
export class SplicedFile extends SourceFile {
  readonly #pieces: readonly Span[];
  readonly #pieceStarts: number[] = [];

  constructor(path: string, pieces: readonly Span[]) {
    super(path, pieces.map(({ file, start, end }) => file.text.slice(start, end)).join(""));
    this.#pieces = pieces;
    let offset = 0;
    for (const { start, end } of pieces) {
      this.#pieceStarts.push(offset);
      offset += end - start;
    }
  }

  /** The file itself and its include files, some perhaps more than once. */
  get origins(): SourceFile[] {
    return this.#pieces.map(({ file }) => file);
  }

  override originAt(offset: number): SourceFile {
    return this.#pieces[lastAtMost(this.#pieceStarts, offset)].file;
  }

  override locate(offset: number): Location {
    const index = lastAtMost(this.#pieceStarts, offset);
    const { file, start } = this.#pieces[index];
    return file.locate(start + offset - this.#pieceStarts[index]);
  }
}

export function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}
