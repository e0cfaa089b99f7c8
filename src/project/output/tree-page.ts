/** The tree page of a Pascal source, with its errors or its TypeScript. */
import path from "node:path";
import type { Diagnostic } from "../../source/diagnostic.js";
import { findLineStarts, type SourceFile, type Span } from "../../source/source-file.js";
import type { PascalTree } from "../../syntax/parse.js";
import type { Extent, GeneratedCode, Link, Problem } from "../../viewer/page-data.js";
import { treePage } from "../../viewer/page.js";
import type { TranslatedUnit } from "./translate-unit.js";

export function pascalTreePage(
  { file, result, rules }: PascalTree,
  diagnostics: readonly Diagnostic[],
  units: readonly TranslatedUnit[],
): string {
  const extentOf = extentsIn(file);
  const problems = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ span, message }): Problem => {
      const extent = extentOf(span);
      if (extent) return { ...extent, message };
      const { path, line } = span.file.locate(span.start);
      const start = result.failure?.offset ?? 0;
      return { start, end: start, message: `in ${path}:${line}: ${message}` };
    });
  return treePage({
    fileName: path.basename(file.path),
    source: file.text,
    root: result.root,
    rules,
    standard: "ISO 10206",
    problems,
    generated:
      problems.length === 0 && units.length > 0 ? generatedCode(units, extentOf) : undefined,
  });
}

type ExtentOf = (span: Span) => Extent | undefined;

/** A span may be of another file, or of this one after includes were spliced in or errors repaired. */
function extentsIn(file: SourceFile): ExtentOf {
  const lineStarts = findLineStarts(file.text);
  const offsetOf = (other: SourceFile, offset: number): number | undefined => {
    const { path, line, column } = other.locate(offset);
    const isThere = (candidate: number): boolean => {
      const there = file.locate(candidate);
      return there.path === path && there.line === line && there.column === column;
    };
    return [offset, (lineStarts[line - 1] ?? 0) + column - 1].find(isThere);
  };
  return (span) => {
    const start = offsetOf(span.file, span.start);
    const last = span.end > span.start ? offsetOf(span.file, span.end - 1) : undefined;
    return start === undefined ? undefined : { start, end: Math.max(start, (last ?? -1) + 1) };
  };
}

/** The modules of a file's units, one after another. */
function generatedCode(units: readonly TranslatedUnit[], extentOf: ExtentOf): GeneratedCode {
  let text = "";
  const links: Link[] = [];
  for (const { files, mappings } of units) {
    if (units.length > 1) text += `${text && "\n"}// ${files[0].path}\n`;
    const linesBefore = text.split("\n").length - 1;
    for (const { line, endLine, span } of mappings) {
      const extent = extentOf(span);
      if (extent) {
        links.push({
          ...extent,
          firstLine: linesBefore + line - 1,
          lastLine: linesBefore + endLine - 1,
        });
      }
    }
    text += files[0].text;
  }
  return { text, links };
}
