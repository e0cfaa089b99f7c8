/** Standard output and standard error, written at once so that nothing is lost at exit. */
import fs from "node:fs";
import { errorCode, refusal } from "../project/host/usage-error.js";
import { printable } from "../source/excerpt.js";

const descriptors = { stdout: 1, stderr: 2 } as const;
type Stream = keyof typeof descriptors;

function isTerminal(stream: Stream): boolean {
  const descriptor = descriptors[stream];
  // Loading node:tty is slow, so a cheaper test comes first, except where not every handle allows it.
  // Node's realpath, and so its module loader, goes wrong after a stat of a pipe without `bigint`.
  const mayBe =
    process.platform === "win32" || fs.fstatSync(descriptor, { bigint: true }).isCharacterDevice();
  return mayBe && process.getBuiltinModule("node:tty").isatty(descriptor);
}

function write(stream: Stream, text: string): void {
  // Only the stream knows how to show Unicode and colours on a Windows console.
  if (isTerminal(stream)) return void process[stream].write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(descriptors[stream], bytes, done);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      // The reader has seen enough; or there is nowhere left to complain, and the exit code must do.
      else if (code === "EPIPE" || stream === "stderr") return;
      else throw refusal("cannot write standard output", error);
    }
  }
}

export function print(text: string): void {
  write("stdout", text);
}

export function printError(text: string): void {
  write("stderr", text);
}

/** Leaves out what is `false`, and what a terminal would take for a command. */
export function asLines(lines: readonly (string | false)[]): string {
  return lines.flatMap((line) => (line === false ? [] : `${printable(line)}\n`)).join("");
}

export function printNote(note: string): void {
  printError(`epc: note: ${printable(note)}\n`);
}

/** For a person who is watching. Scripts and logs get nothing. */
export function printIfWatched(line: string): void {
  if (isTerminal("stderr")) printError(`${printable(line)}\n`);
}

/** Whether standard error is a terminal that can redraw a line. */
export function isInteractive(): boolean {
  return isTerminal("stderr") && process.env.TERM !== "dumb";
}

/** Whether to colour what goes to standard error. */
export function useColor(): boolean {
  return !process.env.NO_COLOR && isInteractive();
}
