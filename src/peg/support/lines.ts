/** Offsets as lines and columns, under a grammar's own idea of what ends a line. */
import { lastAtMost } from "../../source/sorted.js";
import type { Position } from "./api.js";

export class Lines {
  private readonly input: string;
  private readonly starts = [0];
  /** Where each line's terminator begins. */
  private readonly ends: number[] = [];
  private readonly hasSurrogates: boolean;

  /** `matchNewline` returns the end of a terminator that starts at an offset, or -1. */
  constructor(input: string, matchNewline?: (offset: number) => number) {
    this.input = input;
    this.hasSurrogates = /[\ud800-\udbff]/.test(input);
    if (matchNewline === undefined) {
      for (const { index, 0: terminator } of input.matchAll(/\r\n?|\n/g)) {
        this.ends.push(index);
        this.starts.push(index + terminator.length);
      }
      return;
    }
    for (let offset = 0; offset < input.length; offset++) {
      const end = matchNewline(offset);
      if (end <= offset) continue;
      this.ends.push(offset);
      this.starts.push(end);
      offset = end - 1;
    }
  }

  locate(offset: number): Position {
    const line = lastAtMost(this.starts, offset) + 1;
    const start = this.starts[line - 1];
    const before = this.hasSurrogates
      ? [...this.input.slice(start, offset)].length
      : offset - start;
    return { offset, line, column: before + 1 };
  }

  text(line: number): string {
    return this.input.slice(this.starts[line - 1], this.ends[line - 1]);
  }
}
