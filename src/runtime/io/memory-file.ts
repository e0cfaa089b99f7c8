import type { HostFile } from "./host.js";

/** The contents of a file that is kept in memory. */
export class MemoryFile {
  #bytes: Uint8Array;
  #size: number;

  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    this.#bytes = new Uint8Array(bytes);
    this.#size = bytes.length;
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }

  /** A handle with a position of its own. */
  open(start = 0): HostFile {
    let next = start;
    return {
      read: (bytes, position = next) => {
        const part = this.bytes.subarray(position, position + bytes.length);
        bytes.set(part);
        next = position + part.length;
        return part.length;
      },
      write: (bytes, position = next) => {
        next = position + bytes.length;
        this.#growTo(next);
        this.#bytes.set(bytes, position);
      },
      size: () => this.#size,
      truncate: (size) => {
        this.#bytes.fill(0, size);
        this.#size = size;
      },
      close: () => {},
    };
  }

  #growTo(size: number): void {
    if (size > this.#bytes.length) {
      const larger = new Uint8Array(size * 2);
      larger.set(this.bytes);
      this.#bytes = larger;
    }
    this.#size = Math.max(this.#size, size);
  }
}
