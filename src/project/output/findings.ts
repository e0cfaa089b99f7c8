/** Diagnostics as plain data, which can cross threads and be stored, and still be shown in full. */
import type { Diagnostic } from "../../source/diagnostic.js";
import {
  diagnosticToJson,
  renderDiagnostic,
  type DiagnosticJson,
  type PlaceJson,
} from "../../source/render.js";
import { SourceFile, type Location, type Span } from "../../source/source-file.js";

export interface Finding {
  readonly diagnostic: DiagnosticJson;
  /** The source line of the diagnostic, then those of its related places. */
  readonly lines: readonly string[];
}

export function findingOf(diagnostic: Diagnostic): Finding {
  const spans = [diagnostic.span, ...(diagnostic.related ?? []).map((place) => place.span)];
  return {
    diagnostic: diagnosticToJson(diagnostic),
    lines: spans.map(({ file, start }) => file.locate(start).lineText),
  };
}

/** File by file as first met, and by position within each. */
export function findingsOf(diagnostics: readonly Diagnostic[]): Finding[] {
  const findings = diagnostics.map(findingOf);
  const files = [...new Set(findings.map(({ diagnostic }) => diagnostic.file))];
  const rank = new Map(files.map((file, index) => [file, index]));
  return findings.sort(
    ({ diagnostic: a }, { diagnostic: b }) =>
      rank.get(a.file)! - rank.get(b.file)! || a.line - b.line || a.column - b.column,
  );
}

export function isError({ diagnostic }: Finding): boolean {
  return diagnostic.severity === "error";
}

export function withPaths(
  { diagnostic, lines }: Finding,
  rename: (file: string) => string,
): Finding {
  const related = diagnostic.related.map((place) => ({ ...place, file: rename(place.file) }));
  return { diagnostic: { ...diagnostic, file: rename(diagnostic.file), related }, lines };
}

/** All that is left of a file once a finding has been taken from it. */
class SingleLine extends SourceFile {
  readonly #line: number;

  constructor({ path, line, lineText }: Location) {
    super(path, lineText);
    this.#line = line;
  }

  override locate(offset: number): Location {
    return { path: this.path, line: this.#line, column: offset + 1, lineText: this.text };
  }
}

/** By default the span runs to the end of the line. */
export function spanAt(location: Location, end = location.lineText.length): Span {
  return { file: new SingleLine(location), start: location.column - 1, end };
}

function spanOf({ file, line, column, endLine, endColumn }: PlaceJson, lineText: string): Span {
  return spanAt(
    { path: file, line, column, lineText },
    endLine === line ? endColumn - 1 : undefined,
  );
}

export function renderFinding({ diagnostic, lines }: Finding, color: boolean): string {
  const related = diagnostic.related.map((place, index) => ({
    label: place.label,
    span: spanOf(place, lines[index + 1]),
  }));
  return renderDiagnostic(
    { ...diagnostic, span: spanOf(diagnostic, lines[0]), related },
    { color },
  );
}
