/** What a file provides and needs, found without parsing the whole of it. Reports nothing. */
import type { Dialect } from "../language/dialect.js";
import { anyOf, stringPattern } from "../language/lexical-rules.js";
import type { Settings } from "../source/settings.js";
import type { SourceFile } from "../source/source-file.js";
import type { Identifier, ModuleDeclaration, ParsedFile } from "./ast.js";
import { moduleHeadingAlone } from "./build/components.js";
import { exportParts, importPart } from "./build/interfaces.js";
import { LimitPassed, Reader } from "./build/reader.js";
import { identifier } from "./build/tokens.js";
import { preprocess, type Preprocessed, type ReadInclude } from "./directives/preprocess.js";
import type { Landmark } from "./extension-points.js";
import { isFragment } from "./fragment.js";
import { Rule } from "./generated/rules.js";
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
  /** It is only a piece for others to include. */
  readonly isFragment?: true;
}

const commonLandmarks: Readonly<Record<string, Landmark>> = {
  program: { rule: "ComponentStart", addTo: addComponent },
  module: { rule: "ComponentStart", addTo: addComponent },
  import: { rule: "ImportPart", addTo: addImports },
};

export function outlinePascal(
  source: SourceFile,
  settings: Settings,
  readInclude?: ReadInclude,
): Outline {
  const preprocessed = preprocess(source, settings, readInclude);
  const { file, skipped } = preprocessed;
  const { dialect } = settings;
  const reading = { dialect, otherwiseIsReserved: false, skipped };
  const outline: Outline = { programs: [], modules: [], exports: [], imports: [] };
  let parsedUpTo = 0;
  const landmarks = { ...commonLandmarks, ...dialect.builders.landmarks };
  const words = `\\b(?:${anyOf(Object.keys(landmarks))})\\b|\\bend\\s*\\.`;
  for (const { 0: word, index: offset } of matchesInCode(preprocessed, words, dialect)) {
    if (offset < parsedUpTo) continue;
    if (word.endsWith(".")) {
      if (outline.programs.length + outline.modules.length === 0) outline.programs.push("");
      continue;
    }
    const { rule, addTo } = landmarks[word.toLowerCase()];
    const result = parseText(file.text, reading, { rule, offset });
    parsedUpTo = result.end;
    if (result.ok) addTo(outline, new Reader(result.tree, file, { dialect }, () => {}, []));
  }
  const isBare = outline.programs.length + outline.modules.length === 0;
  const isPiece = isBare && isFragment(preprocessed, { ...reading, otherwiseIsReserved: true });
  return isPiece ? { ...outline, isFragment: true } : outline;
}

/**
 * The file's module headings without their blocks, which is all that an importer needs. Undefined
 * if there is none, or if one has a fault that only a whole parse can explain.
 */
export function parsePascalHeadings(
  source: SourceFile,
  settings: Settings,
  readInclude?: ReadInclude,
): ParsedFile | undefined {
  const preprocessed = preprocess(source, settings, readInclude);
  const { file, comments, skipped, uncheckedIo, diagnostics, mixedComment } = preprocessed;
  const { dialect } = settings;
  const reading = { dialect, otherwiseIsReserved: true, skipped };
  const problems = [...diagnostics];
  const components: ModuleDeclaration[] = [];
  // How such a comment is read depends on the whole file.
  if (mixedComment) return undefined;
  // The constants that macros become are declared by a whole parse.
  if (preprocessed.macroUses.size > 0) return undefined;
  for (const { index: offset } of matchesInCode(preprocessed, "\\bmodule\\b", dialect)) {
    const start = parseText(file.text, reading, { rule: "ComponentStart", offset });
    if (!start.ok || start.tree.child(start.tree.top, Rule.MODULE) === 0) continue;
    const heading = parseText(file.text, reading, { rule: "ModuleHeading", offset });
    if (!heading.ok) return undefined;
    const reader = new Reader(
      heading.tree,
      file,
      settings,
      (problem) => problems.push(problem),
      [],
    );
    try {
      components.push(moduleHeadingAlone(reader, heading.tree.top));
    } catch (error) {
      if (error instanceof LimitPassed) return undefined;
      throw error;
    }
  }
  if (components.length === 0 || problems.some(({ severity }) => severity === "error"))
    return undefined;
  return { file, components, extensions: [], comments, uncheckedIo, hasErrors: false };
}

/** The matches of a pattern outside comments and strings. */
function* matchesInCode(
  { file, comments }: Preprocessed,
  words: string,
  { lexical }: Dialect,
): Generator<RegExpExecArray> {
  const pattern = new RegExp(`(${words})|${stringPattern(lexical)}`, "gi");
  let next = 0;
  for (let match; (match = pattern.exec(file.text));) {
    while (next < comments.length && comments[next].end <= match.index) next++;
    if (next < comments.length && comments[next].start <= match.index)
      pattern.lastIndex = comments[next].end;
    else if (match[1] !== undefined) yield match;
  }
}

function addImports(outline: Outline, reader: Reader): void {
  for (const { interfaceName, fileName } of importPart(reader, reader.tree.top)) {
    outline.imports.push({ name: interfaceName, fileName: fileName?.value });
  }
}

export function addComponent(outline: Outline, reader: Reader): void {
  const { tree } = reader;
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
