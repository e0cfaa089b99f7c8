import fs from "node:fs";
import path from "node:path";
import { isSameFile } from "../project/host/files.js";
import { isPascalFileName } from "../project/modules/source-store.js";
import { accessing, UsageError } from "../project/host/usage-error.js";

function isFolder(output: string): boolean {
  if (/[\\/]$/.test(output)) return true;
  const stats = accessing("write", output, () => fs.statSync(output, { throwIfNoEntry: false }));
  return stats?.isDirectory() === true;
}

/** Where `-o` leads: to a file, to `name` in a folder, or by default to `name` beside the first input. */
export function outputPath(
  inputs: readonly string[],
  name: string,
  chosen: string | undefined,
): string {
  const output =
    chosen === undefined || isFolder(chosen)
      ? path.join(chosen ?? path.dirname(inputs[0]), name)
      : chosen;
  if (isPascalFileName(output) || inputs.some((input) => isSameFile(output, input))) {
    const kind = isPascalFileName(output) ? "a Pascal source" : "an input";
    throw new UsageError(`'${output}' is the name of ${kind}; choose another with -o`);
  }
  return output;
}
