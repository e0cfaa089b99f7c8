/** What the tree page and the playground show of a Pascal source. */
import type { UnitResult } from "../../check/index.js";
import { summarise } from "../../check/messages/summaries.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { findLineStarts, type SourceFile, type Span } from "../../source/source-file.js";
import type { PascalTree } from "../../syntax/parse.js";
import type { TreeView } from "../../viewer/pack.js";
import type {
  Extent,
  GeneratedCode,
  Link,
  Meaning,
  NameUse,
  Problem,
} from "../../viewer/page-data.js";
import type { TranslatedUnit } from "./translate-unit.js";

/** As much as was learnt about a source beyond its tree. */
export interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly results?: readonly UnitResult[];
  readonly units?: readonly TranslatedUnit[];
}

export function pascalTreeView(
  { file, result, rules }: PascalTree,
  { diagnostics, results = [], units = [] }: Analysis,
): TreeView {
  const extentOf = extentsIn(file);
  const problems = diagnostics.map(({ span, severity, code, message, hint }): Problem => {
    const extent = extentOf(span);
    if (extent) return { ...extent, severity, code, message, hint };
    const start = result.failure?.offset ?? 0;
    return { start, end: start, severity, code, message: `in ${placeOf(span)}: ${message}`, hint };
  });
  const isTranslated = units.length > 0 && problems.every(({ severity }) => severity !== "error");
  return {
    source: file.text,
    root: result.root,
    rules,
    standard: "ISO 10206",
    problems: problems.sort((a, b) => a.start - b.start),
    names: namesIn(results, extentOf),
    generated: isTranslated ? generatedCode(units, extentOf) : undefined,
  };
}

function placeOf({ file, start }: Span): string {
  const { path, line } = file.locate(start);
  return `${path}:${line}`;
}

function namesIn(results: readonly UnitResult[], extentOf: ExtentOf): NameUse[] {
  const meanings = new Map<string, Meaning>();
  return results
    .flatMap(({ names }) => names)
    .flatMap((occurrence) => {
      const extent = extentOf(occurrence.span);
      const summary = extent && summarise(occurrence);
      if (!summary) return [];
      const place = summary.declared;
      const declared = place && (extentOf(place)?.start ?? placeOf(place));
      const key = `${declared} ${summary.text}`;
      if (!meanings.has(key)) meanings.set(key, { summary: summary.text, declared });
      return { ...extent, meaning: meanings.get(key)! };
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
