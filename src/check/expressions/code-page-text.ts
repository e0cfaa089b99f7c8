/**
 * A source in a code page probably has data in it too. Without a data encoding, one byte then is
 * one char in a literal and another in the data: 0x80 is the euro sign in Windows-1252, but U+0080
 * when it is read from a file. Text that is only written out does no harm.
 */
import { bytesOfCodePage } from "../../source/code-pages.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { unlikeItsByte } from "../messages/types.js";

export class CodePageText {
  /** By the literal's syntax. */
  readonly #warnings = new Map<object, Diagnostic>();

  note(literal: ast.StringLiteral, cx: Context): void {
    const { codePage } = literal.file.originAt(literal.start);
    if (codePage === undefined || cx.settings.dataEncoding !== undefined) return;
    for (const [char] of literal.value.matchAll(/\P{ASCII}/gu)) {
      const byte = bytesOfCodePage(codePage).get(char);
      if (byte === undefined || byte === char.charCodeAt(0)) continue;
      this.#warnings.set(literal, unlikeItsByte(literal, char, byte, codePage));
      return;
    }
  }

  noteWritten(expression: ast.Expression): void {
    this.#warnings.delete(expression);
  }

  /** One for a unit is enough, since one setting is the cure. */
  report(cx: Context): void {
    const [first] = this.#warnings.values();
    if (first) cx.report(first);
  }
}
