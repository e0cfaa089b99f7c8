/** What output files are called. Paths here are relative to the output folder, with `/`. */
import path from "node:path";
import type { OutputOptions } from "../options/options.js";
import { withoutExtension } from "../host/paths.js";

export const runtimeFolder = "epc-runtime";

export interface UnitName {
  readonly kind: "program" | "module";
  readonly name: string;
}

/** Tells apart the units of one file. */
export function unitKey({ kind, name }: UnitName): string {
  return `${kind} ${name.toLowerCase()}`;
}

/** The outputs of a file's programs, from all its outputs by `unitKey`. */
export function programOutputs(outputs: Readonly<Record<string, string>>): string[] {
  return Object.entries(outputs).flatMap(([key, output]) =>
    key.startsWith("program") ? output : [],
  );
}

/** The unit whose output is named after the file. */
export function primaryUnit<Named extends UnitName>(units: readonly Named[]): Named | undefined {
  return units.find(({ kind }) => kind === "program") ?? units[0];
}

/**
 * Node reads a specifier as a URL and tsc as a path, so `#`, `?` and `%` cannot be imported by both.
 * `x.d.ts` would be taken for declarations, and `x.externals.ts` for those of `x`.
 */
export function importableStem(source: string): string {
  return withoutExtension(source)
    .replace(/[#?%*\\\p{Cc}]/gu, "_")
    .replace(/\.(d|externals)(?=\.[^/]*$|$)/gi, "_$1");
}

/** Windows takes a file of such a name for a device, whatever its extension. */
const deviceName = /(^|\/)(con|prn|aux|nul|com\d|lpt\d)(?=\.[^/]*$|$)/i;

/** Hands out paths that can exist on every system, and differ even where letter case is ignored. */
export class OutputNames {
  readonly #taken = new Set<string>();

  claim(wanted: string): string {
    const stem = wanted.replace(deviceName, "$1$2_");
    let file = `${stem}.ts`;
    for (let n = 2; this.#taken.has(file.toLowerCase()); n++) file = `${stem}-${n}.ts`;
    this.#taken.add(file.toLowerCase());
    return file;
  }
}

export function externalsFileOf(output: string): string {
  return `${withoutExtension(output)}.externals.ts`;
}

function relativeSpecifier(from: string, to: string): string {
  const relative = path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
  return relative.startsWith("../") ? relative : `./${relative}`;
}

export function importSpecifier(from: string, to: string, options: OutputOptions): string {
  return relativeSpecifier(from, `${withoutExtension(to)}.${options.importExtension ?? "js"}`);
}

/** A relative `runtime` option is seen from the top of the output folder. */
export function runtimeSpecifier(from: string, options: OutputOptions): string {
  const { runtime } = options;
  if (runtime === undefined) return importSpecifier(from, `${runtimeFolder}/index.ts`, options);
  const depth = from.split("/").length - 1;
  return depth > 0 && /^\.\.?\//.test(runtime)
    ? path.posix.join("../".repeat(depth), runtime)
    : runtime;
}

/** A file of a dialect's runtime lies under `dialects/`, beside the runtime's entry. */
export function librarySpecifier(from: string, library: string, options: OutputOptions): string {
  const entry = runtimeSpecifier(from, options);
  const [fileName, extension] = /\/[^/]+(\.[cm]?[jt]s)$/.exec(entry) ?? ["", ""];
  return `${entry.slice(0, entry.length - fileName.length)}/dialects/${library}${extension}`;
}
