/** Users' text as it appears in generated code: strings and names stay what they are. */
import type { TypeText } from "../lower/js/tree.js";

export const LINE_WIDTH = 100;
export const INDENT = "  ";

/** Control characters, line separators, invisible marks and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\u00a0]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const hex = code.toString(16);
  return code < 256 ? `\\x${hex.padStart(2, "0")}` : `\\u{${hex}}`;
}

/** The text as it stands between two of this quote. */
export function escaped(text: string, quote: string): string {
  const code = text
    .replaceAll("\\", "\\\\")
    .replaceAll(quote, `\\${quote}`)
    .replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? escapeCharacter(character));
  return quote === "`" ? code.replaceAll("${", "\\${") : code;
}

export function quoted(text: string): string {
  if (text === "\0") return '"\\0"';
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  return quote + escaped(text, quote) + quote;
}

/** For a comment, which a line separator would end. */
export function withVisibleCharacters(line: string): string {
  return line.replace(UNPRINTABLE, (character) =>
    character === "\t" ? "\t" : escapeCharacter(character),
  );
}

export function typeText(type: TypeText): string {
  let text = "";
  for (const part of type) text += typeof part === "string" ? part : part.text;
  return text;
}
