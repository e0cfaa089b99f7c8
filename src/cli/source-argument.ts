/** The sources that a command line names. */
import fs from "node:fs";
import path from "node:path";
import { withoutExtension } from "../project/host/paths.js";
import { errorCode, refusal, UsageError } from "../project/host/usage-error.js";
import { diskStore, isPascalFileName } from "../project/modules/source-store.js";
import { slipsBetween } from "../source/slips.js";

/** The source beside `file` that differs from it only in its extension, its letter case or by a slip. */
export function sourceMeant(file: string): string | undefined {
  const name = path.basename(file);
  const [whole, stem] = [name, withoutExtension(name)].map((each) => each.toLowerCase());
  const nearest = diskStore()
    .list(path.dirname(file))
    .filter((other) => isPascalFileName(other) && other !== name)
    .map((other) => {
      const key = other.toLowerCase();
      const edits = Math.min(slipsBetween(whole, key), slipsBetween(stem, withoutExtension(key)));
      return { other, edits };
    })
    .filter(({ edits }) => edits <= Math.min(2, (stem.length - 1) / 2))
    .sort((a, b) => a.edits - b.edits)
    .at(0);
  return nearest && file.slice(0, file.lastIndexOf(name)) + nearest.other;
}

export function statSource(file: string, action = "read"): fs.Stats {
  try {
    return fs.statSync(file);
  } catch (error) {
    const refused = refusal(`cannot ${action} '${file}'`, error);
    const meant = errorCode(error) === "ENOENT" ? sourceMeant(file) : undefined;
    if (meant === undefined || !(refused instanceof UsageError)) throw refused;
    throw new UsageError(`${refused.message}; did you mean '${meant}'?`);
  }
}

/** Refuses what is missing or is a folder. A pipe counts as large: no second thread could read it. */
export function sizeOfSource(file: string): number {
  const stats = statSource(file);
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
