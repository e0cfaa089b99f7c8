/**
 * Prints a ts-morph structure, with gaps for what must go round ts-morph's writer. That writer
 * guesses where strings and comments end, and fails on users' text such as `"\\"`. Bodies go round
 * it too, since the source map needs the line of each statement.
 */
import { printStructure, type StatementStructures } from "ts-morph";
import type { Lines } from "./lines.js";
import { INDENT, LINE_WIDTH } from "./text.js";

type Filling = string | { readonly print: () => void; readonly isBody: boolean };

/** In no name or type, and within Latin-1: a wider character would double the text's memory. */
const MARK = "§";

const format = { indentNumberOfSpaces: INDENT.length };

/** Prints a top-level structure that has no gaps, with as many members on a line as fit. */
export function printFilled(structure: StatementStructures, lines: Lines): void {
  const pieces = printStructure(structure, format)
    .split("\n")
    .map((line) => line.trim());
  const whole = pieces.join(" ");
  if (whole.length <= LINE_WIDTH) return lines.add(whole);
  lines.add(pieces[0]);
  let width = Infinity;
  for (const member of pieces.slice(1, -1)) {
    width += 1 + member.length;
    if (width <= LINE_WIDTH) lines.append(` ${member}`);
    else {
      lines.add(INDENT + member);
      width = INDENT.length + member.length;
    }
  }
  lines.add(pieces[pieces.length - 1]);
}

/** The gaps of one structure. Each method gives the text that the structure holds in its place. */
export class Gaps {
  readonly #fillings: Filling[] = [];

  /** A literal or a comment within a line. Its further lines carry their own indentation. */
  text(text: string): string {
    return this.#add(text);
  }

  /** For the end of a list. If ts-morph saw this comma, it would leave out the one before. */
  finalComma(): string {
    return this.#add(",");
  }

  /** Whole lines, which `print` writes. The gap must stand on a line of its own. */
  lines(print: () => void): string {
    return this.#add({ print, isBody: false });
  }

  /** Like `lines`, between braces that close up to `{}` if nothing is written. */
  body(print: () => void): string {
    return this.#add({ print, isBody: true });
  }

  #add(filling: Filling): string {
    return `${MARK}${this.#fillings.push(filling) - 1}${MARK}`;
  }

  /** A structure that `isHollow` ends in braces with nothing between them, not even a gap. */
  print(structure: StatementStructures, indent: string, lines: Lines, isHollow = false): void {
    let closesUp = false;
    for (const line of printStructure(structure, format).split("\n")) {
      const pieces = line.split(MARK);
      const filling = pieces.length > 1 ? this.#fillings[Number(pieces[1])] : undefined;
      if (typeof filling === "object") {
        const before = lines.count;
        filling.print();
        closesUp = filling.isBody && lines.count === before;
        continue;
      }
      // ts-morph leaves a space after the comma at which a line is broken.
      const text = this.#filled(pieces).trimEnd();
      if (closesUp) lines.append(text.trimStart());
      else lines.add(text && indent + text);
      closesUp = isHollow;
    }
  }

  /** The numbers of the gaps stand at the odd places. */
  #filled(pieces: readonly string[]): string {
    let text = pieces[0];
    for (let i = 1; i < pieces.length; i += 2) {
      text += (this.#fillings[Number(pieces[i])] as string) + pieces[i + 1];
    }
    return text;
  }
}
