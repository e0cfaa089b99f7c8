/**
 * The keyboard of a real terminal, under Node. Programs run on a worker thread, which has no raw mode
 * of its own, and Node's would swallow Ctrl-C while the program computes. So `stty` sets the modes.
 *
 * They are put back when the program closes its files. If a signal ends it first, Node does that.
 */
import { environment, openFiles } from "../../../io/environment.js";

interface Modules {
  "node:child_process": {
    spawnSync(
      command: string,
      args: readonly string[],
      options: { stdio: [number, "pipe", "ignore"]; encoding: "utf8" },
    ): { status: number | null; stdout: string };
  };
  "node:tty": { isatty(fd: number): boolean };
}

declare const process: { getBuiltinModule<Name extends keyof Modules>(name: Name): Modules[Name] };
declare const TextDecoder: new () => { decode(bytes: Uint8Array, how: { stream: true }): string };

/** Each key arrives at once and unchanged, and a read does not wait. */
const keyModes = "-icanon -echo -icrnl -ixon -iexten susp undef quit undef min 0 time 0".split(" ");

function stty(...args: string[]): string | undefined {
  const { status, stdout } = process
    .getBuiltinModule("node:child_process")
    .spawnSync("stty", args, { stdio: [0, "pipe", "ignore"], encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

function isConnected(): boolean {
  return environment.host.stdin.descriptor === 0 && process.getBuiltinModule("node:tty").isatty(0);
}

export function sleep(milliseconds: number): void {
  if (typeof SharedArrayBuffer === "function") {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    return;
  }
  for (const end = Date.now() + milliseconds; Date.now() < end;);
}

export class Terminal {
  /** What has been typed, and not yet taken. */
  typed = "";
  readonly #savedModes: string;
  readonly #decoder = new TextDecoder();
  readonly #bytes = new Uint8Array(256);

  /** Undefined if standard input is no terminal, or the system has no `stty`. */
  static open(): Terminal | undefined {
    const savedModes = isConnected() ? stty("-g") : undefined;
    return savedModes === undefined ? undefined : new Terminal(savedModes);
  }

  private constructor(savedModes: string) {
    this.#savedModes = savedModes;
    openFiles.add(this);
    stty(...keyModes);
  }

  /** Zeros if they are not known. */
  size(): { rows: number; columns: number } {
    const [rows = 0, columns = 0] = stty("size")?.split(" ").map(Number) ?? [];
    return { rows, columns };
  }

  /** Otherwise Ctrl-C is a key like any other. */
  allowBreak(isAllowed: boolean): void {
    stty(isAllowed ? "isig" : "-isig");
  }

  /** Adds to `typed` until the test holds, and tells whether it did so in time. */
  receiveUntil(test: () => boolean, milliseconds: number): boolean {
    const step = 10;
    for (let waited = 0; !test();) {
      const count = environment.host.stdin.read(this.#bytes);
      this.typed += this.#decoder.decode(this.#bytes.subarray(0, count), { stream: true });
      if (count > 0) continue;
      if (waited >= milliseconds || !isConnected()) return false;
      sleep(step);
      waited += step;
    }
    return true;
  }

  flush(): void {}

  close(): void {
    openFiles.delete(this);
    stty(this.#savedModes);
  }
}
