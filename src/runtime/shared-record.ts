/** Records whose fields overlap, as the variants of a tagless variant part do in memory. */
import { arrayView, type Elements } from "./arrays.js";
import { fail } from "./error.js";
import { bytesOf, type Layout } from "./io/layout.js";
import { PascalSet } from "./set.js";

/** Small records are cut from one buffer, since each `ArrayBuffer` is costly. */
const SLAB_SIZE = 8192;
let slab: DataView = new DataView(new ArrayBuffer(0));
let slabUsed = 0;
/** The engine is slow to ask a view for its length. */
let slabSize = 0;

interface TypedArrayClass<A> {
  new (buffer: ArrayBufferLike, offset: number, length: number): A;
  new (length: number): A;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Subclasses reach their fields through accessors, at the offsets that they have in a file. The
 * names here start with `$`, which no Pascal field does. Offsets count from the record's start.
 */
export class SharedRecord {
  declare readonly $view: DataView;
  declare readonly $offset: number;

  /** Without a view, the record has storage of its own. */
  constructor(size: number, view?: DataView, offset = 0) {
    if (view === undefined) {
      if (slabUsed + size > slabSize) {
        slabSize = Math.max(size, SLAB_SIZE);
        slab = new DataView(new ArrayBuffer(slabSize));
        slabUsed = 0;
      }
      view = slab;
      offset = slabUsed;
      slabUsed += Math.ceil(size / 8) * 8;
    }
    this.$view = view;
    this.$offset = offset;
  }

  /** A copy with storage of its own. */
  $detached(): this {
    const Own = this.constructor as new () => this & { assign(from: unknown): unknown };
    const copy = new Own();
    copy.assign(this);
    return copy;
  }

  /** The source of an assignment, or a copy of it if writing this record would change it midway. */
  protected $apart<R>(from: R, size: number): R {
    if (!(from instanceof SharedRecord) || from.$view !== this.$view) return from;
    return Math.abs(from.$offset - this.$offset) < size ? from.$detached() : from;
  }

  protected $copy(source: SharedRecord, size: number): void {
    copyShared(this.$view, this.$offset, source.$view, source.$offset, size);
  }

  /** A value that `DataView` has no method for, such as a string. */
  protected $get<T>(offset: number, layout: Layout<T>): T {
    return layout.read(this.$view, this.$offset + offset, layout.create());
  }

  protected $set<T>(offset: number, layout: Layout<T>, value: T): void {
    // A record may lie in the very bytes that it is written to.
    const source = layout.parts?.kind === "record" ? layout.copy(value, layout.create()) : value;
    bytesOf(this.$view, this.$offset + offset, layout.size).fill(0);
    layout.write(this.$view, this.$offset + offset, source);
  }

  /** An ordinal that does not fill whole bytes, or fills eight. */
  protected $bits(offset: number, firstBit: number, width: number, isSigned: boolean): number {
    const count = Math.min(width, 32);
    let at = this.$offset + offset + (firstBit >> 3);
    let value = this.$view.getUint8(at) >> (firstBit & 7);
    for (let done = 8 - (firstBit & 7); done < count; done += 8)
      value |= this.$view.getUint8(++at) << done;
    const unused = 32 - count;
    return isSigned ? (value << unused) >> unused : (value << unused) >>> unused;
  }

  protected $setBits(offset: number, firstBit: number, width: number, value: number): void {
    let at = this.$offset + offset + (firstBit >> 3);
    for (let done = 0, shift = firstBit & 7; done < width; done += 8 - shift, shift = 0, at++) {
      const mask = ((1 << Math.min(8 - shift, width - done)) - 1) << shift;
      const bits = done < 32 ? value >> done : value < 0 ? -1 : 0;
      this.$view.setUint8(at, (this.$view.getUint8(at) & ~mask) | ((bits << shift) & mask));
    }
  }

  protected $members(offset: number, size: number, firstMember: number): PascalSet {
    let set = PascalSet.empty;
    for (let i = 0; i < size; i++) {
      for (let byte = this.$view.getUint8(this.$offset + offset + i); byte !== 0; byte &= byte - 1)
        set = set.with(firstMember + 8 * i + 31 - Math.clz32(byte & -byte));
    }
    return set;
  }

  protected $setMembers(offset: number, size: number, firstMember: number, set: PascalSet): void {
    clearShared(this.$view, this.$offset + offset, size);
    for (const member of set) {
      const bit = member - firstMember;
      if (bit >= 0 && bit < 8 * size) this.$setBits(offset, bit, 1, 1);
    }
  }

  /** A typed array over the same bytes. */
  protected $numbers<A extends Elements<number>>(
    type: TypedArrayClass<A>,
    offset: number,
    length: number,
  ): A {
    const { buffer, byteOffset } = this.$view;
    const start = byteOffset + this.$offset + offset;
    const size = type.BYTES_PER_ELEMENT;
    if (start % size === 0) return new type(buffer, start, length);
    // Typed arrays must be aligned, so each element goes through one that is.
    const scratch = new Uint8Array(size);
    const element: Elements<number> = new type(scratch.buffer, 0, 1);
    const bytesAt = (index: number): Uint8Array =>
      new Uint8Array(buffer, start + index * size, size);
    return arrayView<A>(
      length,
      (index) => (scratch.set(bytesAt(index)), element[0]!),
      (index, value) => ((element[0] = value), bytesAt(index).set(scratch)),
      type,
    );
  }
}

// These two take bytes and not records, since code that meets records of many classes is slow.

/** The bytes may overlap. */
export function copyShared(
  to: DataView,
  at: number,
  from: DataView,
  start: number,
  size: number,
): void {
  if (size === 4) return to.setInt32(at, from.getInt32(start, true), true);
  if (to === from && at > start && at < start + size) {
    for (let i = size - 1; i >= 0; i--) to.setUint8(at + i, from.getUint8(start + i));
    return;
  }
  let i = 0;
  for (; i + 4 <= size; i += 4) to.setInt32(at + i, from.getInt32(start + i, true), true);
  for (; i < size; i++) to.setUint8(at + i, from.getUint8(start + i));
}

export function clearShared(view: DataView, at: number, size: number): void {
  let i = 0;
  for (; i + 4 <= size; i += 4) view.setInt32(at + i, 0, true);
  for (; i < size; i++) view.setUint8(at + i, 0);
}

/** The byte that stands for a char in shared storage. */
export function byteOf(char: string): number {
  const code = char.charCodeAt(0);
  return code > 255
    ? fail(`the character '${char}' does not fit in a byte that variants share`)
    : code;
}
