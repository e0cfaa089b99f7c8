/**
 * Keeps users' text away from ts-morph's writer, whose guesses about where strings and comments end
 * fail on text such as `"\\"`. A structure holds numbered slots, which are filled after printing.
 */
import { skeletonOf, type SkeletonStore, type Structure } from "./skeletons.js";

type Content =
  | string
  /** Text within a line, given the line's indentation and the columns used so far. */
  | ((indent: string, used: number) => string)
  /** Writes whole lines. */
  | { readonly lines: (indent: string) => void };

/** A printed line: its text, between the numbers of its slots. */
interface Line {
  readonly indent: string;
  readonly pieces: readonly (string | number)[];
}

/** In no name, and within Latin-1: a wider character would double the memory of the whole text. */
const MARK = "§";

/** The slots of one structure. */
export class Slots {
  readonly contents: Content[] = [];

  add(content: Content): string {
    return `${MARK}${this.contents.push(content) - 1}${MARK}`;
  }
}

/** With their names in slots, most declarations have one of a few structures. Each is printed once. */
export class StructurePrinter {
  readonly #printed = new Map<string, readonly Line[]>();
  readonly #store: SkeletonStore;

  constructor(store: SkeletonStore) {
    this.#store = store;
  }

  print(
    structure: Structure,
    { contents }: Slots,
    outerIndent: string,
    write: (text: string) => void,
  ): void {
    for (const line of this.#linesOf(structure)) {
      const indent = outerIndent + line.indent;
      let text = line.pieces.length > 0 ? indent : "";
      let isWritten = false;
      for (const piece of line.pieces) {
        const content = typeof piece === "number" ? contents[piece] : piece;
        if (typeof content === "string") text += content;
        else if (typeof content === "function") text += content(indent, text.length);
        else {
          content.lines(indent);
          isWritten = true;
        }
      }
      if (!isWritten) write(text);
    }
  }

  #linesOf(structure: Structure): readonly Line[] {
    const key = JSON.stringify(structure);
    let lines = this.#printed.get(key);
    if (!lines) {
      // An empty body is written `{}`.
      lines = skeletonOf(structure, key, this.#store)
        .trimEnd()
        .replace(/\{\n *\}/g, "{}")
        .split("\n")
        .map(withSlots);
      this.#printed.set(key, lines);
    }
    return lines;
  }
}

function withSlots(line: string): Line {
  const text = line.trim();
  const pieces = text.split(MARK).map((piece, index) => (index % 2 === 1 ? Number(piece) : piece));
  return {
    indent: line.slice(0, line.indexOf(text)),
    pieces: pieces.filter((piece) => piece !== ""),
  };
}
