/** A file without a component type, which is read and written in records of a chosen size. */
import { fail } from "../../error.js";
import { openFiles, openOnHost, readFully } from "../../io/environment.js";
import type { Access, HostFile } from "../../io/host.js";
import { IoError, ioCodes, unreadFailure } from "../../io/io-error.js";
import { MemoryFile } from "../../io/memory-file.js";
import { PascalFile } from "../../io/pascal-file.js";
import { type Bytes, stretchOf } from "./bytes.js";

const usualRecordSize = 128;

export class UntypedFile extends PascalFile {
  #handle: HostFile | undefined;
  #access: Access = "read";
  /** The contents of a file that has no name. */
  #contents: MemoryFile | undefined;
  #recordSize = usualRecordSize;
  /** In bytes. */
  #offset = 0;

  /** Each of these three is given a name, the size of a record, or neither. */
  reset(detail?: string | number): void {
    this.#open("read", detail);
  }

  rewrite(detail?: string | number): void {
    this.#open("write", detail);
  }

  extend(detail?: string | number): void {
    this.#open("update", detail);
    this.#offset = this.#size();
  }

  blockRead(target: Bytes, count: number): void {
    if (this.blockReadSome(target, count) < count) throw this.pastEnd("BlockRead");
  }

  /** Gives the number of whole records that were read. */
  blockReadSome(target: Bytes, count: number): number {
    const length = Math.max(0, Math.min(count * this.#recordSize, this.#size() - this.#offset));
    target.require(length);
    const stretch = stretchOf(length);
    readFully(this.#opened("read"), stretch.bytes.subarray(0, length), this.#offset);
    target.write(stretch);
    this.#offset += length;
    return Math.floor(length / this.#recordSize);
  }

  blockWrite(source: Bytes, count: number): number {
    const handle = this.#opened("write");
    if (count <= 0) return 0;
    const length = count * this.#recordSize;
    handle.write(source.read(length).bytes.subarray(0, length), this.#offset);
    this.#offset += length;
    return count;
  }

  eof(): boolean {
    return this.isBlocked || this.#offset >= this.#size();
  }

  seek(position: number): void {
    this.#opened();
    if (position < 0) throw new IoError(ioCodes.readFailed, `Seek to ${position} in ${this.label}`);
    this.#offset = position * this.#recordSize;
  }

  filePos(): number {
    this.#opened();
    return Math.floor(this.#offset / this.#recordSize);
  }

  fileSize(): number {
    return Math.floor(this.#size() / this.#recordSize);
  }

  truncate(): void {
    const handle = this.#opened("write");
    if (!handle.truncate) throw new IoError(ioCodes.writeFailed, "this host cannot cut a file");
    handle.truncate(this.#offset);
  }

  /** Nothing is held back. */
  flush(): void {}

  close(): void {
    const handle = this.#handle;
    this.#handle = undefined;
    openFiles.delete(this);
    handle?.close();
  }

  protected discardContents(): void {
    this.#contents = undefined;
  }

  #open(access: Access, detail: string | number | undefined): void {
    this.prepareToOpen(typeof detail === "string" ? detail : undefined);
    this.#recordSize = typeof detail === "number" ? detail : usualRecordSize;
    if (this.#recordSize < 1) fail(`a record of ${this.label} cannot have ${detail} bytes`);
    this.#offset = 0;
    if (this.name) {
      this.#handle = openOnHost(this.name, access);
      this.#access = access;
      openFiles.add(this);
      return;
    }
    if (access === "read" && !this.#contents) throw this.neverWritten("reset");
    if (access === "write" || !this.#contents) this.#contents = new MemoryFile();
    this.#handle = this.#contents.open();
    this.#access = "update";
  }

  /** However it was opened, the file may be both read and written. The host is asked when that happens. */
  #opened(use?: "read" | "write"): HostFile {
    if (this.isBlocked) throw unreadFailure();
    if (!this.#handle) throw this.notOpen();
    if (use && this.name && this.#access !== use && this.#access !== "update") {
      const handle = openOnHost(this.name, "update");
      this.#handle.close();
      this.#handle = handle;
      this.#access = "update";
    }
    return this.#handle;
  }

  #size(): number {
    const size = this.#opened().size();
    if (size !== undefined) return size;
    throw new IoError(
      ioCodes.readFailed,
      `${this.label} is a stream, which cannot be an untyped file`,
    );
  }
}
