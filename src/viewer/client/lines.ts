/** A text as rows on the screen. A very long line takes several, so that each is quick to draw. */
import { lastAtMost } from "../../source/sorted.js";
import { findLineStarts } from "../../source/source-file.js";
import type { Extent } from "../page-data.js";

const maxRowLength = 1000;

export class Lines {
  readonly text: string;
  readonly #lineStarts: readonly number[];
  readonly #rowStarts: number[] = [];

  constructor(text: string) {
    this.text = text;
    this.#lineStarts = findLineStarts(text);
    for (let line = 0; line < this.#lineStarts.length; line++) {
      const { start, end } = this.line(line);
      this.#rowStarts.push(start);
      for (let at = start + maxRowLength; at < end; at += maxRowLength) {
        const splitsPair = (text.charCodeAt(at) & 0xfc00) === 0xdc00;
        this.#rowStarts.push(splitsPair ? at - 1 : at);
      }
    }
  }

  get lineCount(): number {
    return this.#lineStarts.length;
  }

  get rowCount(): number {
    return this.#rowStarts.length;
  }

  /** Lines and rows count from 0, and leave out their line end. */
  line(index: number): Extent {
    return this.#extent(this.#lineStarts, index);
  }

  row(index: number): Extent {
    return this.#extent(this.#rowStarts, index);
  }

  lineAt(offset: number): number {
    return lastAtMost(this.#lineStarts, offset);
  }

  rowAt(offset: number): number {
    return lastAtMost(this.#rowStarts, offset);
  }

  /** Such as "12:5". */
  position(offset: number): string {
    const line = this.lineAt(offset);
    return `${line + 1}:${offset - this.#lineStarts[line] + 1}`;
  }

  #extent(starts: readonly number[], index: number): Extent {
    const start = starts[index] ?? this.text.length;
    let end = starts[index + 1] ?? this.text.length;
    while (end > start && "\r\n".includes(this.text[end - 1])) end--;
    return { start, end };
  }
}
