/**
 * What passes between a page and the worker that runs a program.
 *
 * Pascal's `read` blocks, and a worker can block only on shared memory, which few pages are allowed.
 * Without it the worker ends when it lacks input. Another then runs the program again from the start,
 * with the same input, clock and random numbers, and keeps quiet until it has caught up.
 */

/** Each time that the clock gave, with how often it gave it in a row. */
export type ClockReadings = [time: number, count: number][];

export interface Start {
  readonly epc: "start";
  /** All input so far. An empty piece is its end. */
  readonly input: readonly Uint8Array[];
  /** How many bytes of output earlier runs have sent. */
  readonly shown: number;
  readonly clock: ClockReadings;
  readonly seed: number;
  /** The length of the next piece of input, or `emptyMailbox`; then its bytes. */
  readonly mailbox: SharedArrayBuffer | undefined;
}

export const emptyMailbox = -1;
export const mailboxHeader = 4;
export const longestPiece = 4096;

export type Stream = "stdout" | "stderr";

export type Report =
  | { readonly epc: "output"; readonly stream: Stream; readonly bytes: Uint8Array }
  | { readonly epc: "waiting"; readonly piecesRead: number; readonly clock: ClockReadings }
  | { readonly epc: "exit"; readonly code: number }
  | { readonly epc: "failure"; readonly message: string };
