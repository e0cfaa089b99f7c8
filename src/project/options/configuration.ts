/** The configuration file: JSON that may have comments, with a version and any of the options. */
import path from "node:path";
import { SourceFile } from "../../source/source-file.js";
import { parseCommentedJson, placeOfMember } from "./commented-json.js";
import { isFile, readText } from "../host/files.js";
import { isRecord, validEntries, type OptionEntry } from "./option-rules.js";
import { portableUnder, withForwardSlashes } from "../host/paths.js";
import { UsageError } from "../host/usage-error.js";

export const configurationName = "epc.json";
const currentVersion = 1;

/** The one in `folder` or the nearest above it. */
export function findConfiguration(folder: string): string | undefined {
  for (let at = path.resolve(folder); ; at = path.dirname(at)) {
    const file = path.join(at, configurationName);
    if (isFile(file)) return path.relative(".", file);
    if (at === path.dirname(at)) return undefined;
  }
}

/** Paths in the file are relative to its folder; those returned, to the current one. */
export function readConfiguration(file: string): OptionEntry[] {
  const source = new SourceFile(file, readText(file));
  const content = parseCommentedJson(source);
  const placeOf = (key: string): string => placeOfMember(source, key);
  if (!isRecord(content)) throw new UsageError(`${file} must hold a JSON object`);
  const { version, ...options } = content;
  if (typeof version === "number" && version > currentVersion) {
    throw new UsageError(`${file} has version ${version}, which needs a newer epc`);
  }
  if (version !== currentVersion) {
    throw new UsageError(
      `${placeOf("version")}: the file must hold "version": ${currentVersion}, as a number`,
    );
  }
  const rebase = (name: string): string =>
    portableUnder(path.dirname(file), withForwardSlashes(name));
  return validEntries(options, placeOf).map(([key, value]) =>
    key === "importDirs" || key === "preludes"
      ? [key, (value as string[]).map(rebase)]
      : [key, value],
  );
}
