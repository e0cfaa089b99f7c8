/** The other side of `ProgramThread`. The runtime prints run-time errors and sets the exit code. */
import { once } from "node:events";
import path from "node:path";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { MemoryLoader, runtimeEntry } from "./memory-loader.js";
import { positionAt } from "./positions.js";
import type { Program } from "./program-thread.js";

type Position = ReturnType<typeof positionAt>;

interface Runtime {
  setLocator(locator: (error: Error) => Position): void;
  shareOutput(send: (memory: ArrayBufferLike) => void): void;
  initialize(action: () => void): void;
}

function locate({ folder, positions }: Program, error: Error): Position {
  for (const frame of error.stack?.split("\n") ?? []) {
    const [, place, line] = /^\s+at (.+):(\d+):\d+\)?$/.exec(frame) ?? [];
    for (const [name, ofModule] of positions) {
      const position =
        place?.endsWith(path.join(folder, name)) && positionAt(ofModule, Number(line));
      if (position) return position;
    }
  }
  return undefined;
}

// An error may be raised well inside the runtime, and the Pascal frame must still be recorded.
Error.stackTraceLimit = 40;

const loader = new MemoryLoader();
const { namespace } = await loader.evaluate(runtimeEntry);
const runtime = namespace as Runtime;
runtime.shareOutput((memory) => (workerData as MessagePort).postMessage(memory));
const [program] = (await once(parentPort!, "message")) as [Program];

runtime.setLocator((error) => locate(program, error));
for (const [name, text] of program.modules) loader.texts.set(path.join(program.folder, name), text);
const [main] = loader.texts.keys();
await loader.evaluate(main).catch((error: unknown) =>
  // Global variables and constants are made before the runtime is in charge, and that can fail too.
  runtime.initialize(() => {
    throw error;
  }),
);
