/** What `epc batch` prints at its end, and the exit code that goes with it. */
import path from "node:path";
import type { BatchResult } from "../project/batch/batch.js";
import { explainKept } from "../project/batch/report/report.js";
import { reportName } from "../project/batch/report/stored.js";
import { withPaths } from "../project/output/findings.js";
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

function summary({ report, unchanged }: BatchResult, outDir: string): (string | false)[] {
  const { converted, failed, skipped, convertedLines } = report.summary;
  const total = (tallies: readonly { count: number }[]): number =>
    tallies.reduce((sum, { count }) => sum + count, 0);
  const assumed = report.extensions.filter((extension) => extension.assumed);
  const scripts = report.files.flatMap(({ script }) => script ?? []);
  const quoted = (word: string): string => (/^[\w./\\:-]+$/.test(word) ? word : `"${word}"`);
  const run = scripts.length > 0 ? ` && npm run ${quoted(scripts[0])}` : "";
  return [
    `Converted ${converted} of ${counted(converted + failed + skipped, "file")} (${counted(convertedLines, "line")})` +
      `${unchanged > 0 ? `, ${unchanged} unchanged` : ""}${failed > 0 ? `; ${failed} failed` : ""}` +
      `${skipped > 0 ? `, ${skipped} skipped` : ""}.`,
    ...report.errors
      .slice(0, 3)
      .map(({ name, count, places }) => `  ${count} × ${name}, such as: ${places[0].message}`),
    report.externals.length > 0 &&
      `To write: ${counted(report.externals.length, "external routine")}.`,
    report.review.length > 0 && `To review: ${counted(total(report.review), "place")}.`,
    assumed.length > 0 &&
      `To confirm: the assumed meaning of ${counted(assumed.length, "extension")}.`,
    `Report: ${path.join(outDir, `${reportName}.html`)}`,
    converted > 0 && `Next: cd ${quoted(outDir)} && npm install && npm run build${run}`,
  ];
}

export function showBatchResult(result: BatchResult, request: Request): void {
  const { report, outcomes } = result;
  const bugs = [...outcomes.values()].flatMap(({ failure }) =>
    failure?.isBug ? failure.message : [],
  );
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
  } else if (report.summary.failed > 0) {
    process.exitCode = exitCodes.sourceError;
  } else if (report.kept.some(({ isBlocking }) => isBlocking)) {
    process.exitCode = exitCodes.usage;
  }
}
