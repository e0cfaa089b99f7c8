import { leastBytesForThread } from "../project/threads.js";

/** Below this much source, the heap stays small by itself. */
const leastBytes = 1_000_000;

/**
 * V8 lets its heap grow fourfold between collections, so the syntax tree of a large file would lie
 * there dead throughout its translation. Doubling costs one more collection and saves a fifth.
 */
export async function translatingFrugally<Result>(
  sourceBytes: number,
  translate: () => Promise<Result>,
): Promise<Result> {
  if (sourceBytes < leastBytes || sourceBytes >= leastBytesForThread) return translate();
  // Cached code is valid only under the flags that it was made with.
  await import("../project/translate-unit.js");
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--heap-growing-percent=100");
  try {
    return await translate();
  } finally {
    setFlagsFromString("--heap-growing-percent=0");
  }
}
