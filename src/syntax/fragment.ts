/** Recognises a source that is only a piece for others to include. */
import { blankComments } from "./recovery/draft.js";
import type { Preprocessed } from "./directives/preprocess.js";
import { parseText, type Reading } from "./pascal-parser.js";

/** Whole parts of a block, and the items of a part whose keyword is in the including file. */
const pieces = [
  "ImportPart",
  "LabelDeclarationPart",
  "ConstantDefinitionPart",
  "TypeDefinitionPart",
  "VariableDeclarationPart",
  "ProcedureAndFunctionDeclarationPart",
  "ProcedureHeading",
  "FunctionHeading",
  "ConstantDefinition",
  "TypeDefinition",
  "VariableDeclaration",
];

/** It holds declarations or statements, without a fault, but no main block that lacks only its dot. */
export function isFragment({ file, comments }: Preprocessed, reading: Reading): boolean {
  const code = blankComments(file.text, comments);
  const separator = /[\s;]*/y;
  const after = (offset: number): number => {
    separator.lastIndex = offset;
    return offset + separator.exec(code)![0].length;
  };
  const endOf = (rule: string, offset: number): number => {
    const { ok, end } = parseText(file.text, reading, { rule, offset });
    return ok ? after(end) : offset;
  };

  const start = after(0);
  // Directives alone make a fragment, but mere comments an empty file.
  if (start === code.length) return comments.some(({ text }) => /^[$#][a-z]/i.test(text));
  if (!/;|:=/.test(code)) return false;
  let offset = start;
  for (let previous = -1; offset > previous && offset < code.length;) {
    previous = offset;
    offset = Math.max(...pieces.map((rule) => endOf(rule, previous)));
  }
  if (offset === code.length) return true;
  const mayBeStatements = !/^(begin|program|module|unit)\b/i.test(code.slice(start, start + 8));
  return mayBeStatements && endOf("StatementSequence", start) === code.length;
}
