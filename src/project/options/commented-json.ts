/** JSON as tsconfig.json has it, with comments and trailing commas. */
import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";
import type { SourceFile } from "../../source/source-file.js";
import { UsageError } from "../host/usage-error.js";

const reasons: Readonly<Record<string, string>> = {
  PropertyNameExpected: "expected a name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected ':'",
  CommaExpected: "expected ','",
  CloseBraceExpected: "expected '}'",
  CloseBracketExpected: "expected ']'",
  EndOfFileExpected: "expected the end of the file",
  InvalidSymbol: "names and strings need double quotes",
  InvalidEscapeCharacter: "a backslash is written twice in a string",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line",
};

/** Loaded only for a file that is not plain JSON, or is at fault. */
function jsonc(): typeof Jsonc {
  return createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc;
}

function placeAt(file: SourceFile, offset: number): string {
  const { path, line, column } = file.locate(offset);
  return `${path}:${line}:${column}`;
}

export function parseCommentedJson(file: SourceFile): unknown {
  try {
    return JSON.parse(file.text);
  } catch {
    const { parseTree, getNodeValue, printParseErrorCode } = jsonc();
    const errors: Jsonc.ParseError[] = [];
    const tree = parseTree(file.text, errors, { allowTrailingComma: true });
    if (tree && errors.length === 0) return getNodeValue(tree);
    const [{ error, offset }] = errors;
    const reason = reasons[printParseErrorCode(error)] ?? "this cannot be read";
    throw new UsageError(`${placeAt(file, offset)}: this is not valid JSON: ${reason}`);
  }
}

/** `file:line:column` of a member, whose key has a dot after the object that it is in. */
export function placeOfMember(file: SourceFile, key: string): string {
  const { parseTree, findNodeAtLocation } = jsonc();
  const tree = parseTree(file.text, [], { allowTrailingComma: true })!;
  const value = findNodeAtLocation(tree, key.split(".")) ?? findNodeAtLocation(tree, [key]);
  return placeAt(file, (value?.parent ?? tree).offset);
}
