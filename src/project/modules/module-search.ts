/** Finds modules by what they export, whatever their files are called. */
import path from "node:path";
import type { Outline } from "../../syntax/outline.js";
import { indexOf, offersOf, type ModuleIndex } from "./module-index.js";
import { findNamedFile } from "./named-file.js";
import { portable } from "../host/paths.js";
import type { SourceReader } from "./source-reader.js";
import { pascalExtensions, pascalFilesIn, type SourceStore } from "./source-store.js";
import { UsageError } from "../host/usage-error.js";

export interface ModuleSearch {
  /** The files that make an offer, as `offerKey` names it, to the file `from`. */
  find(offer: string, from: string): readonly string[];
  /** Where `find` looks, in words for a message. */
  folders(from: string): readonly string[];
}

export function describeFolder(folder: string): string {
  return path.normalize(`${folder}/`) === `.${path.sep}` ? "the current folder" : `'${folder}'`;
}

/** A folder with sources at any depth, and those of its folders that hold some. */
export interface Codebase {
  readonly root: string;
  readonly folders: readonly string[];
}

/** The file of `import name in 'file'`. */
export function findImportedFile(
  reader: SourceReader,
  name: string,
  from: string,
): string | undefined {
  const folders = [path.dirname(from), ...reader.importDirs];
  return findNamedFile(reader.store, name, folders, pascalExtensions);
}

interface FolderContents {
  readonly index: ModuleIndex;
  readonly withProgram: ReadonlySet<string>;
}

function outlineOf(reader: SourceReader, file: string): Outline | undefined {
  try {
    const source = reader.decode(file);
    return source && reader.outline(source);
  } catch (error) {
    if (error instanceof UsageError) return undefined; // A stranger that cannot be read is no candidate.
    throw error;
  }
}

function readFolder(reader: SourceReader, folder: string): FolderContents {
  const withProgram = new Set<string>();
  const offers = pascalFilesIn(reader.store, folder).map((file) => {
    const outline = outlineOf(reader, file);
    if (outline?.programs.length) withProgram.add(file);
    return [file, outline ? offersOf(outline) : []] as const;
  });
  return { index: indexOf(offers), withProgram };
}

/** Lives as long as its store. Without it, checking each file of a folder would read all the others. */
const knownFolders = new WeakMap<SourceStore, Map<string, FolderContents>>();

function contentsOf(reader: SourceReader, folder: string): FolderContents {
  const { store, settings, importDirs } = reader;
  const known = knownFolders.get(store) ?? new Map<string, FolderContents>();
  knownFolders.set(store, known);
  const key = JSON.stringify([folder, settings, importDirs]);
  if (!known.has(key)) known.set(key, readFolder(reader, folder));
  return known.get(key)!;
}

/** Looks beside the importing file, then beside `entry`, then in the codebase and the import folders. */
export function folderSearch(
  reader: SourceReader,
  entry: string,
  codebase?: Codebase,
): ModuleSearch {
  const { store, importDirs } = reader;
  const isEntry = (file: string): boolean => store.identity(file) === store.identity(entry);
  const folders = (from: string): string[] => {
    const all = [
      path.dirname(from),
      path.dirname(entry),
      ...(codebase?.folders ?? []),
      ...importDirs,
    ];
    return [...new Set(all.map(portable))];
  };
  return {
    folders: (from) =>
      codebase
        ? [
            `${describeFolder(codebase.root)} with all folders in it`,
            ...importDirs.map(describeFolder),
          ]
        : folders(from).map(describeFolder),
    find(offer, from) {
      // A module that shares its file with another program is taken only for want of any other.
      let lastResort: readonly string[] = [];
      for (const folder of folders(from)) {
        const { index, withProgram } = contentsOf(reader, folder);
        const files = index.get(offer) ?? [];
        const preferred = files.filter((file) => !withProgram.has(file) || isEntry(file));
        if (preferred.length > 0) return preferred;
        if (lastResort.length === 0) lastResort = files;
      }
      return lastResort;
    },
  };
}
