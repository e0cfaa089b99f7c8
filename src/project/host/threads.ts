/**
 * Runs tasks where they have enough stack. The compiler recurses over the syntax, so deeply nested
 * input overflows the main thread's; but a thread costs more to start than a small file to check.
 */
import type { Worker } from "node:worker_threads";
import { isStackOverflow } from "../../source/stack-overflow.js";
import { installedFile } from "./installation.js";
import { errorCode, UsageError } from "./usage-error.js";

/** Work without effects, on plain data. Each task is listed in src/cli/worker.ts. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input): Promise<Output>;
}

interface Request {
  readonly name: string;
  readonly input: unknown;
}

type Reply =
  | { readonly kind: "done"; readonly output: unknown }
  | { readonly kind: "refused"; readonly message: string }
  | { readonly kind: "failed"; readonly error: unknown };

/** Stack is only reserved until it is used. A large nursery spares the copying of syntax trees. */
const resourceLimits = {
  stackSizeMb: 512,
  maxYoungGenerationSizeMb: 192,
  maxOldGenerationSizeMb: 16_384,
};

let isTaskThread = false;

/** Abandons the current task so that it is redone on a large stack, unless it has one already. */
export function askForLargeStack(): void {
  if (!isTaskThread) throw new RangeError("the call stack is too small");
}

/** Performs one task at a time. */
export class TaskThread {
  readonly #worker: Worker;

  constructor() {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    this.#worker = new Worker(installedFile("dist/start-worker.cjs"), {
      resourceLimits,
      execArgv: [],
    });
  }

  async perform<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    const { once } = process.getBuiltinModule("node:events");
    this.#worker.postMessage({ name: task.name, input } satisfies Request);
    const [reply] = (await once(this.#worker, "message").catch((error: unknown) => {
      throw errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY"
        ? new UsageError("out of memory")
        : error;
    })) as [Reply];
    if (reply.kind === "done") return reply.output as Output;
    throw reply.kind === "refused" ? new UsageError(reply.message) : reply.error;
  }

  /** Lets the thread end by itself, so that it saves its code cache. */
  close(): void {
    this.#worker.postMessage(undefined);
  }
}

/** From this much source on, the main thread's heap may be too small as well. */
export const leastBytesForThread = 8_000_000;

export async function perform<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  sourceBytes = 0,
): Promise<Output> {
  try {
    if (sourceBytes < leastBytesForThread) return await task.run(input);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  const thread = new TaskThread();
  try {
    return await thread.perform(task, input);
  } finally {
    thread.close();
  }
}

/** The other side of `TaskThread`. */
export function serve(tasks: readonly Task<never, unknown>[]): void {
  isTaskThread = true;
  const port = process.getBuiltinModule("node:worker_threads").parentPort!;
  const answer = async ({ name, input }: Request): Promise<Reply> => {
    try {
      return {
        kind: "done",
        output: await tasks.find((task) => task.name === name)!.run(input as never),
      };
    } catch (error) {
      return error instanceof UsageError
        ? { kind: "refused", message: error.message }
        : { kind: "failed", error };
    }
  };
  port.on("message", async (request: Request | undefined) => {
    if (request) port.postMessage(await answer(request));
    else port.close();
  });
}
