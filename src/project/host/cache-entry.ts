/**
 * What is remembered about a JavaScript file between runs. It is only ever a shortcut: an entry that
 * is missing, stale or unwritable changes no result.
 */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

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
      return stamp.equals(bytes.subarray(0, stamp.length))
        ? bytes.subarray(stamp.length)
        : undefined;
    } catch {
      return undefined;
    }
  }

  write(contents: Buffer): void {
    try {
      const folder = cacheFolder();
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      const temporary = path.join(folder, `${Math.random().toString(36).slice(2)}.v8`);
      fs.writeFileSync(temporary, Buffer.concat([this.#stamp, contents]));
      fs.renameSync(temporary, path.join(folder, this.#name));
      for (const name of fs.readdirSync(folder).filter((name) => name.endsWith(".v8"))) {
        const file = path.join(folder, name);
        if (Date.now() - fs.statSync(file).mtimeMs > keptForMs) fs.rmSync(file);
      }
    } catch {
      // The next start is slower, and that is all.
    }
  }
}
