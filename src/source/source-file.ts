/** Decoded source text, and the translation of offsets into lines and columns. */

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
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  /** Text spliced in from an include file is located in that file. */
  locate(offset: number): Location {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const lineText = this.text.slice(starts[low], starts[low + 1]).replace(/\r?\n$|\r$/, "");
    return { path: this.path, line: low + 1, column: offset - starts[low] + 1, lineText };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}
