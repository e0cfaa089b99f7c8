/** Finds the comments of a text. Directives must be obeyed before the text can be parsed. */
import { anyOf, stringPattern, type LexicalRules } from "../../language/lexical-rules.js";

interface ScannedComment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly isLine: boolean;
  /** Whether it opens with one kind of delimiter and holds, or ends with, another kind's closer. */
  readonly isMixed: boolean;
}

/**
 * Stops at a comment that is never closed. With `paired`, only its own closer ends a comment, as in
 * Turbo Pascal; otherwise any of its closers does (6.1.10).
 */
export function* scanComments(
  text: string,
  rules: LexicalRules,
  paired: boolean,
): Generator<ScannedComment> {
  const kinds = new Map(
    rules.comments.map(({ opener, closers }) => {
      const closing = new RegExp(closers.length > 0 ? anyOf(closers) : "(?=[\\r\\n])|$", "g");
      return [opener, { ownCloser: closers.at(0), closing }];
    }),
  );
  const opening = new RegExp(`${stringPattern(rules)}|${anyOf([...kinds.keys()])}`, "g");
  for (let match; (match = opening.exec(text));) {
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
    const end = (opening.lastIndex = close + closer.length);
    yield { start: match.index, end, text: text.slice(inside, close), isLine, isMixed };
  }
}
