/** For launchers, which run a program on a thread: saves its output if it runs out of memory. */
import { environment } from "./environment.js";
import { describeFailure } from "./failure.js";
import { nodeFile } from "./node-host.js";
import { setHost } from "./program.js";
import { shareBuffers, WriteBuffer } from "./write-buffer.js";

/** Call on the program's thread, before the program is imported. `send` is given shared memory. */
export function shareOutput(send: (memory: ArrayBufferLike) => void): void {
  shareBuffers(send);
  setHost(environment.host);
}

/**
 * Call with all that was sent, once that thread has stopped with its files left open.
 * Gives a message for each file that could not be written.
 */
export function rescueOutput(shared: readonly ArrayBufferLike[]): string[] {
  return shared.flatMap((memory) => {
    const { unwritten } = new WriteBuffer(memory);
    try {
      if (unwritten) nodeFile(unwritten.descriptor).write(unwritten.bytes, unwritten.position);
      return [];
    } catch (error) {
      return describeFailure(error) ?? [];
    }
  });
}
