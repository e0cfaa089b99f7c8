/** Where sources come from: the disk, or strings given to the library. */
import fs from "node:fs";
import path from "node:path";
import { maxSourceBytes } from "../source/decode.js";
import { isFile } from "./files.js";
import { portable } from "./paths.js";
import { accessing } from "./usage-error.js";

export interface SourceStore {
  /** Bytes still to be decoded, or text. Throws a `UsageError` if there is no such file. */
  read(file: string): Uint8Array | string;
  has(file: string): boolean;
  /** The names in a folder, sorted. None if it cannot be read. */
  list(folder: string): readonly string[];
  /** The same for all the paths that lead to one file. */
  identity(file: string): string;
}

export function isPascalFileName(name: string): boolean {
  return /\.(pas|pp|p)$/i.test(name);
}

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
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Relative paths start at `root`. */
export function diskStore(root = "."): SourceStore {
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
    read: (file) => accessing("read", file, () => readUpToLimit(at(file))),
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

/** Finds a file as DOS would: with backslashes, in any letter case, perhaps without its extension. */
export function findNamedFile(
  store: SourceStore,
  name: string,
  folders: readonly string[],
  extensions: readonly string[],
): string | undefined {
  for (const folder of folders) {
    for (const extension of ["", ...extensions]) {
      const wanted = name.replaceAll("\\", "/") + extension;
      const found = path.isAbsolute(wanted) ? wanted : followIgnoringCase(store, folder, wanted);
      if (store.has(found)) return portable(found);
    }
  }
  return undefined;
}

function followIgnoringCase(store: SourceStore, start: string, relativePath: string): string {
  return relativePath.split("/").reduce((folder, part) => {
    const names = store.list(folder);
    const alike = names.includes(part)
      ? part
      : names.find((name) => name.toLowerCase() === part.toLowerCase());
    return path.join(folder, alike ?? part);
  }, start);
}
