/** Keeps what ts-morph printed, so that a run which meets no new structure need not load it. */
import { createRequire } from "node:module";
import type { SkeletonStore } from "../../emit/index.js";
import { CacheEntry } from "./cache-entry.js";
import { requireCached } from "./code-cache.js";
import { hashOf } from "../output/stamp.js";

/** In characters. The skeletons that were used last are kept. */
const mostKept = 500_000;

const nodeRequire = createRequire(import.meta.url);
let mayUseDisk = false;
/** In the order of their last use. */
let skeletons: Map<string, string> | undefined;
let hasGrown = false;

/** For the command line. The library writes nothing. */
export function keepSkeletonsOnDisk(): void {
  mayUseDisk = true;
}

function cacheEntry(): CacheEntry {
  return new CacheEntry(nodeRequire.resolve("ts-morph"), "skeletons");
}

/** A damaged skeleton would be a wrong translation, hence the checksum. */
function read(): [key: string, skeleton: string][] {
  const [checksum, json] = String(cacheEntry().read()).split("\n");
  return json && checksum === hashOf(json) ? JSON.parse(json) : [];
}

/** Keeps what other threads and processes have stored meanwhile. */
function write(own: ReadonlyMap<string, string>): void {
  let size = 0;
  const kept = [...read().filter(([key]) => !own.has(key)), ...own]
    .reverse()
    .filter(([key, skeleton]) => (size += key.length + skeleton.length) <= mostKept);
  const json = JSON.stringify(kept.reverse());
  cacheEntry().write(Buffer.from(`${hashOf(json)}\n${json}`));
}

export const skeletonStore: SkeletonStore = {
  remember(key, print) {
    if (!mayUseDisk) return print();
    const known = (skeletons ??= new Map(read()));
    if (!hasGrown && !known.has(key)) {
      hasGrown = true;
      process.once("exit", () => write(known));
    }
    const skeleton = known.get(key) ?? print();
    known.delete(key);
    known.set(key, skeleton);
    return skeleton;
  },

  require(specifier) {
    if (!mayUseDisk) return nodeRequire(specifier);
    return requireCached(nodeRequire.resolve(specifier));
  },
};
