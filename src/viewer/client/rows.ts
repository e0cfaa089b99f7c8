/** A text as rows on the screen. A line that is too long for the columns takes several. */
import { lastAtMost } from "../../source/sorted.js";
import type { Extent } from "../page-data.js";
import type { Lines } from "./lines.js";

/** As `tab-size` in page.css. */
const tabSize = 8;
const hangingIndent = 4;

export class Rows {
  readonly #lines: Lines;
  readonly #starts: number[] = [];
  readonly #indents: number[] = [];

  constructor(lines: Lines, columns: number) {
    this.#lines = lines;
    for (let line = 0; line < lines.lineCount; line++) this.#addLine(lines.line(line), columns);
  }

  get count(): number {
    return this.#starts.length;
  }

  /** `indent` is in columns, and 0 for the first row of a line alone. */
  row(index: number): Extent & { readonly indent: number } {
    const start = this.#starts[index];
    const { end } = this.#lines.line(this.#lines.lineAt(start));
    const next = this.#starts[index + 1] ?? end;
    return { start, end: Math.min(end, next), indent: this.#indents[index] };
  }

  rowAt(offset: number): number {
    return lastAtMost(this.#starts, offset);
  }

  /** Breaks after a space where one is near, and never inside a surrogate pair. */
  #addLine({ start, end }: Extent, columns: number): void {
    const { text } = this.#lines;
    let indent = 0;
    let [rowStart, afterSpace, column] = [start, start, 0];
    this.#add(start, 0);
    for (let at = start; at < end;) {
      const point = text.codePointAt(at) ?? 0;
      const isSpace = point === 32 || point === 9;
      if (!isSpace && indent === 0) indent = Math.min(column + hangingIndent, columns >> 1);
      column += widthOf(point, column);
      if (column > columns && !isSpace && at > rowStart) {
        rowStart = at = afterSpace - rowStart > (at - rowStart) / 2 ? afterSpace : at;
        column = indent;
        this.#add(rowStart, indent);
        continue;
      }
      at += point > 0xffff ? 2 : 1;
      if (isSpace) afterSpace = at;
    }
  }

  #add(start: number, indent: number): void {
    this.#starts.push(start);
    this.#indents.push(indent);
  }
}

/** From Hangul upwards, most characters take two columns. A wrong guess only ends a row early. */
function widthOf(point: number, column: number): number {
  if (point === 9) return tabSize - (column % tabSize);
  return point >= 0x1100 ? 2 : 1;
}
