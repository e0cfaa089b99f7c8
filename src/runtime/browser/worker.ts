/** The worker's side: a host whose standard streams lead to the page, and whose files are in memory. */
import type { HostFile } from "../io/host.js";
import { MemoryHost, type MemoryHostOptions } from "../io/memory-host.js";
import { setHost } from "../io/program.js";
import {
  type ClockReadings,
  emptyMailbox,
  mailboxHeader,
  type Report,
  type Start,
  type Stream,
} from "./messages.js";

declare function postMessage(report: Report): void;
declare function addEventListener(
  type: "message",
  listener: (event: { data: Start | undefined }) => void,
): void;

type WorkerOptions = Omit<MemoryHostOptions, "input">;

/** An endless loop that writes must leave the page time to answer its Stop button. */
const pace = { milliseconds: 10, messages: 100, bytesPerMessage: 100 };

/** Call it as the worker starts. `load` imports the translated program, which runs it. */
export function runInWorker(
  load: (host: MemoryHost) => unknown,
  options: WorkerOptions = {},
): void {
  addEventListener("message", async ({ data }) => {
    if (data?.epc !== "start") return;
    const host = new WorkerHost(data, options);
    if (!data.mailbox) Math.random = seededRandom(data.seed);
    try {
      setHost(host);
      await load(host);
      host.report({ epc: "exit", code: host.exitCode });
    } catch (error) {
      host.report({ epc: "failure", message: String(error) });
    }
  });
}

class WorkerHost extends MemoryHost {
  override readonly interactive = true;
  override readonly stdin = stream({ read: (bytes) => this.#read(bytes) });
  override readonly stdout = stream({ write: (bytes) => this.#write("stdout", bytes) });
  override readonly stderr = stream({ write: (bytes) => this.#write("stderr", bytes) });
  readonly #start: Start;
  readonly #clock: ClockReadings = [];
  #unread: Uint8Array = new Uint8Array(0);
  #piecesRead = 0;
  #inputEnded = false;
  #written = 0;
  #budget = { until: 0, messages: 0 };
  /** It lacked input and could not wait, so whatever it does now does not count. */
  #abandoned = false;

  constructor(start: Start, options: WorkerOptions) {
    super(options);
    this.#start = start;
  }

  report(report: Report): void {
    if (!this.#abandoned) postMessage(report);
  }

  override now(): Date {
    if (this.#start.mailbox) return super.now();
    const latest = this.#clock.at(-1);
    const earlier = this.#start.clock;
    const repeats = latest && latest[1] < (earlier[this.#clock.length - 1]?.[1] ?? 0);
    const time = repeats ? latest[0] : (earlier[this.#clock.length]?.[0] ?? Date.now());
    if (latest?.[0] === time) latest[1]++;
    else this.#clock.push([time, 1]);
    return new Date(time);
  }

  #read(bytes: Uint8Array): number {
    if (this.#unread.length === 0 && !this.#inputEnded) {
      this.#unread = this.#start.input[this.#piecesRead] ?? this.#awaitInput();
      this.#piecesRead++;
      this.#inputEnded = this.#unread.length === 0;
    }
    const taken = this.#unread.subarray(0, bytes.length);
    bytes.set(taken);
    this.#unread = this.#unread.subarray(taken.length);
    return taken.length;
  }

  #awaitInput(): Uint8Array {
    const { mailbox } = this.#start;
    const length = mailbox && new Int32Array(mailbox, 0, 1);
    if (length) Atomics.store(length, 0, emptyMailbox);
    this.report({ epc: "waiting", piecesRead: this.#piecesRead, clock: this.#clock });
    if (!length) {
      this.#abandoned = true;
      throw new Error("the program will be run again when there is more input");
    }
    while (Atomics.load(length, 0) === emptyMailbox) Atomics.wait(length, 0, emptyMailbox);
    return new Uint8Array(mailbox, mailboxHeader, Atomics.load(length, 0)).slice();
  }

  #write(stream: Stream, all: Uint8Array): void {
    const bytes = all.slice(Math.max(0, this.#start.shown - this.#written));
    this.#written += all.length;
    if (bytes.length === 0) return;
    this.#keepPace(1 + bytes.length / pace.bytesPerMessage);
    this.report({ epc: "output", stream, bytes });
  }

  #keepPace(messages: number): void {
    // A worker without shared memory has no way to sleep.
    while (this.#budget.messages > pace.messages && Date.now() < this.#budget.until);
    const now = Date.now();
    if (now >= this.#budget.until) this.#budget = { until: now + pace.milliseconds, messages: 0 };
    this.#budget.messages += messages;
  }
}

function stream(methods: Partial<HostFile>): HostFile {
  return { read: () => 0, write() {}, size: () => undefined, close() {}, ...methods };
}

/** A counter through the finaliser of MurmurHash3. */
function seededRandom(seed: number): () => number {
  return () => {
    let bits = (seed = (seed + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
