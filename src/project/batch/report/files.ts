/** The files that a report is written to. */
import path from "node:path";
import type { OutputFile } from "../../output/stamp.js";
import type { BatchReport } from "./form.js";
import { preludeFor } from "./missing-names.js";
import { reportPage } from "./page/page.js";
import { preludeName, reportName } from "./stored.js";

export function reportFiles(
  report: BatchReport,
  root: string,
  rootFromOutput: string,
): OutputFile[] {
  const texts = {
    [`${reportName}.json`]: JSON.stringify(report, undefined, 2),
    [`${reportName}.html`]: reportPage(report, path.basename(path.resolve(root)), rootFromOutput),
    ...(report.missingNames.length > 0 && { [preludeName]: preludeFor(report.missingNames) }),
  };
  return Object.entries(texts).map(([name, text]) => ({ kind: "report", path: name, text }));
}
