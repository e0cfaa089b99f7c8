/** Shares tasks among threads, which are started only when there is enough work to repay them. */
import os from "node:os";
import { isStackOverflow } from "../../source/stack-overflow.js";
import { TaskThread, type Task } from "../host/threads.js";

/** Each thread loads and warms up a compiler of its own, which takes as long as this much source. */
const bytesPerThread = 500_000;
const mostThreads = 8;

type Preparation = (thread: Pick<TaskThread, "perform">) => Promise<unknown>;

const thisThread: Pick<TaskThread, "perform"> = { perform: (task, input) => task.run(input) };

export class Pool {
  readonly #threads: TaskThread[] = [];
  #prepare: Preparation = async () => {};
  readonly #prepared = new Set<object>();

  /** Sets the task that each thread performs before any other. */
  prepareWith<Input>(task: Task<Input, void>, input: Input): void {
    this.#prepare = (thread) => thread.perform(task, input);
    this.#prepared.clear();
  }

  /** `bytes` is the size of the sources concerned. Inputs are started in order. */
  async each<Input, Output>(
    task: Task<Input, Output>,
    inputs: readonly Input[],
    bytes: number,
    take: (input: Input, output: Output) => void,
  ): Promise<void> {
    const queue = [...inputs].reverse();
    const work = async (thread: Pick<TaskThread, "perform">): Promise<void> => {
      if (!this.#prepared.has(thread)) await this.#prepare(thread);
      this.#prepared.add(thread);
      while (queue.length > 0) {
        const input = queue.pop()!;
        try {
          take(input, await thread.perform(task, input));
        } catch (error) {
          if (thread !== thisThread || !isStackOverflow(error)) throw error;
          queue.push(input);
          return work(this.#started(1)[0]);
        }
      }
    };
    const count = Math.min(
      Math.floor(bytes / bytesPerThread),
      os.availableParallelism(),
      mostThreads,
      inputs.length,
    );
    const threads = this.#started(count);
    await Promise.all(threads.length > 0 ? threads.map(work) : [work(thisThread)]);
  }

  #started(count: number): readonly TaskThread[] {
    while (this.#threads.length < count) this.#threads.push(new TaskThread());
    return this.#threads;
  }

  close(): void {
    for (const thread of this.#threads) thread.close();
  }
}
