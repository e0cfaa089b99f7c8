/** The page's side of a program that runs in a worker. */
import {
  type ClockReadings,
  longestPiece,
  mailboxHeader,
  type Report,
  type Start,
  type Stream,
} from "./messages.js";

// Every JavaScript host has these, but their types come only with the DOM or Node libraries.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array, how: { stream: true }): string };

/** As much of a `Worker` as is needed. */
interface ProgramWorker {
  postMessage(message: unknown): void;
  addEventListener(type: "message" | "error", listener: (event: object) => void): void;
  terminate(): void;
}

export interface ProgramEvents {
  /** `text` is the bytes read as UTF-8. */
  onOutput(text: string, stream: Stream, bytes: Uint8Array): void;
  /** The program has read all that was sent, and waits for more. */
  onWaiting?(): void;
  /** Not called after `stop`. */
  onExit?(code: number): void;
}

/** For what is no fault of the Pascal: a worker that does not load, or an exception in other code. */
const failureExit = 70;

export class ProgramSession {
  readonly #createWorker: () => ProgramWorker;
  readonly #events: ProgramEvents;
  readonly #input: Uint8Array[] = [];
  readonly #decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  readonly #seed = Math.floor(Math.random() * 2 ** 32);
  readonly #mailbox =
    typeof SharedArrayBuffer === "undefined"
      ? undefined
      : new SharedArrayBuffer(mailboxHeader + longestPiece);
  #worker: ProgramWorker | undefined;
  #clock: ClockReadings = [];
  #shown = 0;
  /** The piece of input that the program waits for. */
  #awaited: number | undefined;

  /** Starts the program. `createWorker` may be called again, to start it anew. */
  constructor(createWorker: () => ProgramWorker, events: ProgramEvents) {
    this.#createWorker = createWorker;
    this.#events = events;
    this.#start();
  }

  /** Adds to standard input, at any time. A line needs its `\n`. */
  send(input: string | Uint8Array): void {
    const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
    for (let at = 0; at < bytes.length; at += longestPiece) {
      this.#input.push(bytes.slice(at, at + longestPiece));
    }
    this.#deliver();
  }

  /** Makes `eof` true, once all that was sent has been read. */
  endInput(): void {
    this.#input.push(new Uint8Array(0));
    this.#deliver();
  }

  /** Ends the program at once, whatever it is doing. */
  stop(): void {
    this.#worker?.terminate();
    this.#worker = this.#awaited = undefined;
  }

  #start(): void {
    const worker = (this.#worker = this.#createWorker());
    // A worker's messages can still arrive after it was stopped.
    worker.addEventListener("message", (event) => {
      if (worker === this.#worker) this.#receive((event as { data: Report | undefined }).data);
    });
    worker.addEventListener("error", (event) => {
      const { message = "the worker did not load" } = event as { message?: string };
      if (worker === this.#worker) this.#receive({ epc: "failure", message });
    });
    worker.postMessage({
      epc: "start",
      input: this.#input,
      shown: this.#shown,
      clock: this.#clock,
      seed: this.#seed,
      mailbox: this.#mailbox,
    } satisfies Start);
  }

  /** Other messages are the page's own affair. */
  #receive(report: Report | undefined): void {
    if (report?.epc === "output") this.#show(report.stream, report.bytes);
    else if (report?.epc === "exit") this.#end(report.code);
    else if (report?.epc === "failure") {
      this.#show("stderr", new TextEncoder().encode(`${report.message}\n`));
      this.#end(failureExit);
    } else if (report?.epc === "waiting") {
      if (!this.#mailbox) this.stop();
      this.#clock = report.clock;
      this.#awaited = report.piecesRead;
      if (!this.#deliver()) this.#events.onWaiting?.();
    }
  }

  #show(stream: Stream, bytes: Uint8Array): void {
    this.#shown += bytes.length;
    this.#events.onOutput(this.#decoders[stream].decode(bytes, { stream: true }), stream, bytes);
  }

  #end(code: number): void {
    this.stop();
    this.#events.onExit?.(code);
  }

  /** Tells whether the program was waiting, and now goes on. */
  #deliver(): boolean {
    const piece = this.#awaited === undefined ? undefined : this.#input[this.#awaited];
    if (piece === undefined) return false;
    this.#awaited = undefined;
    if (this.#mailbox) {
      new Uint8Array(this.#mailbox).set(piece, mailboxHeader);
      const length = new Int32Array(this.#mailbox, 0, 1);
      Atomics.store(length, 0, piece.length);
      Atomics.notify(length, 0);
    } else this.#start();
    return true;
  }
}
