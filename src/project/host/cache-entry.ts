/**
 * What is remembered about a JavaScript file between runs. It is only ever a shortcut: an entry that
 * is missing, stale, damaged or unwritable changes no result.
 */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { crc32 } from "node:zlib";

const keptForMs = 30 * 24 * 60 * 60 * 1000;

function cacheFolder(): string {
  const { EPC_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (EPC_CACHE_DIR) return EPC_CACHE_DIR;
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), ".cache"), "epc");
}

/** FNV-1a, to spare the loading of node:crypto. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** V8 trusts its cached code, and crashes on a damaged block, so an entry ends with this. */
function checksumOf(contents: Buffer): Buffer {
  return Buffer.from(Uint32Array.of(crc32(contents)).buffer);
}

const checksumBytes = Uint32Array.BYTES_PER_ELEMENT;

/** The folder may be one that the user keeps other files in, so an entry is known by its stamp. */
function isExpiredEntry(file: string): boolean {
  if (!/^[0-9a-z]+\.v8$/.test(path.basename(file))) return false;
  const stats = fs.lstatSync(file);
  if (!stats.isFile() || Date.now() - stats.mtimeMs <= keptForMs) return false;
  return /^\[".+",\d+,[\d.]+,[\d.]+\]\n/.test(fs.readFileSync(file).toString("latin1", 0, 8192));
}

export class CacheEntry {
  readonly #name: string;
  /** An entry starts with this, since V8 compares only the length of a source. */
  readonly #stamp: Buffer;

  constructor(file: string, purpose: string) {
    const { size, mtimeMs, ctimeMs } = fs.statSync(file);
    this.#name = `${shortHash([file, purpose, process.version, process.arch].join())}.v8`;
    this.#stamp = Buffer.from(`${JSON.stringify([file, size, mtimeMs, ctimeMs])}\n`);
  }

  read(): Buffer | undefined {
    const stamp = this.#stamp;
    try {
      const bytes = fs.readFileSync(path.join(cacheFolder(), this.#name));
      const contents = bytes.subarray(stamp.length, -checksumBytes);
      const isSound =
        stamp.equals(bytes.subarray(0, stamp.length)) &&
        checksumOf(contents).equals(bytes.subarray(-checksumBytes));
      return isSound ? contents : undefined;
    } catch {
      return undefined;
    }
  }

  write(contents: Buffer): void {
    try {
      const folder = cacheFolder();
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      const temporary = path.join(folder, `${Math.random().toString(36).slice(2)}.v8`);
      fs.writeFileSync(temporary, Buffer.concat([this.#stamp, contents, checksumOf(contents)]));
      fs.renameSync(temporary, path.join(folder, this.#name));
      const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
      for (const file of files.filter(isExpiredEntry)) fs.rmSync(file);
    } catch {
      // The next start is slower, and that is all.
    }
  }
}
