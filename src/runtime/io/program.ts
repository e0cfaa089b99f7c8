/** The life of a program: modules start, the main block runs, modules finish, files close. */
import { forgetStub, stopIfStubReached } from "../stubs.js";
import { environment, openFiles } from "./environment.js";
import { describeFailure, forgetPosition } from "./failure.js";
import type { Host } from "./host.js";
import { ClosedPipe, ioresult } from "./io-error.js";
import { connectStandardFiles } from "./standard-files.js";
import { reopenStreams, streams } from "./standard-streams.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const runTimeErrorExit = 3;

/** Unwinds the stack after `halt`, on a host whose `exit` returns. */
class Halt extends Error {}

let finalisers: (() => void)[] = [];
/** The program has halted or failed, so no more of it may run. */
let stopped = false;
let noticeProgram: (() => void) | undefined;

// Hand-written code may use a module without `runProgram`, and then nothing else would finish it.
environment.host.onExit(finishAtExit);

/** Starts afresh on another host. Call it before importing the translated program. */
export function setHost(host: Host): void {
  closeFiles();
  if (host !== environment.host) host.onExit(finishAtExit);
  environment.host = host;
  environment.dosFiles = false;
  environment.exitCode = 0;
  finalisers = [];
  stopped = false;
  ioresult();
  forgetStub();
  forgetPosition();
  reopenStreams();
  connectStandardFiles();
}

/** While this is set, a program that is loaded does not run, and calls it instead. */
export function holdPrograms(notice: (() => void) | undefined): void {
  noticeProgram = notice;
}

export function runProgram(main: () => void): void {
  if (noticeProgram) return noticeProgram();
  guarded(() => {
    main();
    finish();
  });
}

/** Runs a module's `to begin do`. */
export function initialize(action: () => void): void {
  guarded(action);
}

/** Registers a module's `to end do`. The last one registered runs first. */
export function finalize(action: () => void): void {
  finalisers.push(action);
}

/**
 * Ends the program at once. Files are closed, but no `to end do` runs (ISO 10206 6.7.5.7).
 * It is not declared `never`, since TypeScript would then reject some code left after a call.
 */
export function halt(code = 0): void {
  closeFiles();
  stopped = true;
  environment.host.exit(code);
  throw new Halt(`the Pascal program halted with exit code ${code}`);
}

/** On a host whose `exit` returns, this keeps `halt` from running a `finally` part. */
export function stopIfHalted(): void {
  if (stopped) throw new Halt("the Pascal program has halted");
  stopIfStubReached();
}

function finishAtExit(): void {
  guarded(finish);
}

export function runFinalisers(): void {
  for (let action = finalisers.pop(); action; action = finalisers.pop()) action();
}

function finish(): void {
  runFinalisers();
  if (environment.exitCode !== 0) halt(environment.exitCode);
  closeFiles();
}

/** Closes every file even if some fail, then throws the first failure. */
function closeFiles(): void {
  const failures: unknown[] = [];
  for (const file of [...openFiles, { close: () => streams.output.flush(true) }]) {
    try {
      file.close();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

function guarded(action: () => void): void {
  if (stopped) return;
  const { holdOutput } = environment;
  environment.holdOutput = !environment.host.interactive;
  try {
    action();
    streams.output.flush();
    forgetPosition();
  } catch (error) {
    if (!(error instanceof Halt)) stopFor(error);
  } finally {
    environment.holdOutput = holdOutput;
  }
}

function stopFor(error: unknown): void {
  stopped = true;
  const failures = [error];
  try {
    closeFiles();
  } catch (another) {
    failures.push(another);
  }
  const report = failures
    .filter((failure) => !(failure instanceof ClosedPipe))
    .map((failure) => (describeFailure(failure) ?? rethrow(failure)) + "\n")
    .join("");
  try {
    if (report !== "") environment.host.stderr.write(new TextEncoder().encode(report));
  } finally {
    environment.host.exit(report === "" ? 0 : runTimeErrorExit);
  }
}

function rethrow(bug: unknown): never {
  throw bug;
}
