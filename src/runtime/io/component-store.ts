/** Where a typed file keeps its components: as values in memory, or as bytes with the host. */
import { environment, readFully } from "./environment.js";
import type { HostFile } from "./host.js";
import { IoError, ioCodes } from "./io-error.js";
import type { Layout } from "./layout.js";
import { MemoryFile } from "./memory-file.js";
import { prepareToWait } from "./standard-streams.js";
import { WriteBuffer } from "./write-buffer.js";

export interface ComponentStore<T> {
  readonly length: number;
  read(index: number, into: T): T;
  /** Replaces a component, or adds one at the end. */
  write(index: number, value: T): void;
  truncate(length: number): void;
}

/** Keeps copies, not bytes, so that wide chars, pointers and undefined parts all survive. */
export class ValueStore<T> implements ComponentStore<T> {
  readonly #layout: Layout<T>;
  readonly #values: T[] = [];

  constructor(layout: Layout<T>) {
    this.#layout = layout;
  }

  get length(): number {
    return this.#values.length;
  }

  read(index: number, into: T): T {
    return this.#layout.copy(this.#values[index]!, into);
  }

  write(index: number, value: T): void {
    this.#values[index] = this.#layout.copy(value, this.#layout.create());
  }

  truncate(length: number): void {
    this.#values.length = length;
  }
}

const windowBytes = 16384;

/** Buffers a window of consecutive components, and writes back only those that changed. */
export class ExternalStore<T> implements ComponentStore<T> {
  length = 0;
  readonly #layout: Layout<T>;
  readonly #size: number;
  readonly #buffer: WriteBuffer;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #capacity: number;
  #file: HostFile;
  #first = 0;
  #end = 0;
  #firstChanged = 0;
  #endChanged = 0;

  constructor(layout: Layout<T>, file: HostFile) {
    this.#layout = layout;
    this.#file = file;
    // Even empty records must take room, or their number would be lost.
    this.#size = Math.max(layout.size, 1);
    this.#capacity = Math.ceil(windowBytes / this.#size);
    // The spare place is for encoding: a value that is refused must not spoil the one it replaces.
    const room = (this.#capacity + 1) * this.#size;
    this.#buffer = WriteBuffer.take(room, file.descriptor);
    this.#buffer.setPosition(0);
    this.#bytes = this.#buffer.bytes.subarray(0, room);
    this.#view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset, room);
  }

  /** Finds the number of components that the file already has. */
  measure(label: string): void {
    if (this.#file.size() === undefined) this.#file = readWhole(this.#file);
    const size = this.#file.size() ?? 0;
    if (size % this.#size !== 0 && !environment.dosFiles) {
      const message = `${label} has ${size} bytes: not a whole number of ${this.#size}-byte components`;
      throw new IoError(ioCodes.readFailed, message);
    }
    this.length = Math.floor(size / this.#size);
  }

  read(index: number, into: T): T {
    if (index < this.#first || index >= this.#end) this.#load(index);
    return this.#layout.read(this.#view, (index - this.#first) * this.#size, into);
  }

  write(index: number, value: T): void {
    if (index < this.#first || index > this.#end || index - this.#first >= this.#capacity) {
      this.#moveWindow(index);
    }
    const [bytes, size] = [this.#bytes, this.#size];
    const place = (index - this.#first) * size;
    const encodeAt = index < this.#end ? this.#capacity * size : place;
    for (let i = 0; i < size; i++) bytes[encodeAt + i] = 0;
    this.#layout.write(this.#view, encodeAt, value);
    if (encodeAt !== place) bytes.copyWithin(place, encodeAt);
    if (this.#endChanged === 0 || index < this.#firstChanged) this.#firstChanged = index;
    this.#endChanged = Math.max(this.#endChanged, index + 1);
    this.#buffer.setUnwritten(
      (this.#firstChanged - this.#first) * size,
      (this.#endChanged - this.#first) * size,
    );
    this.#end = Math.max(this.#end, index + 1);
    this.length = Math.max(this.length, index + 1);
  }

  truncate(length: number): void {
    this.#moveWindow(length);
    if (!this.#file.truncate) throw new IoError(ioCodes.writeFailed, "this host cannot cut a file");
    this.#file.truncate(length * this.#size);
    this.length = length;
  }

  flush(): void {
    if (this.#endChanged === 0) return;
    const start = (this.#firstChanged - this.#first) * this.#size;
    const end = (this.#endChanged - this.#first) * this.#size;
    this.#endChanged = 0;
    this.#buffer.setUnwritten(0, 0);
    this.#file.write(this.#bytes.subarray(start, end), this.#firstChanged * this.#size);
  }

  close(): void {
    try {
      this.flush();
    } finally {
      this.#buffer.release();
      this.#file.close();
    }
  }

  #moveWindow(index: number): void {
    this.flush();
    this.#first = this.#end = index;
    this.#buffer.setPosition(index * this.#size);
  }

  #load(index: number): void {
    this.#moveWindow(index);
    const count = Math.min(this.#capacity, this.length - index);
    readFully(this.#file, this.#bytes.subarray(0, count * this.#size), index * this.#size);
    this.#end = index + count;
  }
}

/** A pipe has no length until it has been read to its end. */
function readWhole(stream: HostFile): HostFile {
  prepareToWait();
  const copy = new MemoryFile().open();
  const block = new Uint8Array(windowBytes);
  for (let got = stream.read(block); got > 0; got = stream.read(block)) {
    copy.write(block.subarray(0, got));
  }
  stream.close();
  return copy;
}
