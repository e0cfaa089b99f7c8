/** Finds the comments of a text. Directives must be obeyed before the text can be parsed. */
import { anyOf, stringPattern, type LexicalRules } from "../../language/lexical-rules.js";

interface ScannedComment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly isLine: boolean;
  /** Whether it opens with one kind of delimiter and holds, or ends with, another kind's closer. */
  readonly isMixed: boolean;
  /** It is a line or a comment of the C preprocessor, which the grammar does not know. */
  readonly isC?: true;
}

/** Whether lines of the C preprocessor are sought, and whether anything else is. */
export type CLines = "none" | "also" | "only";

/** `#13` and `#$d` are character codes, so a name must follow, or the number and file of a marker. */
const cLineStart =
  /^[ \t]*#(?=[ \t]*(?:(?:if|ifn?def|elif|else|endif|include|define|undef|error|warning|pragma|ident|line)\b|$)|[ \t]+\d+[ \t]+")/m;
/** A backslash continues the line, and so does a comment of C. */
const restOfCLine = /(?:\\(?:\r\n?|\n)|'[^'\r\n]*'|"[^"\r\n]*"|\/\*[^]*?\*\/|.)*/y;

export function hasCLines(text: string): boolean {
  return text.includes("#") && cLineStart.test(text);
}

/**
 * Stops at a comment that is never closed. With `paired`, only its own closer ends a comment, as in
 * Turbo Pascal; otherwise any of its closers does (6.1.10). `cLines` is asked before each search.
 */
export function* scanComments(
  text: string,
  rules: LexicalRules,
  paired: boolean,
  cLines: () => CLines = () => "none",
): Generator<ScannedComment> {
  const kinds = new Map(
    rules.comments.map(({ opener, closers }) => {
      const closing = new RegExp(closers.length > 0 ? anyOf(closers) : "(?=[\\r\\n])|$", "g");
      return [opener, { ownCloser: closers.at(0), closing }];
    }),
  );
  const pascal = `${stringPattern(rules)}|${anyOf([...kinds.keys()])}`;
  const openings = {
    none: new RegExp(pascal, "g"),
    also: new RegExp(`${pascal}|(${cLineStart.source})|/\\*([^]*?)\\*/`, "gm"),
    only: new RegExp(`(${cLineStart.source})`, "gm"),
  };
  for (let end = 0; ;) {
    const opening = openings[cLines()];
    opening.lastIndex = end;
    const match = opening.exec(text);
    if (!match) return;
    end = opening.lastIndex;
    const [, lineStart, cComment] = match;
    if (lineStart !== undefined || cComment !== undefined) {
      const isLine = lineStart !== undefined;
      const start = isLine ? end - 1 : match.index;
      restOfCLine.lastIndex = end;
      if (isLine) end += restOfCLine.exec(text)![0].length;
      yield {
        start,
        end,
        text: cComment ?? text.slice(start, end),
        isLine,
        isMixed: false,
        isC: true,
      };
      continue;
    }
    const kind = kinds.get(match[0]);
    if (!kind) continue;
    const { ownCloser, closing } = kind;
    const inside = (closing.lastIndex = opening.lastIndex);
    const first = closing.exec(text);
    if (!first) return;
    const isLine = ownCloser === undefined;
    const isMixed = !isLine && first[0] !== ownCloser;
    const closer = isMixed && paired ? ownCloser : first[0];
    const close = text.indexOf(closer, first.index);
    if (close < 0) return;
    end = close + closer.length;
    yield { start: match.index, end, text: text.slice(inside, close), isLine, isMixed };
  }
}
