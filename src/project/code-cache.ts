/**
 * Loads large CommonJS files through V8's code cache, which Node 20 does not do by itself.
 * It cuts the start of every command, and the loading of ts-morph, to a fraction.
 *
 * The cache is only ever a shortcut: one that is missing, stale or unwritable changes no result.
 */
import { isAscii } from "node:buffer";
import fs from "node:fs";
import Module from "node:module";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";

/** Smaller files compile faster than their cache can be found and read. */
const leastCachedBytes = 50_000;
const keptForMs = 30 * 24 * 60 * 60 * 1000;

const loaded = new Map<string, { exports: unknown }>();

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

/** A cache file starts with the stamp of its source, since V8 compares only the source's length. */
function readCache(cacheFile: string, stamp: Buffer): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(path.join(cacheFolder(), cacheFile));
    return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(cacheFile: string, stamp: Buffer, script: vm.Script): void {
  try {
    const folder = cacheFolder();
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const temporary = path.join(folder, `${Math.random().toString(36).slice(2)}.v8`);
    fs.writeFileSync(temporary, Buffer.concat([stamp, script.createCachedData()]));
    fs.renameSync(temporary, path.join(folder, cacheFile));
    for (const name of fs.readdirSync(folder).filter((name) => name.endsWith(".v8"))) {
      const file = path.join(folder, name);
      if (Date.now() - fs.statSync(file).mtimeMs > keptForMs) fs.rmSync(file);
    }
  } catch {
    // The next start is slower, and that is all.
  }
}

/**
 * Like `require`, for the file and the large files that it requires. The cache is written at a
 * successful exit and holds the functions that ran, so each `use` of a file has a cache of its own.
 */
export function requireCached(file: string, use = ""): unknown {
  const known = loaded.get(file);
  if (known) return known.exports;

  const nodeRequire = Module.createRequire(file);
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  if (size < leastCachedBytes || !/\.c?js$/.test(file)) return nodeRequire(file);

  const purpose = /^[a-z]+$/.test(use) ? use : "";
  const cacheFile = `${shortHash([file, purpose, process.version, process.arch].join())}.v8`;
  const stamp = Buffer.from(`${JSON.stringify([file, size, mtimeMs, ctimeMs])}\n`);
  const cachedData = readCache(cacheFile, stamp);
  const bytes = fs.readFileSync(file);
  const code = bytes.toString(isAscii(bytes) ? "latin1" : "utf8"); // The same text, decoded faster.
  const script = new vm.Script(
    `(function (exports, require, module, __filename, __dirname) {${code}\n})`,
    { filename: file, cachedData },
  );
  if (!cachedData || script.cachedDataRejected) {
    process.once("exit", (exitCode) => exitCode === 0 && writeCache(cacheFile, stamp, script));
  }

  const require = (specifier: string): unknown =>
    Module.isBuiltin(specifier)
      ? nodeRequire(specifier)
      : requireCached(nodeRequire.resolve(specifier));
  const module = { exports: {} };
  loaded.set(file, module);
  script.runInThisContext()(
    module.exports,
    Object.assign(require, nodeRequire),
    module,
    file,
    path.dirname(file),
  );
  return module.exports;
}
