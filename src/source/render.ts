/** Diagnostics as text for people and as JSON for tools. */
import colors from "picocolors";
import type { Diagnostic, Severity } from "./diagnostic.js";
import { excerpt, printable } from "./excerpt.js";
import type { Span } from "./source-file.js";

type Paint = (text: string) => string;

/** The text ends with a line break. */
export function renderDiagnostic(diagnostic: Diagnostic, options: { color: boolean }): string {
  const { bold, red, yellow, cyan, blue } = colors.createColors(options.color);
  const { severity, code, message, span, related = [], hint, clause } = diagnostic;
  const accent: Paint = (text) => bold(severity === "error" ? red(text) : yellow(text));
  const spans = [span, ...related.map((place) => place.span)];
  const width = Math.max(...spans.map(({ file, start }) => String(file.locate(start).line).length));
  const gutter = (label: string, bar: string): string => blue(` ${label.padStart(width)} ${bar}`);

  const snippet = ({ file, start, end }: Span, marker: string, paint: Paint): string[] => {
    const { line, column, lineText } = file.locate(start);
    if (lineText === "") return [];
    const { text, indent, length } = excerpt(lineText, column - 1, column - 1 + end - start);
    return [
      `${gutter(String(line), "|")} ${text}`,
      `${gutter("", "|")} ${" ".repeat(indent)}${paint(marker.repeat(length))}`,
    ];
  };

  const lines = [
    `${bold(`${position(span)}:`)} ${accent(`${severity}[${code}]:`)} ${bold(printable(message))}`,
    ...snippet(span, "^", accent),
    ...related.flatMap((place) => [
      `${position(place.span)}: ${cyan("note:")} ${printable(place.label)}`,
      ...snippet(place.span, "-", cyan),
    ]),
  ];
  if (hint) lines.push(`${gutter("", "=")} ${bold("hint:")} ${printable(hint)}`);
  if (clause) lines.push(`${gutter("", "=")} ${bold("see:")} ISO 10206, ${clause}`);
  return `${lines.join("\n")}\n`;
}

function position({ file, start }: Span): string {
  const { path, line, column } = file.locate(start);
  return `${printable(path)}:${line}:${column}`;
}

/** Lines and columns count from 1; the end is exclusive. */
export interface PlaceJson {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface DiagnosticJson extends PlaceJson {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly hint: string | undefined;
  readonly clause: string | undefined;
  readonly related: readonly (PlaceJson & { readonly label: string })[];
}

export function diagnosticToJson(diagnostic: Diagnostic): DiagnosticJson {
  const { severity, code, message, hint, clause, span, related = [] } = diagnostic;
  const places = related.map((place) => ({ ...placeToJson(place.span), label: place.label }));
  return { ...placeToJson(span), severity, code, message, hint, clause, related: places };
}

function placeToJson({ file, start, end }: Span): PlaceJson {
  const { path, line, column } = file.locate(start);
  const last = file.locate(Math.max(start, end - 1));
  // A span that runs into an include file has no end in its own.
  const isEmpty = end <= start || last.path !== path;
  const [endLine, endColumn] = isEmpty ? [line, column] : [last.line, last.column + 1];
  return { file: path, line, column, endLine, endColumn };
}
