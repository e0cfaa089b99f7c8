/** The sources in a folder that are checked on their own: those that a batch would convert. */
import path from "node:path";
import { discoverSources } from "../batch/discover.js";
import { portableJoin } from "../host/paths.js";
import { UsageError } from "../host/usage-error.js";
import type { Options } from "../options/options.js";
import type { Codebase } from "./module-search.js";
import { type Inclusion, SourceReader } from "./source-reader.js";
import { diskStore } from "./source-store.js";

export function readCodebase(
  root: string,
  options: Options,
): { codebase: Codebase; files: string[] } {
  const { sources } = discoverSources(diskStore(root), root, options);
  if (sources.length === 0) throw new UsageError(`found no Pascal sources in '${root}'`);
  const files = sources.map((source) => portableJoin(root, source));
  const reader = new SourceReader(diskStore(), options);
  const inclusions: Inclusion[] = [];
  for (const file of files) {
    const source = reader.decode(file);
    if (source) reader.outline(source, inclusions);
  }
  // A file that another includes is checked as a part of that one.
  const { identity } = reader.store;
  const included = new Set(
    inclusions.flatMap(({ file, from }) =>
      file && identity(file) !== identity(from) ? identity(file) : [],
    ),
  );
  return {
    codebase: { root, folders: [...new Set(files.map((file) => path.dirname(file)))] },
    files: files.filter((file) => !included.has(identity(file))),
  };
}
