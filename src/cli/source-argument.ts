/** The sources that a command line names. */
import fs from "node:fs";
import path from "node:path";
import { accessing, UsageError } from "../project/host/usage-error.js";

/** Refuses what is missing or is a folder. A pipe counts as large: no second thread could read it. */
export function sizeOfSource(file: string): number {
  const stats = accessing("read", file, () => fs.statSync(file));
  if (stats.isDirectory()) {
    throw new UsageError(
      `'${file}' is a folder; name a Pascal file, or convert it all with 'epc batch'`,
    );
  }
  return stats.isFile() ? stats.size : Infinity;
}

/** Windows shells hand `*.pas` over as it is. What matches nothing is left to be refused by name. */
export async function withWildcardsExpanded(file: string): Promise<string[]> {
  const [folder, name] = [path.dirname(file), path.basename(file)];
  if (!/[*?]/.test(name) || fs.existsSync(file)) return [file];
  const { globSync } = await import("tinyglobby");
  const names = globSync(name.replace(/[()[\]{}|!]/g, "\\$&"), {
    cwd: folder,
    caseSensitiveMatch: false,
    expandDirectories: false,
  });
  return names.length > 0 ? names.sort().map((each) => path.join(folder, each)) : [file];
}
