/** Splits `{$name argument}` and `#name argument` into their parts. */
import type { Span } from "../../source/source-file.js";
import { tokensOf, type Token } from "./macros.js";

export interface Directive {
  /** In lower case, without its `$` or `#`. */
  readonly name: string;
  readonly argument: string;
  readonly span: Span;
  /** The argument of a line of the C preprocessor. */
  readonly cTokens?: readonly Token[];
}

export function directiveIn(text: string, span: Span): Directive | undefined {
  const name = /^\$([a-z_]\w*)/i.exec(text)?.[1].toLowerCase();
  return name ? { name, argument: text.slice(name.length + 1).trim(), span } : undefined;
}

export function cDirectiveIn(text: string, span: Span): Directive {
  const [start, name] = /^#\s*(\w*)/.exec(text)!;
  const cTokens = tokensOf({ ...span, start: span.start + start.length });
  const written = name === "include" ? /"[^"]*"|'[^']*'|<[^>]*>/.exec(text)?.[0] : undefined;
  const argument =
    written ??
    cTokens
      .map((token) => token.text)
      .join("")
      .trim();
  return { name, argument, span, cTokens };
}

/** How a directive would be written beside this one. */
export function spelt(name: string, { cTokens }: Directive): string {
  return cTokens ? `#${name}` : `{$${name}}`;
}

/** Whether a comment is some compiler's way to include a file, and not one that epc follows. */
export function asksForFile(text: string, isObeyed: boolean): boolean {
  if (text[0] !== "$" && text[0] !== "%") return false;
  if (/^\$(?:i\s+\w|include\b)/i.test(text)) return !isObeyed;
  return /^(?:%include\b|\$[fu]\s+\S+\.\w)/i.test(text);
}
