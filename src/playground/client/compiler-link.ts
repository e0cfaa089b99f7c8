/** Talks to the compiler's worker: one request at a time, and only the latest is answered. */
import type { Reply, Request } from "../messages.js";

const unavailable = {
  failure: "the compiler did not load; this page must be served over HTTP, with all of its files",
};

export class CompilerLink {
  readonly #onReply: (reply: Reply) => void;
  #worker: Worker | undefined;
  #waiting: Request | undefined;
  #isBusy = false;

  constructor(onReply: (reply: Reply) => void) {
    this.#onReply = onReply;
  }

  compile(request: Request): void {
    this.#waiting = request;
    if (!this.#isBusy) this.#sendNext();
  }

  #sendNext(): void {
    try {
      (this.#worker ??= this.#start()).postMessage(this.#waiting);
      this.#waiting = undefined;
      this.#isBusy = true;
    } catch {
      // A page opened from the disk may not start workers.
      this.#onReply(unavailable);
    }
  }

  #start(): Worker {
    const worker = new Worker("compiler.js");
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      this.#isBusy = false;
      if (this.#waiting) this.#sendNext();
      else this.#onReply(data);
    });
    worker.addEventListener("error", () => {
      worker.terminate();
      this.#worker = undefined;
      this.#isBusy = false;
      this.#onReply(unavailable);
    });
    return worker;
  }
}
