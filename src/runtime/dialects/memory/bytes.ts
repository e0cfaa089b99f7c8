/** The bytes of a variable, as its layout gives them. Only the parts that are touched are converted. */
import { fail } from "../../error.js";
import type { Layout, Parts } from "../../io/layout.js";
import { type Ref, refTo } from "../../references.js";
import { latest, type Tail } from "../shared/short-strings.js";
import { load, sizeOf, storageOf, store, type Stretch } from "./transfer.js";

const scratch = new Uint8Array(4096);
const scratchView = new DataView(scratch.buffer);

/** Zeros that last until this is called again. */
export function stretchOf(count: number): Stretch {
  if (count <= scratch.length)
    return { bytes: scratch.fill(0, 0, count), view: scratchView, count };
  const bytes = new Uint8Array(count);
  return { bytes, view: new DataView(bytes.buffer), count };
}

/** The bytes from some place in a variable to its end. An untyped parameter is one of these. */
export class Bytes {
  readonly #variable: Ref<unknown>;
  readonly #layout: Layout<unknown>;
  readonly #offset: number;
  readonly #tail: Tail | undefined;

  constructor(variable: Ref<unknown>, layout: Layout<unknown>, offset = 0, tail?: Tail) {
    this.#variable = variable;
    this.#layout = layout;
    this.#offset = offset;
    this.#tail = tail;
  }

  get size(): number {
    return sizeOf(this.#layout, this.#variable.value) - this.#offset;
  }

  /** What a pointer to the whole variable refers to, and how far into it these bytes begin. */
  get place(): { readonly whole: object; readonly offset: number } {
    const whole = isStructure(this.#layout) ? (this.#variable.value as object) : this.#variable;
    return { whole, offset: this.#offset };
  }

  /** These very bytes, if the variable is held in bytes. */
  get storage(): Uint8Array | undefined {
    const all = this.#offset < 0 ? undefined : storageOf(this.#layout, this.#variable.value);
    return all?.subarray(this.#offset);
  }

  at(offset: number): Bytes {
    return new Bytes(this.#variable, this.#layout, this.#offset + offset, this.#tail);
  }

  /** For the bytes of a string whose length may be raised after its chars have been stored. */
  withTail(tail = latest): Bytes {
    return new Bytes(this.#variable, this.#layout, this.#offset, tail);
  }

  /** These bytes as a variable of another type. Reading an array or record gives a copy. */
  as<T>(layout: Layout<T>): Ref<T> {
    const { parts } = layout;
    if (parts?.kind === "string" && parts.charsAt > 0) return this.#asString(layout, parts.charsAt);
    return refTo(
      () => decoded(this.read(layout.size), layout),
      (value) => this.write(encoded(value, layout)),
    );
  }

  /** The string that is really there may have less room, so only the chars in use are touched. */
  #asString<T>(layout: Layout<T>, charsAt: number): Ref<T> {
    const { lengthAt, capacity } = layout.parts as Extract<Parts, { kind: "string" }>;
    return refTo(
      () => {
        const length = Math.min(lengthAt(this.read(charsAt).view, 0), capacity);
        return layout.read(this.read(charsAt + length).view, 0, layout.create());
      },
      (value) =>
        this.write({ ...encoded(value, layout), count: charsAt + (value as string).length }),
    );
  }

  read(count: number): Stretch {
    this.require(count);
    const stretch = stretchOf(count);
    store(this.#layout, this.#variable as { value: unknown }, "value", -this.#offset, stretch);
    return stretch;
  }

  write(stretch: Stretch): void {
    this.require(stretch.count);
    if (stretch.count === 0) return;
    const tail = this.#tail;
    load(
      this.#layout,
      this.#variable as { value: unknown },
      "value",
      -this.#offset,
      tail ? { ...stretch, tail } : stretch,
    );
  }

  /** What lies beyond a variable is not known. */
  require(count: number): void {
    if (count === 0 || (this.#offset >= 0 && count <= this.size)) return;
    const size = this.size + this.#offset;
    if (this.#layout.size === 0) fail("this variable has no form in bytes");
    fail(
      `${count} bytes from offset ${this.#offset} do not lie within a variable of ${size} bytes`,
    );
  }
}

/** Whether it is that of an array or record, which a pointer refers to without a `Ref`. */
export function isStructure({ parts }: Layout<unknown>): boolean {
  return parts !== undefined && parts.kind !== "string";
}

function encoded<T>(value: T, layout: Layout<T>): Stretch {
  const stretch = stretchOf(layout.size);
  layout.write(stretch.view, 0, value);
  return stretch;
}

function decoded<T>(stretch: Stretch, layout: Layout<T>): T {
  const box = { value: layout.create() };
  if (!layout.parts) return layout.read(stretch.view, 0, box.value);
  load(layout, box, "value", 0, stretch);
  return box.value;
}

/** The bytes of an array or record, or of a simple value that is only read. */
export function bytesOf<T>(value: NoInfer<T>, layout: Layout<T>): Bytes {
  return new Bytes({ value }, layout);
}

export function bytesOfRef<T>(variable: Ref<NoInfer<T>>, layout: Layout<T>): Bytes {
  return new Bytes(variable, layout);
}

/** The value that has the same bytes in another type. */
export function reinterpret<From, To>(
  value: NoInfer<From>,
  from: Layout<From>,
  to: Layout<To>,
): To {
  return decoded(encoded(value, from), to);
}

/** The two may overlap. */
export function move(source: Bytes, target: Bytes, count: number): void {
  if (count > 0) target.write(source.read(count));
}

export function fillChar(target: Bytes, count: number, value: number): void {
  if (count <= 0) return;
  target.require(count);
  const stretch = stretchOf(count);
  stretch.bytes.fill(value, 0, count);
  target.write(stretch);
}
