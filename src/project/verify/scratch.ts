/** Runs programs in throwaway copies of their cases, and leaves no process or file behind. */
import { spawn, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { accessing, refusal } from "../host/usage-error.js";
import { filesIn, type Behaviour, type Case } from "./cases.js";
import { defaultTimeLimit } from "./rules.js";

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface Run {
  /** What the program did, or why it has no result. */
  readonly result: Behaviour | { readonly stopped: string };
  /** The end of its standard error, which is shown but never compared. */
  readonly errorOutput: string;
}

const mostOutputMb = 256;
const errorOutputKept = 4000;
const interruptions = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A group takes in whatever a wrapper script starts. Windows has none. */
const hasGroups = process.platform !== "win32";

function kill(child: ChildProcess): void {
  try {
    if (hasGroups && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has ended already.
  }
}

function remove(folder: string): void {
  accessing("remove", folder, () =>
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }),
  );
}

/** Links are followed, or a program could write through one to the original. */
function copyFolder(from: string, to: string): void {
  for (const name of fs.readdirSync(from)) {
    const [source, target] = [path.join(from, name), path.join(to, name)];
    const stats = fs.statSync(source);
    if (stats.isDirectory()) {
      fs.mkdirSync(target);
      copyFolder(source, target);
    } else {
      fs.copyFileSync(source, target);
      fs.chmodSync(target, stats.mode | fs.constants.S_IWUSR);
    }
  }
}

export class Scratch {
  readonly #root = accessing("write", os.tmpdir(), () =>
    fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "epc-verify-"))),
  );
  readonly #running = new Set<ChildProcess>();

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  constructor() {
    for (const signal of interruptions) process.on(signal, this.#interrupt);
  }

  newFolder(): string {
    return accessing("write", this.#root, () => fs.mkdtempSync(this.#root + path.sep));
  }

  async run(command: Command, { parts, args, rules }: Case): Promise<Run> {
    const folder = this.newFolder();
    const { before, input = os.devNull } = parts;
    if (before) accessing("copy", before, () => copyFolder(before, folder));
    const stdin = accessing("read", input, () => fs.openSync(input, "r"));
    try {
      const child = spawn(command.file, [...command.args, ...args], {
        cwd: folder,
        env: { ...process.env, PWD: folder, INIT_CWD: undefined, ...command.env },
        stdio: [stdin, "pipe", "pipe"],
        detached: hasGroups,
      });
      return await this.#follow(child, rules.timeLimit ?? defaultTimeLimit, () =>
        filesIn(folder, rules),
      );
    } catch (error) {
      throw refusal(`cannot run '${command.file}'`, error);
    } finally {
      fs.closeSync(stdin);
      remove(folder);
    }
  }

  async #follow(
    child: ChildProcess,
    seconds: number,
    files: () => Behaviour["files"],
  ): Promise<Run> {
    const chunks: Buffer[] = [];
    let size = 0;
    let errorOutput = "";
    let stopped: string | undefined;
    const stop = (reason: string): void => {
      stopped ??= reason;
      kill(child);
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    child.stdout?.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > mostOutputMb * 2 ** 20) stop(`it wrote more than ${mostOutputMb} MB`);
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      errorOutput = (errorOutput + text).slice(-errorOutputKept);
    });
    const timer = setTimeout(() => stop(`it was still running after ${seconds} s`), seconds * 1000);
    this.#running.add(child);
    try {
      const exitCode = await new Promise<number | null>((resolve, reject) =>
        child.on("close", resolve).on("error", reject),
      );
      const result =
        stopped !== undefined || exitCode === null
          ? { stopped: stopped ?? `it was ended by ${child.signalCode}` }
          : { output: Buffer.concat(chunks), files: files(), exitCode };
      return { result, errorOutput };
    } finally {
      clearTimeout(timer);
      this.#running.delete(child);
    }
  }

  close(): void {
    for (const signal of interruptions) process.off(signal, this.#interrupt);
    this.#running.forEach(kill);
    remove(this.#root);
  }
}
