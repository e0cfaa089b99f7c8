/**
 * Bytes on their way to a file. A thread that runs out of memory is stopped without warning, so the
 * buffers can be shared with another thread, which then writes what they hold.
 */

/** The places in a buffer's header. A descriptor or position of -1 stands for none. */
const descriptorAt = 0;
const positionAt = 1;
const startAt = 2;
const endAt = 3;
const headerBytes = 4 * Float64Array.BYTES_PER_ELEMENT;

/** Buffers that closed files have left. Using them again bounds what the other thread holds. */
let spare: WriteBuffer[] = [];
let announce: ((memory: ArrayBufferLike) => void) | undefined;

/** Makes later buffers in shared memory, and hands each to `listener` once. */
export function shareBuffers(listener: (memory: ArrayBufferLike) => void): void {
  announce = listener;
  spare = [];
}

export interface Unwritten {
  readonly descriptor: number;
  readonly bytes: Uint8Array;
  readonly position: number | undefined;
}

export class WriteBuffer {
  readonly bytes: Uint8Array;
  readonly #header: Float64Array;

  constructor(memory: ArrayBufferLike) {
    this.#header = new Float64Array(memory, 0, 4);
    this.bytes = new Uint8Array(memory, headerBytes);
  }

  /** An empty buffer of at least `size` bytes, for the file that the system knows by `descriptor`. */
  static take(size: number, descriptor = -1): WriteBuffer {
    const index = spare.findIndex(({ bytes }) => bytes.length >= size);
    const buffer = index < 0 ? allocate(size) : spare.splice(index, 1)[0]!;
    buffer.#header.set([descriptor, -1, 0, 0]);
    return buffer;
  }

  release(): void {
    this.setUnwritten(0, 0);
    spare.push(this);
  }

  /** Notes where in the file the buffer's first byte belongs. Otherwise it goes at the end. */
  setPosition(position: number): void {
    this.#header[positionAt] = position;
  }

  setUnwritten(start: number, end: number): void {
    this.#header[startAt] = start;
    this.#header[endAt] = end;
  }

  get unwritten(): Unwritten | undefined {
    const field = (at: number): number => this.#header[at]!;
    if (field(descriptorAt) < 0 || field(endAt) === 0) return undefined;
    return {
      descriptor: field(descriptorAt),
      bytes: this.bytes.subarray(field(startAt), field(endAt)),
      position: field(positionAt) < 0 ? undefined : field(positionAt) + field(startAt),
    };
  }
}

function allocate(size: number): WriteBuffer {
  const memory = new (announce ? SharedArrayBuffer : ArrayBuffer)(headerBytes + size);
  announce?.(memory);
  return new WriteBuffer(memory);
}
