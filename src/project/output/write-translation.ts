/** Writes the files of `epc translate`: all of them, or none if that would destroy the user's work. */
import path from "node:path";
import { writeAtomically } from "../host/files.js";
import { UsageError } from "../host/usage-error.js";
import { isUsersWork, standingOf } from "./guard.js";
import { stamped, stampOf, type OutputFile } from "./stamp.js";

/** The first file is the one asked for. `kept` are the edited files that had no need of replacing. */
export function writeTranslation(
  folder: string,
  files: readonly OutputFile[],
  force: boolean,
): { readonly written: readonly string[]; readonly kept: readonly string[] } {
  const writes: { target: string; text: string }[] = [];
  const kept: string[] = [];
  for (const [index, { path: name, text, kind }] of files.map(stamped).entries()) {
    const target = path.join(folder, name);
    const standing = standingOf(target, stampOf(text));
    if (standing === "current" || (kind === "externals" && isUsersWork(standing))) continue;
    if (standing === "replaceable" || force) writes.push({ target, text });
    else if (standing === "edited" && index > 0) kept.push(target);
    else {
      const reason =
        standing === "foreign" ? "was not written by epc" : "was edited since epc wrote it";
      throw new UsageError(`'${target}' ${reason}; move it away, or overwrite it with --force`);
    }
  }
  // What a file imports is in place before the file itself.
  for (const { target, text } of writes.toReversed()) writeAtomically(target, text);
  return { written: writes.map(({ target }) => target), kept };
}
