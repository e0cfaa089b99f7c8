/** The report's files in the output folder. */
import path from "node:path";
import { isFile, readText } from "../../host/files.js";
import { isUnedited } from "../../output/stamp.js";
import type { BatchReport, FileReport } from "./form.js";

export const reportName = "epc-report";
/** Not `.pas`, or a later run might take it for a source. */
export const preludeName = "epc-prelude.txt";

/** What every release has written, and what only later ones have. */
export interface EarlierReport extends Partial<Pick<BatchReport, "version" | "causes" | "change">> {
  readonly summary: Pick<BatchReport["summary"], "failed" | "skipped" | "lines" | "convertedLines">;
  readonly files: readonly Pick<FileReport, "source" | "status">[];
}

/** None unless it is just as epc wrote it. */
export function readEarlierReport(outDir: string): EarlierReport | undefined {
  const file = path.join(outDir, `${reportName}.json`);
  const text = isFile(file) ? readText(file) : "";
  const report = isUnedited(text) ? (JSON.parse(text) as EarlierReport) : undefined;
  return report?.version === 1 ? report : undefined;
}
