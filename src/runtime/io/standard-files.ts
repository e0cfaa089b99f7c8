/** `input`, `output` and `standardError`, and the routines that use them by default. */
import { fail } from "../error.js";
import { environment } from "./environment.js";
import { streams } from "./standard-streams.js";
import { TextFile, type WriteItem } from "./text-file.js";
import type { TextWriter } from "./text-writer.js";

class StandardFile extends TextFile {
  readonly #stream: "input" | "output" | "error";

  constructor(stream: "input" | "output" | "error") {
    super();
    this.#stream = stream;
    this.connect();
  }

  connect(): void {
    if (this.#stream === "input") this.reset("");
    else this.rewrite("");
  }

  override extend(name?: string): void {
    const isInput = this.#stream === "input" && (name ?? this.name) === "";
    if (isInput && environment.checked) fail("extend of standard input, which cannot be written");
    super.extend(name);
  }

  protected override get label(): string {
    return this.name === "" ? `standard ${this.#stream}` : super.label;
  }

  protected override standardWriter(): TextWriter {
    return this.#stream === "error" ? streams.error : streams.output;
  }
}

const standardFiles = [
  new StandardFile("input"),
  new StandardFile("output"),
  new StandardFile("error"),
] as const;

export const input: TextFile = standardFiles[0];
export const output: TextFile = standardFiles[1];
export const standardError: TextFile = standardFiles[2];

/** Opens the three files on the host's streams again, wherever a program has redirected them. */
export function connectStandardFiles(): void {
  for (const file of standardFiles) file.connect();
}

export function write(...items: WriteItem[]): void {
  output.write(...items);
}

export function writeln(...items: WriteItem[]): void {
  output.writeln(...items);
}

export function readln(): void {
  input.readln();
}
