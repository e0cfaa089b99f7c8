/** Finds the sources of a codebase. */
import path from "node:path";
import { globSync } from "tinyglobby";
import type { Options } from "../options.js";
import { portable, portableRelative } from "../paths.js";
import { isPascalFileName, type SourceStore } from "../source-store.js";

/** As in .gitignore, a pattern without a slash applies at any depth, and a folder means all in it. */
function expand(pattern: string): string[] {
  const clean = portable(pattern).replace(/\/+$/, "");
  const rooted = clean.includes("/") ? clean.replace(/^\.?\//, "") : `**/${clean}`;
  return [rooted, `${rooted}/**`];
}

/** Paths from `root`, sorted. A file that several links lead to is listed once. */
export function discoverSources(store: SourceStore, root: string, options: Options): string[] {
  const ignore = ["**/node_modules/**", ...(options.exclude ?? []).flatMap(expand)];
  const patterns = options.include?.length ? options.include : ["*.{pas,pp,p}"];
  const found = patterns.flatMap((pattern) => {
    const [itself, inside] = expand(pattern);
    const search = (glob: string): string[] =>
      globSync(glob, { cwd: root, ignore, caseSensitiveMatch: false, expandDirectories: false });
    // Only a pattern that names an extension can bring in files with an unusual one.
    if (/\.[^/*]+$/.test(itself)) return search(itself);
    return [...search(itself), ...search(inside)].filter(isPascalFileName);
  });

  const realRoot = store.identity(".");
  const byIdentity = new Map<string, string>();
  for (const file of found.sort()) {
    const identity = store.identity(file);
    if (!byIdentity.has(identity) || portableRelative(realRoot, identity) === file) {
      byIdentity.set(identity, file);
    }
  }
  return [...byIdentity.values()].sort();
}

/** The Pascal files directly in the import folders. They are converted only if they are imported. */
export function discoverLibraries(store: SourceStore, options: Options): string[] {
  return (options.importDirs ?? []).flatMap((folder) =>
    store
      .list(folder)
      .filter(isPascalFileName)
      .map((name) => path.posix.join(folder, name))
      .filter((file) => store.has(file)),
  );
}
