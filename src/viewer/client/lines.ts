/** The lines of a text, which count from 0 and leave out their line end. */
import { lastAtMost } from "../../source/sorted.js";
import { findLineStarts } from "../../source/source-file.js";
import type { Extent } from "../page-data.js";

export class Lines {
  readonly text: string;
  readonly #starts: readonly number[];

  constructor(text: string) {
    this.text = text;
    this.#starts = findLineStarts(text);
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  line(index: number): Extent {
    const start = this.#starts[index] ?? this.text.length;
    let end = this.#starts[index + 1] ?? this.text.length;
    while (end > start && "\r\n".includes(this.text[end - 1])) end--;
    return { start, end };
  }

  lineAt(offset: number): number {
    return lastAtMost(this.#starts, offset);
  }

  /** Such as "12:5". */
  position(offset: number): string {
    const line = this.lineAt(offset);
    return `${line + 1}:${offset - this.#starts[line] + 1}`;
  }
}
