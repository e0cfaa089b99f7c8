/** Runs a translation from memory, on a thread whose stack suits deep Pascal recursion. */
import { once } from "node:events";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { installedFile } from "../host/installation.js";
import { UsageError } from "../host/usage-error.js";
import type { Positions } from "./positions.js";
import { programStackMb } from "./stack-size.js";

export interface Program {
  /** Where the modules would stand, had they been written. */
  readonly folder: string;
  /** TypeScript by path within `folder`. The first is the program. */
  readonly modules: ReadonlyMap<string, string>;
  readonly positions: ReadonlyMap<string, Positions>;
}

/** Starts at once, so that it gets ready while the program is being translated. */
export class ProgramThread {
  readonly #worker: Worker;
  readonly #exit: Promise<unknown[]>;
  /** Brings the memory in which the program's files hold what they have yet to write. */
  readonly #buffers = new MessageChannel();

  constructor(args: readonly string[]) {
    this.#worker = new Worker(installedFile("dist/program-worker.js"), {
      argv: [...args],
      workerData: this.#buffers.port2,
      transferList: [this.#buffers.port2],
      trackUnmanagedFds: false, // Its files must outlive it.
      execArgv: ["--experimental-vm-modules", "--no-warnings"],
      resourceLimits: { stackSizeMb: programStackMb },
    });
    this.#exit = once(this.#worker, "exit");
    this.#exit.catch(() => {}); // `run` reports it.
  }

  /** Resolves to the program's exit code, and rejects with what the runtime did not handle. */
  async run(program: Program): Promise<number> {
    this.#worker.postMessage(program);
    const [exitCode] = await this.#exit.catch((error: unknown) => {
      // An error loses its class on the way from another thread.
      throw error instanceof Error && error.name === "UsageError"
        ? new UsageError(error.message)
        : error;
    });
    return exitCode as number;
  }

  /** What the runtime's `rescueOutput` needs, once the program has run out of memory. */
  sharedBuffers(): SharedArrayBuffer[] {
    const shared: SharedArrayBuffer[] = [];
    for (let sent; (sent = receiveMessageOnPort(this.#buffers.port1));) shared.push(sent.message);
    return shared;
  }

  async cancel(): Promise<void> {
    await this.#worker.terminate();
  }
}
