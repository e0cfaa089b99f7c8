/**
 * V8 spends longer inlining the compiler's recursive passes than they gain from it in one run, and
 * they wait in slow code meanwhile. Inlining small functions alone saves a tenth on a large file.
 */
import { leastBytesForThread } from "./threads.js";

/** A smaller source is done before that matters. */
const leastBytes = 1_000_000;
const inlinedBytes = { tuned: 60, default: 460 };

let isTuned = false;

function tune(wanted: boolean): void {
  if (wanted === isTuned) return;
  isTuned = wanted;
  const size = wanted ? inlinedBytes.tuned : inlinedBytes.default;
  process.getBuiltinModule("node:v8").setFlagsFromString(`--max-inlined-bytecode-size=${size}`);
}

/** The setting is the whole process's, so no translated program may run meanwhile. */
export async function withTunedEngine<Result>(
  sourceBytes: number,
  translate: () => Promise<Result>,
): Promise<Result> {
  tune(sourceBytes >= leastBytes && sourceBytes < leastBytesForThread);
  try {
    return await translate();
  } finally {
    tune(false);
  }
}

/** Cached code is valid only under the settings that it was made with. */
export function withDefaultEngine<Result>(load: () => Result): Result {
  const wasTuned = isTuned;
  tune(false);
  const result = load();
  tune(wasTuned);
  return result;
}
