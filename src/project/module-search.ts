/** Finds modules by what they export, whatever their files are called. */
import path from "node:path";
import { indexOf, offersOf, type ModuleIndex } from "./module-index.js";
import type { SourceReader } from "./source-reader.js";
import { findNamedFile, isPascalFileName } from "./source-store.js";
import { UsageError } from "./usage-error.js";

export interface ModuleSearch {
  /** The files that make an offer, as `offerKey` names it, to the file `from`. */
  find(offer: string, from: string): readonly string[];
  /** The folders that `find` looks in. */
  folders(from: string): readonly string[];
}

/** The file of `import name in 'file'`. */
export function findImportedFile(
  reader: SourceReader,
  name: string,
  from: string,
): string | undefined {
  const folders = [path.dirname(from), ...reader.importDirs];
  return findNamedFile(reader.store, name, folders, [".pas", ".pp", ".p"]);
}

/** Looks beside the importing file, then beside `entry`, then in each import folder in turn. */
export function folderSearch(reader: SourceReader, entry: string): ModuleSearch {
  const indexes = new Map<string, ModuleIndex>();
  const holdsProgram = new Set<string>();

  const offersIn = (file: string): readonly string[] => {
    try {
      const source = reader.store.has(file) ? reader.decode(file) : undefined;
      if (!source) return [];
      const outline = reader.outline(source);
      if (outline.programs.length > 0) holdsProgram.add(file);
      return offersOf(outline);
    } catch (error) {
      if (error instanceof UsageError) return []; // A stranger that cannot be read is no candidate.
      throw error;
    }
  };

  const indexOfFolder = (folder: string): ModuleIndex => {
    if (!indexes.has(folder)) {
      const files = reader.store
        .list(folder)
        .filter(isPascalFileName)
        .map((name) => path.join(folder, name));
      indexes.set(folder, indexOf(files.map((file) => [file, offersIn(file)])));
    }
    return indexes.get(folder)!;
  };

  const folders = (from: string): string[] => [
    ...new Set([path.dirname(from), path.dirname(entry), ...reader.importDirs]),
  ];

  return {
    folders,
    find(offer, from) {
      // A module that shares its file with another program is taken only for want of any other.
      let lastResort: readonly string[] = [];
      for (const folder of folders(from)) {
        const files = indexOfFolder(folder).get(offer) ?? [];
        const preferred = files.filter(
          (file) => !holdsProgram.has(file) || file === path.normalize(entry),
        );
        if (preferred.length > 0) return preferred;
        if (lastResort.length === 0) lastResort = files;
      }
      return lastResort;
    },
  };
}
