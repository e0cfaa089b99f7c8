import fs from "node:fs";
import { accessing, UsageError } from "../project/usage-error.js";

/** The size of a source named on the command line. Refuses what is missing or is a folder. */
export function sizeOfSource(file: string): number {
  const stats = accessing("read", file, () => fs.statSync(file));
  if (stats.isDirectory()) {
    throw new UsageError(
      `'${file}' is a folder; name a Pascal file, or convert it all with 'epc batch'`,
    );
  }
  return stats.size;
}
