/** The lines of a module as they are written, and the Pascal that they stand for. */
import type { Span } from "../source/source-file.js";

/** Generated lines, counted from 1, and the Pascal that they stand for. */
export interface Mapping {
  readonly line: number;
  readonly column: number;
  endLine: number;
  readonly span: Span;
}

export class Lines {
  /** In order of their first lines. An outer construct comes before those inside it. */
  readonly mappings: Mapping[] = [];
  readonly #lines: string[] = [];
  readonly #wantsMappings: boolean;

  constructor(wantsMappings: boolean) {
    this.#wantsMappings = wantsMappings;
  }

  get count(): number {
    return this.#lines.length;
  }

  /** Starts a new line. The text may go on over several. */
  add(text: string): void {
    this.#lines.push("");
    this.append(text);
  }

  /** Continues the last line. */
  append(text: string): void {
    const lines = this.#lines;
    if (!text.includes("\n")) lines[lines.length - 1] += text;
    else {
      const [first, ...rest] = text.split("\n");
      lines[lines.length - 1] = (lines[lines.length - 1] + first).trimEnd();
      for (const line of rest) lines.push(line);
    }
  }

  /** For what is known only after the rest of its line was written. */
  insert(line: number, column: number, text: string): void {
    const old = this.#lines[line - 1];
    this.#lines[line - 1] = old.slice(0, column) + text + old.slice(column);
  }

  /** Maps a line, by default the next, from this column on. */
  map(span: Span | undefined, column: number, line = this.count + 1): Mapping | undefined {
    if (!span || !this.#wantsMappings) return undefined;
    const mapping = { line, column, endLine: line, span };
    this.mappings.push(mapping);
    return mapping;
  }

  toString(): string {
    return `${this.#lines.join("\n")}\n`;
  }
}
