/** Standard output and standard error, written at once so that nothing is lost at exit. */
import fs from "node:fs";
import { accessing, errorCode } from "../project/usage-error.js";

const descriptors = { stdout: 1, stderr: 2 } as const;
type Stream = keyof typeof descriptors;

function isTerminal(stream: Stream): boolean {
  // Asking process[stream] at once would load Node's stream and network modules for a pipe.
  // Node's realpath, and so its module loader, goes wrong after a stat of a pipe without `bigint`.
  const stats = fs.fstatSync(descriptors[stream], { bigint: true });
  return stats.isCharacterDevice() && process[stream].isTTY === true;
}

function write(stream: Stream, text: string): void {
  // Only the stream knows how to show Unicode and colours on a Windows console.
  if (isTerminal(stream)) return void process[stream].write(text);
  const bytes = Buffer.from(text);
  accessing("write", stream === "stdout" ? "standard output" : "standard error", () => {
    for (let done = 0; done < bytes.length;) {
      try {
        done += fs.writeSync(descriptors[stream], bytes, done);
      } catch (error) {
        if (errorCode(error) === "EPIPE") return; // The reader has seen enough.
        if (errorCode(error) !== "EAGAIN") throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      }
    }
  });
}

export function print(text: string): void {
  write("stdout", text);
}

export function printError(text: string): void {
  write("stderr", text);
}

/** Whether standard error is a terminal that can redraw a line. */
export function isInteractive(): boolean {
  return isTerminal("stderr") && process.env.TERM !== "dumb";
}

/** Whether to colour what goes to standard error. */
export function useColor(): boolean {
  return !process.env.NO_COLOR && isInteractive();
}
