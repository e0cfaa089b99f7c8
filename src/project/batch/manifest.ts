/**
 * What a batch remembers, so that the next one redoes only what changed.
 *
 * It is only a shortcut: whether a file may be replaced is told by the file's own stamp. Every
 * release reads `version` and `written`; the rest is used only by the build that wrote it.
 */
import path from "node:path";
import { readTextIfPresent, writeAtomically } from "../host/files.js";
import { isRecord } from "../options/option-rules.js";
import { hashOf } from "../output/stamp.js";
import { UsageError } from "../host/usage-error.js";
import type { Outcome } from "./outcome.js";
import type { Survey } from "./survey.js";

export const manifestName = ".epc-manifest.json";
const currentVersion = 1;

export interface Memory {
  readonly survey: Survey;
  /** Of everything that the outcome depends on. */
  readonly key?: string;
  readonly outcome?: Outcome;
}

export interface Manifest {
  /** The outputs, which a later run removes if it has no use for them. */
  readonly written: readonly string[];
  readonly sources: ReadonlyMap<string, Memory>;
}

function parse(text: string | undefined): Record<string, unknown> {
  try {
    const content: unknown = JSON.parse(text ?? "{}");
    return isRecord(content) ? content : {};
  } catch {
    return {};
  }
}

function isInside(file: unknown): file is string {
  return typeof file === "string" && !path.isAbsolute(file) && !file.split(/[\\/]/).includes("..");
}

/** A damaged manifest counts as none. `context` is a hash of the build of epc and of the options. */
export function readManifest(outDir: string, context: string): Manifest {
  const file = path.join(outDir, manifestName);
  const { version, written, sources, seal } = parse(readTextIfPresent(file));
  if (typeof version === "number" && version > currentVersion) {
    throw new UsageError(
      `'${outDir}' was written by a newer epc; use that, or another output folder`,
    );
  }
  const isUsable = Array.isArray(sources) && seal === hashOf(context, JSON.stringify(sources));
  return {
    written: Array.isArray(written) ? written.filter(isInside) : [],
    sources: new Map(isUsable ? sources : []),
  };
}

export function writeManifest(outDir: string, context: string, manifest: Manifest): void {
  const sources = JSON.stringify([...manifest.sources]);
  const head = {
    version: currentVersion,
    written: manifest.written,
    seal: hashOf(context, sources),
  };
  writeAtomically(
    path.join(outDir, manifestName),
    `${JSON.stringify(head).slice(0, -1)},"sources":${sources}}\n`,
  );
}
