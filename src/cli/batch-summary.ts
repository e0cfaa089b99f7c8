/** What `epc batch` prints at its end, and the exit code that goes with it. */
import path from "node:path";
import type { BatchResult } from "../project/batch/batch.js";
import type { BatchReport } from "../project/batch/report/form.js";
import { sumOf } from "../project/batch/report/grouping.js";
import { reportName } from "../project/batch/report/stored.js";
import { explainChange, explainKept, percent } from "../project/batch/report/wording.js";
import { isError, withPaths } from "../project/output/findings.js";
import { portableUnder } from "../project/host/paths.js";
import { counted } from "../source/counts.js";
import { exitCodes } from "./exit-codes.js";
import { showFindings, type Format } from "./findings.js";
import { asLines, print, printError } from "./terminal.js";

interface Request {
  readonly root: string;
  readonly outDir: string;
  readonly format: Format;
}

function problems({ report, merged }: BatchResult, { root, outDir }: Request): string[] {
  const { files, kept } = report;
  return [
    ...files.flatMap(({ source, status, reason }) =>
      reason ? `${portableUnder(root, source)}: ${status}: ${reason}` : [],
    ),
    ...kept.map(
      (file) =>
        `${portableUnder(outDir, file.path)}: ` +
        (merged.includes(file.path)
          ? "merged: your edits are now in its new translation"
          : `kept: ${explainKept(file)}`),
    ),
  ];
}

function quoted(word: string): string {
  return /^[\w./\\:-]+$/.test(word) ? word : `"${word}"`;
}

/** The step that helps most. */
function nextStep({ summary, steps, kept, files }: BatchReport, outDir: string): string {
  const waiting = kept.filter(({ isBlocking }) => isBlocking);
  if (waiting.length > 0) {
    const others = waiting.length > 1 ? `, and ${waiting.length - 1} more` : "";
    return `Settle ${portableUnder(outDir, waiting[0].merge ?? waiting[0].proposal!)}${others}.`;
  }
  if (steps.length > 0) {
    const [{ action, convertedLines }] = steps;
    const isGain = convertedLines > summary.convertedLines;
    const gain = isGain
      ? ` Up to ${percent(convertedLines, summary.lines)} of the lines then convert.`
      : "";
    return `${action}.${gain}`;
  }
  const script = files.find((file) => file.script !== undefined)?.script;
  const run = script === undefined ? "" : ` && npm run ${quoted(script)}`;
  return `cd ${quoted(outDir)} && npm install && npm run build${run}`;
}

function summary(
  { report, outcomes, unchanged, isNews }: BatchResult,
  outDir: string,
): (string | false)[] {
  const { converted, failed, skipped, stubs, lines, convertedLines } = report.summary;
  const { change, causes } = report;
  const assumed = report.extensions.filter((extension) => extension.assumed);
  const share = convertedLines < lines ? `, ${percent(convertedLines, lines)}` : "";
  return [
    `Converted ${converted} of ${counted(converted + failed + skipped, "file")} (${counted(convertedLines, "line")}${share})` +
      `${unchanged > 0 ? `, ${unchanged} unchanged` : ""}${failed > 0 ? `; ${failed} failed` : ""}` +
      `${skipped > 0 ? `, ${skipped} skipped` : ""}${stubs > 0 ? `; ${counted(stubs, "stub")}` : ""}.`,
    ...causes
      .slice(0, 3)
      .map(
        ({ name, count, blockedLines }) =>
          `  ${counted(blockedLines, "line")} blocked by ${count} × ${name}`,
      ),
    causes.length > 3 && `  and ${counted(causes.length - 3, "more cause")}`,
    isNews && change !== undefined && `Since the last run: ${explainChange(change, report)}.`,
    stubs > 0 && `To fill in or mend: ${counted(stubs, "place")}, marked STUB in the TypeScript.`,
    failed > 0 &&
      [...outcomes.values()].every((outcome) => !outcome.stubs) &&
      "With --partial, what has errors becomes stubs and the rest is converted.",
    report.externals.length > 0 &&
      `To write: ${counted(report.externals.length, "external routine")}.`,
    report.review.length > 0 &&
      `To review: ${counted(
        sumOf(report.review, ({ count }) => count),
        "place",
      )}, marked REVIEW in the TypeScript.`,
    assumed.length > 0 &&
      `To confirm: the assumed meaning of ${counted(assumed.length, "extension")}.`,
    `Report: ${path.join(outDir, `${reportName}.html`)}`,
    `Next: ${nextStep(report, outDir)}`,
  ];
}

export function showBatchResult(result: BatchResult, request: Request): void {
  const { report, outcomes } = result;
  const bugs = [...outcomes.values()].flatMap(({ failure }) =>
    failure?.isBug ? failure.message : [],
  );
  const hasErrors = [...outcomes.values()].some(({ findings }) => findings.some(isError));
  if (request.format === "json") {
    print(`${JSON.stringify(report, undefined, 2)}\n`);
  } else {
    const reported = new Set(report.files.flatMap(({ diagnostics }) => diagnostics));
    const findings = [...outcomes.values()]
      .flatMap((outcome) => outcome.findings)
      .filter(({ diagnostic }) => reported.has(diagnostic));
    showFindings(
      findings.map((finding) => withPaths(finding, (file) => portableUnder(request.root, file))),
    );
    printError((findings.length > 0 ? "\n" : "") + asLines(problems(result, request)));
    print(asLines(summary(result, request.outDir)));
  }
  if (bugs.length > 0) {
    printError(`epc: internal error. This is a bug in epc; please report it.\n${bugs[0]}\n`);
    process.exitCode = exitCodes.internalError;
  } else if (report.summary.failed + report.summary.stubs > 0 || hasErrors) {
    process.exitCode = exitCodes.sourceError;
  } else if (report.kept.some(({ isBlocking }) => isBlocking)) {
    process.exitCode = exitCodes.usage;
  }
}
