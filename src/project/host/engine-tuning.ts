/**
 * V8 spends longer inlining the compiler's recursive passes than they gain from it in one run.
 * Inlining small functions alone saves about a tenth of the processor time for a large file.
 */
import { leastBytesForThread } from "./threads.js";

/** A smaller source is done before that matters. */
const leastBytes = 1_000_000;
const inlinedBytes = { tuned: 60, default: 460 };

function inlineUpTo(bytes: number): void {
  process.getBuiltinModule("node:v8").setFlagsFromString(`--max-inlined-bytecode-size=${bytes}`);
}

/** The setting is the whole process's, so no translated program may run meanwhile. */
export async function withTunedEngine<Result>(
  sourceBytes: number,
  translate: () => Promise<Result>,
): Promise<Result> {
  // Cached code is valid only under the default setting. So ts-morph is loaded first, and a source
  // that needs a thread, which loads its own code, is left alone.
  if (sourceBytes < leastBytes || sourceBytes >= leastBytesForThread) return translate();
  await import("../../emit/index.js");
  inlineUpTo(inlinedBytes.tuned);
  try {
    return await translate();
  } finally {
    inlineUpTo(inlinedBytes.default);
  }
}
