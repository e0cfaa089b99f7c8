/** Where sources come from: the disk, or strings given to the library. */
import fs from "node:fs";
import path from "node:path";
import { maxSourceBytes } from "../../source/decode.js";
import { isFile } from "../host/files.js";
import { portableJoin } from "../host/paths.js";
import { accessing } from "../host/usage-error.js";

export interface SourceStore {
  /** Bytes still to be decoded, or text. Throws a `UsageError` if there is no such file. */
  read(file: string): Uint8Array | string;
  has(file: string): boolean;
  /** The names in a folder, sorted. None if it cannot be read. */
  list(folder: string): readonly string[];
  /** The same for all the paths that lead to one file. */
  identity(file: string): string;
}

export const pascalExtensions: readonly string[] = [".pas", ".pp", ".p"];

export function isPascalFileName(name: string): boolean {
  return pascalExtensions.includes(path.extname(name).toLowerCase());
}

/** Those directly in the folder, sorted. */
export function pascalFilesIn(store: SourceStore, folder: string): string[] {
  return store
    .list(folder)
    .filter(isPascalFileName)
    .map((name) => portableJoin(folder, name))
    .filter((file) => store.has(file));
}

/** What came from pipes and devices, which cannot be read a second time. */
const drained = new Map<string, Uint8Array>();

/** Stops just past the limit on sources, so that a huge file or an endless device is refused fast. */
function readUpToLimit(file: string): Uint8Array {
  const descriptor = fs.openSync(file, "r");
  try {
    const stats = fs.fstatSync(descriptor);
    const limit = maxSourceBytes + 1;
    const bytes = Buffer.allocUnsafe(stats.isFile() ? Math.min(stats.size, limit) : limit);
    let length = 0;
    for (let count = -1; count !== 0 && length < bytes.length; length += count) {
      count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    const content = bytes.subarray(0, length);
    if (!stats.isFile()) drained.set(file, content);
    return content;
  } finally {
    fs.closeSync(descriptor);
  }
}

let sharedStore: SourceStore | undefined;

/** While `work` runs, and no longer, what one job learns of a folder serves the next. */
export async function sharingDiskStore(work: () => Promise<void>): Promise<void> {
  sharedStore = diskStore();
  try {
    await work();
  } finally {
    sharedStore = undefined;
  }
}

/** Relative paths start at `root`. A store lists each folder once, so it is for one job. */
export function diskStore(root = "."): SourceStore {
  if (sharedStore && root === ".") return sharedStore;
  const at = (file: string): string => path.resolve(root, file);
  const listings = new Map<string, readonly string[]>();
  const namesIn = (folder: string): string[] => {
    try {
      return fs.readdirSync(at(folder)).sort();
    } catch {
      return [];
    }
  };
  return {
    read: (file) => accessing("read", file, () => drained.get(at(file)) ?? readUpToLimit(at(file))),
    has: (file) => isFile(at(file)),
    list(folder) {
      if (!listings.has(folder)) listings.set(folder, namesIn(folder));
      return listings.get(folder)!;
    },
    identity(file) {
      try {
        return fs.realpathSync.native(at(file));
      } catch {
        return at(file);
      }
    },
  };
}

export function memoryStore(files: Readonly<Record<string, string>>): SourceStore {
  const texts = new Map(Object.entries(files).map(([file, text]) => [path.normalize(file), text]));
  const has = (file: string): boolean => texts.has(path.normalize(file));
  return {
    read: (file) =>
      accessing("read", file, () => {
        if (!has(file)) throw Object.assign(new Error(), { code: "ENOENT" });
        return texts.get(path.normalize(file))!.replace(/^\ufeff/, "");
      }),
    has,
    list: (folder) =>
      [...texts.keys()]
        .filter((file) => path.relative(folder, path.dirname(file)) === "")
        .map((file) => path.basename(file))
        .sort(),
    identity: (file) => path.normalize(file),
  };
}
