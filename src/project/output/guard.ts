/** Decides whether a file on the disk may be replaced. */
import fs from "node:fs";
import { readTextIfPresent } from "../host/files.js";
import { accessing } from "../host/usage-error.js";
import { isUnedited, stampOf } from "./stamp.js";

export type Standing =
  /** Nothing would be lost. */
  | "replaceable"
  | "current"
  /** The user edited the very text that would be written. */
  | "edited"
  /** The user edited an earlier text. */
  | "conflicting"
  | "foreign";

/** How `file` stands to a new text with the given stamp. */
export function standingOf(file: string, stamp: string | undefined): Standing {
  const stats = accessing("write", file, () => fs.statSync(file, { throwIfNoEntry: false }));
  const isDevice = stats && !stats.isFile() && !stats.isDirectory();
  const text = isDevice ? undefined : readTextIfPresent(file);
  if (!text) return "replaceable";
  const found = stampOf(text);
  if (found === undefined) return "foreign";
  if (isUnedited(text)) return found === stamp ? "current" : "replaceable";
  return found === stamp ? "edited" : "conflicting";
}

export function isUsersWork(standing: Standing): boolean {
  return standing !== "replaceable" && standing !== "current";
}
