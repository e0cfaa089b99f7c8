/** Finds the sources of a codebase. */
import fs from "node:fs";
import { globSync, type GlobOptions } from "tinyglobby";
import type { Options } from "../options/options.js";
import { portableRelative, withForwardSlashes } from "../host/paths.js";
import { isPascalFileName, pascalExtensions, type SourceStore } from "../modules/source-store.js";
import { errorCode } from "../host/usage-error.js";

interface Discovery {
  /**
   * Paths from the root, sorted. A file that several links lead to is listed once. A folder that
   * may not be read is listed too, so that it is reported as failed and not passed over in silence.
   */
  readonly sources: readonly string[];
  /** The patterns of `include` and `exclude` that nothing matches. */
  readonly idlePatterns: readonly string[];
}

/** As in .gitignore, a pattern without a slash applies at any depth, and a folder means all in it. */
function globsOf(pattern: string): [itself: string, inside: string] {
  const clean = withForwardSlashes(pattern)
    .replace(/\/+$/, "")
    .replace(/[()|]|^!/g, "\\$&"); // They are more often part of a name than meant as operators.
  const rooted = clean.includes("/") ? clean.replace(/^\.?\//, "") : `**/${clean}`;
  return [rooted, `${rooted}/**`];
}

/** The library takes a folder that it cannot read for an empty one. */
function notingRefusals(refused: Set<string>): GlobOptions["fs"] {
  const readdirSync = (folder: string, options: { withFileTypes: true }): fs.Dirent[] => {
    try {
      return fs.readdirSync(folder, options);
    } catch (error) {
      if (errorCode(error) !== "ENOENT" && errorCode(error) !== "ENOTDIR") refused.add(folder);
      throw error;
    }
  };
  return { readdirSync: readdirSync as typeof fs.readdirSync };
}

function withoutAliases(store: SourceStore, files: readonly string[]): string[] {
  const realRoot = store.identity(".");
  const byIdentity = new Map<string, string>();
  for (const file of files.toSorted()) {
    const identity = store.identity(file);
    if (!byIdentity.has(identity) || portableRelative(realRoot, identity) === file) {
      byIdentity.set(identity, file);
    }
  }
  return [...byIdentity.values()].sort();
}

export function discoverSources(store: SourceStore, root: string, options: Options): Discovery {
  const { include = [], exclude = [] } = options;
  const common = { cwd: root, caseSensitiveMatch: false, expandDirectories: false };
  const refused = new Set<string>();
  const search = (glob: string): string[] =>
    globSync(glob, {
      ...common,
      ignore: ["**/node_modules/**", ...exclude.flatMap(globsOf)],
      fs: notingRefusals(refused),
    });
  const sourcesFor = (pattern: string): string[] => {
    const [itself, inside] = globsOf(pattern);
    // Only a pattern that names an extension can bring in files with an unusual one.
    const namesExtension = /\.[^/*]+$/.test(itself);
    return [
      ...search(itself).filter((file) => namesExtension || isPascalFileName(file)),
      ...search(inside).filter(isPascalFileName),
    ];
  };
  const matchesNothing = (pattern: string): boolean =>
    globSync(globsOf(pattern)[0], {
      ...common,
      ignore: "**/{node_modules,.git}/*/**",
      dot: true,
      onlyFiles: false,
    }).length === 0;

  const found =
    include.length > 0 ? include.flatMap(sourcesFor) : search(`**/*{${pascalExtensions.join()}}`);
  const unreadable = [...refused].map((folder) => portableRelative(root, folder) || ".");
  return {
    sources: withoutAliases(store, [...found, ...unreadable]),
    idlePatterns: [...include, ...exclude].filter(matchesNothing),
  };
}
