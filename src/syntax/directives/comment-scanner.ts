/** Finds the comments of a text. Directives must be obeyed before the text can be parsed. */

interface ScannedComment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly isLine: boolean;
  /** Whether it opens with one kind of delimiter and holds, or ends with, the other kind's closer. */
  readonly isMixed: boolean;
}

/**
 * Stops at a comment that is never closed. With `paired`, only `}` ends `{` and only `*)` ends
 * `(*`, as in Turbo Pascal; otherwise either ends both (6.1.10).
 */
export function* scanComments(text: string, paired: boolean): Generator<ScannedComment> {
  const opening = /'[^'\r\n]*'?|\{|\(\*|\/\/[^\r\n]*/g;
  const closing = /\}|\*\)/g;
  for (let match; (match = opening.exec(text));) {
    const { 0: opener, index: start } = match;
    if (opener[0] === "'") continue;
    const inside = opening.lastIndex;
    if (opener[0] === "/") {
      yield { start, end: inside, text: opener.slice(2), isLine: true, isMixed: false };
      continue;
    }
    closing.lastIndex = inside;
    const first = closing.exec(text);
    if (!first) return;
    const isMixed = first[0].length !== opener.length;
    const closer = isMixed && paired ? (opener === "{" ? "}" : "*)") : first[0];
    const close = text.indexOf(closer, first.index);
    if (close < 0) return;
    const end = (opening.lastIndex = close + closer.length);
    yield { start, end, text: text.slice(inside, close), isLine: false, isMixed };
  }
}
