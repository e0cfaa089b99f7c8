/** The report's files in the output folder. */
import path from "node:path";
import { isFile, readText } from "../../host/files.js";
import { isUnedited } from "../../output/stamp.js";
import type { BatchReport } from "./report.js";

export const reportName = "epc-report";
/** Not `.pas`, or a later run might take it for a source. */
export const preludeName = "epc-prelude.txt";

/** The first release wrote only the fields that are required here. */
export type EarlierReport = Partial<BatchReport> & {
  readonly summary: Record<"failed" | "skipped" | "lines" | "convertedLines", number>;
  readonly files: readonly { readonly source: string; readonly status: string }[];
};

/** None unless it is just as epc wrote it. */
export function readEarlierReport(outDir: string): EarlierReport | undefined {
  const file = path.join(outDir, `${reportName}.json`);
  const text = isFile(file) ? readText(file) : "";
  const report = isUnedited(text) ? (JSON.parse(text) as EarlierReport) : undefined;
  return report?.version === 1 ? report : undefined;
}
