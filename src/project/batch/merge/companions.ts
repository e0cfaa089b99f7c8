/** Merges on the disk, and the files that stand beside an output while a merge waits for the user. */
import fs from "node:fs";
import { isFile, writeAtomically } from "../../host/files.js";
import { accessing } from "../../host/usage-error.js";
import { isUnedited, stampOf } from "../../output/stamp.js";
import { isBase, type Bases } from "./bases.js";
import { isUntouchedMerge, mergedFile } from "./merged-file.js";

/** `base` is where the user may put the unedited output, if epc has no copy of it. */
export function companionsOf(file: string): Record<"proposal" | "merge" | "base", string> {
  return { proposal: `${file}.new`, merge: `${file}.merge`, base: `${file}.base` };
}

function bytesOf(file: string): Buffer | undefined {
  return isFile(file) ? accessing("read", file, () => fs.readFileSync(file)) : undefined;
}

/** Whether a companion holds something of the user's that `output` does not. */
export function holdsWork(companion: string, output: string): boolean {
  const bytes = bytesOf(companion);
  if (!bytes || isUntouchedMerge(bytes) || isUnedited(bytes.toString())) return false;
  return !bytesOf(output)?.equals(bytes);
}

function isJson(bytes: Buffer): boolean {
  try {
    JSON.parse(bytes.toString());
    return true;
  } catch {
    return false;
  }
}

/** A clean merge replaces the edited file. A conflict leaves it untouched, and goes beside it. */
export function mergeInto(
  file: string,
  translation: string,
  bases: Bases,
): "clean" | "conflict" | "impossible" {
  const companions = companionsOf(file);
  const yours = bytesOf(file);
  const stamp = yours && stampOf(yours.toString());
  const base = bases.read(stamp) ?? bytesOf(companions.base);
  if (!yours || !base || !isBase(base.toString(), stamp)) return "impossible";

  const { bytes, conflicts } = mergedFile(base, yours, Buffer.from(translation));
  // It may have been saved again while it was being merged.
  if (!bytesOf(file)?.equals(yours)) return mergeInto(file, translation, bases);
  if (conflicts === 0) {
    // Two changes that are far apart can still disagree about a comma.
    if (isJson(yours) && !isJson(bytes)) return "impossible";
    writeAtomically(file, bytes);
    return "clean";
  }
  if (!holdsWork(companions.merge, file) && !bytesOf(companions.merge)?.equals(bytes)) {
    writeAtomically(companions.merge, bytes);
  }
  return "conflict";
}
