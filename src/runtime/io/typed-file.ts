/** Pascal's `file of T` and `file [Index] of T` (ISO 10206 6.7.5.2). */
import { fail } from "../error.js";
import { type ComponentStore, ExternalStore, ValueStore } from "./component-store.js";
import { environment, openFiles, openOnHost } from "./environment.js";
import type { Access } from "./host.js";
import type { Layout } from "./layout.js";
import { PascalFile } from "./pascal-file.js";
import { unreadFailure } from "./io-error.js";

type Mode = "closed" | "inspection" | "generation" | "update";

export class TypedFile<T> extends PascalFile {
  readonly #layout: Layout<T>;
  readonly #firstIndex: number;
  readonly #lastIndex: number;
  #mode: Mode = "closed";
  #store: ComponentStore<T> | undefined;
  /** How the host has the file open, if it is external. */
  #access: Access | undefined;
  /** The number of components before the current one. */
  #offset = 0;
  #buffer: T;
  /** The buffer variable has its value. If not, it is fetched when it is first needed. */
  #bufferIsSet = false;
  /** The program may use the buffer variable without asking for it, so it cannot wait to be needed. */
  #bufferIsHeld = false;

  constructor(layout: Layout<T>, firstIndex = 0, lastIndex = Infinity) {
    super();
    this.#layout = layout;
    this.#firstIndex = firstIndex;
    this.#lastIndex = lastIndex;
    this.#buffer = layout.create();
  }

  reset(name?: string): void {
    this.prepareToOpen(name);
    if (environment.dosFiles) this.requireExisting();
    const mayWrite = environment.dosFiles && this.binding().writable;
    this.#open(mayWrite ? "update" : "read", "reset");
    this.#moveTo(0, mayWrite ? "update" : "inspection");
  }

  rewrite(name?: string): void {
    this.prepareToOpen(name);
    this.#open("write", "rewrite");
    this.#moveTo(0, "generation");
    if (environment.dosFiles && this.binding().existing) this.reset();
  }

  extend(name?: string): void {
    this.prepareToOpen(name);
    this.#moveTo(this.#open("update", "extend").length, "generation");
  }

  /** Borland's `Seek`. Writing beyond the end leaves zeros in between. */
  seek(offset: number): void {
    const { length } = this.#opened();
    if (offset < 0 || (offset > length && !this.name)) throw this.pastEnd("seek");
    const isReadOnly = !!this.name && this.#mode !== "update" && !this.binding().writable;
    if (this.#mode !== "update" && !isReadOnly) this.seekUpdate(this.#firstIndex);
    this.#moveTo(offset, this.#mode);
  }

  /** Borland's `FilePos`, which counts from 0 whatever the index type. */
  filePos(): number {
    return this.position() - this.#firstIndex;
  }

  fileSize(): number {
    return this.#opened().length;
  }

  /** Drops the current component and all after it. */
  truncate(): void {
    this.#writing().truncate(this.#offset);
    this.#moveTo(this.#offset, this.#mode);
  }

  seekRead(index: number): void {
    this.#seek("SeekRead", index, "inspection", "read");
  }

  seekWrite(index: number): void {
    this.#seek("SeekWrite", index, "generation", "update");
  }

  seekUpdate(index: number): void {
    this.#seek("SeekUpdate", index, "update", "update");
  }

  /** A structured buffer is one object for the life of the file, and is changed in place. */
  get buffer(): T {
    if (this.#bufferIsSet) return this.#buffer;
    const store = this.#store;
    const readable = this.#mode === "inspection" || this.#mode === "update";
    if (store && readable && this.#offset < store.length) {
      this.#buffer = store.read(this.#offset, this.#buffer);
    } else if (typeof this.#buffer !== "object" || this.#buffer === null) {
      this.useUndefinedBuffer();
    }
    this.#bufferIsSet = true;
    return this.#buffer;
  }

  set buffer(value: T) {
    this.#buffer = this.#layout.copy(value, this.#buffer);
    this.#bufferIsSet = true;
  }

  /** A structured buffer for a `with` statement or `var` parameter. It follows the file's moves. */
  get liveBuffer(): T {
    this.#bufferIsHeld = true;
    return this.buffer;
  }

  get(): void {
    this.#reading();
    this.#advance();
  }

  read(): T {
    const store = this.#reading();
    const value = this.#bufferIsSet
      ? this.#layout.copy(this.#buffer, this.#layout.create())
      : store.read(this.#offset, this.#layout.create());
    this.#advance();
    return value;
  }

  put(): void {
    this.update();
    this.#advance();
  }

  write(value: T): void {
    this.#writing().write(this.#offset, value);
    this.#advance();
  }

  /** Stores the buffer variable as the current component, and stays there. */
  update(): void {
    const store = this.#writing();
    const hasComponent = this.#mode === "update" && this.#offset < store.length;
    if (!this.#bufferIsSet && !hasComponent) this.useUndefinedBuffer();
    store.write(this.#offset, this.buffer);
  }

  eof(): boolean {
    return this.isBlocked || this.#offset >= this.#opened().length;
  }

  position(): number {
    this.#opened();
    return this.#firstIndex + this.#offset;
  }

  lastPosition(): number {
    return this.#firstIndex + this.#length() - 1;
  }

  empty(): boolean {
    return this.#length() === 0;
  }

  flush(): void {
    if (this.#store instanceof ExternalStore) this.#store.flush();
  }

  close(): void {
    this.#moveTo(0, "closed");
    const store = this.#store;
    if (!(store instanceof ExternalStore)) return;
    this.#store = this.#access = undefined;
    openFiles.delete(this);
    store.close();
  }

  protected discardContents(): void {
    this.#store = undefined;
  }

  #open(access: Access, operation: string): ComponentStore<T> {
    if (!this.name) {
      const mustExist = access === "read" || (access === "update" && environment.checked);
      if (mustExist && !this.#store) throw this.neverWritten(operation);
      if (access === "write" || !this.#store) this.#store = new ValueStore(this.#layout);
      return this.#store;
    }
    const store = new ExternalStore(this.#layout, openOnHost(this.name, access));
    this.#store = store;
    this.#access = access;
    openFiles.add(this);
    if (access !== "write") store.measure(this.label);
    return store;
  }

  #seek(operation: string, index: number, mode: Mode, access: Access): void {
    let store = this.#store;
    const denied =
      this.#access !== undefined && this.#access !== access && this.#access !== "update";
    if (!store || denied || this.#mode === "closed") {
      this.close();
      store = this.#open(denied ? "update" : access, operation);
    }
    const end = this.#firstIndex + store.length;
    if (index < this.#firstIndex || index > end) {
      fail(`${operation} to ${index}, outside ${this.#firstIndex}..${end} in ${this.label}`);
    }
    this.#moveTo(index - this.#firstIndex, mode);
  }

  #moveTo(offset: number, mode: Mode): void {
    this.#offset = offset;
    this.#mode = mode;
    this.#bufferIsSet = false;
    if (this.#bufferIsHeld) this.#buffer = this.buffer;
  }

  #advance(): void {
    this.#moveTo(this.#offset + 1, this.#mode);
  }

  /** A file that is bound has a length before it is opened. */
  #length(): number {
    if (this.#mode !== "closed" || !this.name) return this.#opened().length;
    if (!environment.host.inspect(this.name).existing) return 0;
    try {
      return this.#open("read", "empty").length;
    } finally {
      this.close();
    }
  }

  #opened(): ComponentStore<T> {
    if (this.#store === undefined || this.#mode === "closed") throw this.notOpen();
    return this.#store;
  }

  #reading(): ComponentStore<T> {
    if (this.isBlocked) throw unreadFailure();
    const store = this.#opened();
    if (this.#mode === "generation") throw this.notReadable();
    if (this.#offset >= store.length) throw this.pastEnd();
    return store;
  }

  #writing(): ComponentStore<T> {
    if (this.isBlocked) throw unreadFailure();
    const store = this.#opened();
    if (this.#mode === "inspection") throw this.notWritable();
    if (this.#firstIndex + this.#offset > this.#lastIndex) {
      fail(`cannot write ${this.label} beyond its last index, ${this.#lastIndex}`);
    }
    return store;
  }
}
