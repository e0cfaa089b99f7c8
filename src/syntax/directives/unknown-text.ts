/** Under `--partial`, a missing include file or an undecided condition is a fault of its place alone. */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Comment, SyntaxFault } from "../ast.js";
import { blankComments } from "../recovery/draft.js";

/** An include directive, or a conditional with all its branches. Offsets are in the spliced text. */
export interface UnknownText {
  readonly diagnostic: Diagnostic;
  readonly start: number;
  readonly end: number;
}

/** Such a directive would leave in doubt how the text after it is read. */
export const lastingDirective = /(?:\$|#\s*)(?:define|undef|include)\b|[$,]i(?:[-+]|\s)/i;

const declaredName =
  /(?<=\b(?:procedure|function)\s+)[a-z_]\w*|(?<![:$]\s*)\b[a-z_]\w*(?=\s*(?:[=,)]|:(?!=)))/gi;

export function faultsOf(
  unknown: readonly UnknownText[],
  file: SourceFile,
  comments: readonly Comment[],
): SyntaxFault[] {
  const code = unknown.length > 0 ? blankComments(file.text, comments) : "";
  return unknown.map(({ diagnostic, start, end }) => {
    const before = code.slice(0, start).trimEnd();
    const names = file.text.slice(start, end).match(declaredName) ?? [];
    return {
      diagnostic,
      changed: { start, end },
      start: before.length,
      end: code.length - code.slice(end).trimStart().length,
      mayDeclare: /(?:^|;|\b(?:interface|implementation|const|type|var))$/i.test(before.slice(-20))
        ? names.map((name) => name.toLowerCase())
        : undefined,
    };
  });
}
