/**
 * Loads large CommonJS files through V8's code cache, which Node 20 does not do by itself.
 * It cuts the start of every command to a fraction.
 */
import { isAscii } from "node:buffer";
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import vm from "node:vm";
import { CacheEntry } from "./cache-entry.js";

/** Smaller files compile faster than their cache can be found and read. */
const leastCachedBytes = 50_000;

const loaded = new Map<string, { exports: unknown }>();

/**
 * Like `require`, for the file and the large files that it requires. The cache is written at a
 * successful exit and holds the functions that ran, so each `use` of a file has a cache of its own.
 */
export function requireCached(file: string, use = ""): unknown {
  const known = loaded.get(file);
  if (known) return known.exports;

  const nodeRequire = Module.createRequire(file);
  if (fs.statSync(file).size < leastCachedBytes || !/\.c?js$/.test(file)) return nodeRequire(file);

  const cache = new CacheEntry(file, /^[a-z]+$/.test(use) ? use : "");
  const cachedData = cache.read();
  const bytes = fs.readFileSync(file);
  const code = bytes.toString(isAscii(bytes) ? "latin1" : "utf8"); // The same text, decoded faster.
  const script = new vm.Script(
    `(function (exports, require, module, __filename, __dirname) {${code}\n})`,
    { filename: file, cachedData },
  );
  if (!cachedData || script.cachedDataRejected) {
    process.once("exit", (exitCode) => exitCode === 0 && cache.write(script.createCachedData()));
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
