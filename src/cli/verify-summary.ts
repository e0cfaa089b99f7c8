/** What `epc verify` prints for people. */
import type { ContentDifference, Difference } from "../project/verify/compare.js";
import type { CoverageReport } from "../project/verify/coverage.js";
import type { CaseResult, VerifyReport } from "../project/verify/verify.js";
import { assertNever } from "../source/assert-never.js";
import { counted, withCommas } from "../source/counts.js";
import { asLines } from "./terminal.js";

const lineWidth = 88;
const mostDifferences = 10;
const mostErrorLines = 8;
const mostFiles = 20;
const mostRoutinesInFile = 12;

/** Both lines around the place where they part, with a mark under it. Quotes show their spaces. */
function sideBySide({ kind, expected, actual }: ContentDifference): string[] {
  const [a, b] = [expected, actual].map((text) =>
    text === null ? "(the end)" : kind === "byte" ? text : JSON.stringify(text),
  );
  let column = 0;
  while (column < a.length && a[column] === b[column]) column++;
  const start = column < lineWidth ? 0 : column - lineWidth / 2;
  const cut = (text: string): string =>
    (start > 0 ? "…" : "") +
    text.slice(start, start + lineWidth) +
    (text.length > start + lineWidth ? "…" : "");
  const mark = `${" ".repeat(column - start + Math.sign(start))}^`;
  const isMarked = kind === "line" && expected !== null && actual !== null;
  return [
    `  expected ${cut(a)}`,
    `  actual   ${cut(b)}`,
    ...(isMarked ? [`           ${mark}`] : []),
  ];
}

function describeDifference(difference: Difference): string[] {
  switch (difference.kind) {
    case "line":
      return [
        `${difference.file ?? "output"}, line ${difference.line}:`,
        ...sideBySide(difference),
      ];
    case "byte":
      return [
        `${difference.file ?? "output"}, byte offset ${difference.offset}:`,
        ...sideBySide(difference),
      ];
    case "missing":
      return [`${difference.file} was expected, but is not there`];
    case "unexpected":
      return [`${difference.file} is there, but was not expected`];
    case "exit":
      return [`exit code ${difference.actual}, but ${difference.expected} was expected`];
    default:
      return assertNever(difference);
  }
}

/** The first few, and then how many are left. */
function firstOf(items: readonly string[], most: number, noun: string): string[] {
  const more = items.length - most;
  return more > 0 ? [...items.slice(0, most), `and ${counted(more, `more ${noun}`)}`] : [...items];
}

export function describeCase(result: CaseResult): string {
  const { status, reason, differences = [], errorOutput = "" } = result;
  const more = differences.length - mostDifferences;
  const details = [
    ...(reason === undefined ? [] : [reason]),
    ...differences.slice(0, mostDifferences).flatMap(describeDifference),
    ...(more > 0 ? [`and ${counted(more, "more difference")}`] : []),
    ...errorOutput
      .split(/\r?\n/)
      .filter((line) => line.trim() !== "" && !/^\s+at .*node:/.test(line))
      .slice(-mostErrorLines)
      .map((line) => `stderr: ${line}`),
  ];
  return asLines([
    `${(status === "failed" ? "FAILED" : status).padEnd(8)} ${result.case}`,
    ...details.map((line) => `    ${line}`),
  ]);
}

function describeCoverage({ routines, reached, unreached, unread }: CoverageReport): string[] {
  const byFile = new Map<string, string[]>();
  for (const { name, file, line } of unreached) {
    if (!byFile.has(file)) byFile.set(file, []);
    byFile.get(file)!.push(`${name} (line ${line})`);
  }
  const rows = [...byFile].map(
    ([file, names]) => `${file}: ${firstOf(names, mostRoutinesInFile, "routine").join(", ")}`,
  );
  const isCut =
    rows.length > mostFiles ||
    [...byFile.values()].some(({ length }) => length > mostRoutinesInFile);
  return [
    `The cases reached ${withCommas(reached)} of ${counted(routines, "routine")}.` +
      (rows.length > 0 ? " None reached:" : ""),
    ...firstOf(rows, mostFiles, "file").map((row) => `  ${row}`),
    ...(isCut ? ["--format json lists them all."] : []),
    ...unread.map((file) => `The routines of ${file} could not be listed.`),
  ];
}

export function describeTotals({ summary, coverage }: VerifyReport): string {
  const counts = (["passed", "recorded", "kept", "failed"] as const)
    .filter((status) => summary[status] > 0)
    .map((status) => `${withCommas(summary[status])} ${status}`);
  return asLines([
    "",
    ...(coverage ? describeCoverage(coverage) : []),
    `${counted(summary.cases, "case")}: ${counts.join(", ")}.` +
      (summary.kept > 0 ? " --force records those that were kept again." : ""),
  ]);
}
