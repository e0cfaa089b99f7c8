/** What a file provides and needs, found without parsing the whole of it. Reports nothing. */
import type { Settings } from "../source/settings.js";
import type { SourceFile } from "../source/source-file.js";
import type { Identifier } from "./ast.js";
import { exportParts, importPart } from "./build/interfaces.js";
import { Reader } from "./build/reader.js";
import { identifier } from "./build/tokens.js";
import { preprocess, type ReadInclude } from "./directives/preprocess.js";
import { Rule } from "./generated/dialect.js";
import { parseText } from "./pascal-parser.js";

export interface Outline {
  /** Names as written. A program without a heading is listed as "". */
  readonly programs: string[];
  readonly modules: {
    readonly name: Identifier;
    readonly hasHeading: boolean;
    readonly hasBlock: boolean;
  }[];
  readonly exports: Identifier[];
  readonly imports: { readonly name: Identifier; readonly fileName: string | undefined }[];
}

export function outlinePascal(
  source: SourceFile,
  settings: Settings,
  readInclude?: ReadInclude,
): Outline {
  const { file, comments, skipped } = preprocess(source, settings, readInclude);
  const reading = { otherwiseIsReserved: false, skipped };
  const outline: Outline = { programs: [], modules: [], exports: [], imports: [] };
  const opening = /\b(?:program|module|import)\b|\bend\s*\.|'[^'\r\n]*'/gi;
  let comment = 0;
  for (let match; (match = opening.exec(file.text));) {
    const { 0: word, index: offset } = match;
    while (comment < comments.length && comments[comment].end <= offset) comment++;
    if (comment < comments.length && comments[comment].start <= offset) {
      opening.lastIndex = comments[comment].end;
    } else if (word.endsWith(".")) {
      if (outline.programs.length + outline.modules.length === 0) outline.programs.push("");
    } else if (word[0] !== "'") {
      const rule = word.toLowerCase() === "import" ? "ImportPart" : "ComponentStart";
      const result = parseText(file.text, reading, { rule, offset });
      if (!result.ok) continue;
      opening.lastIndex = result.end;
      addTo(outline, new Reader(result.tree, file, undefined, () => {}, []));
    }
  }
  return outline;
}

function addTo(outline: Outline, reader: Reader): void {
  const { tree } = reader;
  if (tree.rule(tree.top) === Rule.ImportPart) {
    for (const { interfaceName, fileName } of importPart(reader, tree.top)) {
      outline.imports.push({ name: interfaceName, fileName: fileName?.value });
    }
    return;
  }
  const first = tree.firstChild(tree.top);
  const hasHeading = tree.rule(first) === Rule.MODULE;
  const name = identifier(reader, tree.nextSibling(hasHeading ? first : tree.firstChild(first)));
  if (tree.rule(first) === Rule.ProgramHeading) {
    outline.programs.push(name.text);
    return;
  }
  outline.modules.push({
    name,
    hasHeading,
    hasBlock: !reader.has(tree.top, Rule.InterfaceDirective),
  });
  for (const part of exportParts(reader, tree.top)) outline.exports.push(part.name);
}
