/** Tells a fault of the Pascal program from a bug, and finds its place in the Pascal source. */
import { Jump } from "../control.js";
import { PascalError } from "../error.js";
import { StubReached } from "../stubs.js";

export interface SourcePosition {
  readonly file: string;
  readonly line: number;
}

export type Locator = (error: Error) => SourcePosition | undefined;

// Numbers alone, since `at` runs before every statement of a checked program.
const current = { file: 0, line: 0 };
const fileNames: string[] = [];
let locator: Locator | undefined;

/** Gives the function by which checked code notes the line that it is about to run. */
export function positionsIn(fileName: string): (line: number) => void {
  const file = fileNames.push(fileName) - 1;
  return (line) => {
    current.file = file;
    current.line = line;
  };
}

export function forgetPosition(): void {
  current.line = 0;
}

/** Installs the last resort for placing an error in code that is not checked. */
export function setLocator(locate: Locator | undefined): void {
  locator = locate;
}

/** The line to print for a fault of the Pascal program; undefined for any other exception. */
export function describeFailure(error: unknown): string | undefined {
  // A function that computes a bound runs before the statements that would catch its jump.
  if (error instanceof Jump)
    error = new PascalError(
      `goto ${error.label} leads to a block whose statements are not running`,
    );
  if (error instanceof StubReached) return error.message;
  if (!(error instanceof Error)) return undefined;
  const message = messageFor(error);
  if (message === undefined) return undefined;
  const position = positionOf(error);
  return `${position ? `${position.file}:${position.line}: ` : ""}run-time error: ${message}`;
}

/** The engine's own checks stand in for some of Pascal's. These are V8's words and its peers'. */
export function messageFor(error: Error): string | undefined {
  const { message } = error;
  if (error instanceof PascalError) return message;
  if (/call stack size|too much recursion/.test(message)) {
    return "stack overflow: calls are nested too deeply";
  }
  if (error instanceof TypeError) {
    if (/(of|is) null|null is not an object/.test(message)) return "nil pointer dereferenced";
    if (/(of|is) undefined|undefined is not an object/.test(message)) {
      return "index out of range or undefined value; translate with --checked to learn which";
    }
  }
  if (error instanceof ReferenceError && /before initialization|uninitialized/.test(message)) {
    return "a variable is used before its bounds are known";
  }
  if (error instanceof RangeError && /invalid.*(array|string).*length|allocation/i.test(message)) {
    return "out of memory: a variable is too large";
  }
  return undefined;
}

/** A stack frame that a source map has traced back to Pascal. */
const pascalFrame = /^\s+at (?:[^(\n]* \()?(.+\.(?:pas|pp|p|inc)):(\d+):\d+\)?$/im;

const pinned = new WeakMap<Error, SourcePosition>();

/** Keeps the place of an error, after which more of the program is about to run. */
export function pinPosition(error: Error): void {
  if (current.line > 0 && !pinned.has(error))
    pinned.set(error, { file: fileNames[current.file]!, line: current.line });
}

function positionOf(error: Error): SourcePosition | undefined {
  if (pinned.has(error)) return pinned.get(error);
  if (current.line > 0) return { file: fileNames[current.file]!, line: current.line };
  const frame = pascalFrame.exec(error.stack ?? "");
  return frame ? { file: frame[1]!, line: Number(frame[2]) } : locator?.(error);
}
