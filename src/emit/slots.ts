/**
 * Keeps users' text away from ts-morph's writer, whose guesses about where strings and comments end
 * fail on text such as `"\\"`. Structures hold numbered slots, which are filled after printing.
 */
import type { Statement } from "../lower/js/tree.js";
import type { Span } from "../source/source-file.js";
import { type Mapping, StatementPrinter } from "./statements.js";

type Content =
  /** Whole lines. */
  | { readonly statements: readonly Statement[] }
  /** Text within a line, given the line's indentation and the columns used so far. */
  | { readonly text: (indent: string, used: number) => string }
  /** No text: the start or the end of a declaration. */
  | { readonly opens: Span }
  | { readonly closes: true };

const MARK = "\uE000";

export class Slots {
  readonly #contents: Content[] = [];

  add(content: Content): string {
    return `${MARK}${this.#contents.push(content) - 1}${MARK}`;
  }

  fill(skeleton: string): { lines: string[]; mappings: Mapping[] } {
    const lines: string[] = [];
    const mappings: Mapping[] = [];
    const open: Mapping[] = [];
    // An empty body is written `{}`.
    for (const line of skeleton.replace(/\{\n *\}/g, "{}").split("\n")) {
      const pieces = line.split(MARK);
      const indent = pieces.length > 1 ? line.slice(0, line.search(/\S/)) : "";
      let text: string | undefined = pieces[0];
      const opened = open.length;
      let closes = 0;
      for (let i = 1; i < pieces.length && text !== undefined; i += 2) {
        const content = this.#contents[Number(pieces[i])];
        if ("statements" in content) {
          new StatementPrinter(lines, mappings).list(content.statements, indent);
          text = undefined;
          break;
        }
        if ("text" in content) text += content.text(indent, text.length);
        else if ("closes" in content) closes++;
        else {
          const at = lines.length + 1;
          open.push({ line: at, column: indent.length, endLine: at, span: content.opens });
        }
        text += pieces[i + 1];
      }
      mappings.push(...open.slice(opened));
      for (const part of text?.split("\n") ?? []) lines.push(part.trimEnd());
      for (const mapping of open.splice(open.length - closes)) mapping.endLine = lines.length;
    }
    return { lines, mappings };
  }
}
