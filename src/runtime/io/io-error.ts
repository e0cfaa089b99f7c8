/** Failures of input and output, and their capture under `{$I-}`. */
import { PascalError } from "../error.js";

/** What `ioresult` returns. The numbers are those of Turbo Pascal and Free Pascal. */
export const ioCodes = {
  notFound: 2,
  pathNotFound: 3,
  accessDenied: 5,
  readFailed: 100,
  writeFailed: 101,
  notAssigned: 102,
  notOpen: 103,
  notOpenForReading: 104,
  notOpenForWriting: 105,
  badNumber: 106,
} as const;

export class IoError extends PascalError {
  readonly code: number;

  constructor(code: number, message: string) {
    super(message);
    this.code = code;
  }
}

/** Whoever was reading our output has gone, as `head` does. The program ends quietly. */
export class ClosedPipe extends Error {}

let firstFailure = 0;

/** Failures that pass through a statement under `{$I-}`, since they come from a function that it calls. */
export const staysFatal = new WeakSet<IoError>();

/** Runs a statement under `{$I-}`: a failure abandons it and is kept for `ioresult`. */
export function ignoringIoErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    keepIoError(error);
  }
}

/** Keeps a failure under `{$I-}` for `ioresult`. Any other error goes on its way. */
export function keepIoError(error: unknown): void {
  if (!(error instanceof IoError) || staysFatal.has(error)) throw error;
  firstFailure ||= error.code;
}

/** For Borland's `InOutRes`. */
export const pendingFailure = {
  get value(): number {
    return firstFailure;
  },
  set value(code: number) {
    firstFailure = code;
  },
};

export function hasUnreadFailure(): boolean {
  return firstFailure !== 0;
}

export function unreadFailure(): IoError {
  return new IoError(firstFailure, `an earlier file operation failed with code ${firstFailure}`);
}

/** The code of the first failure since the last call, or 0. */
export function ioresult(): number {
  const code = firstFailure;
  firstFailure = 0;
  return code;
}
