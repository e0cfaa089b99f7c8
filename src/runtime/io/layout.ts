/** How the values of a type are stored in a typed file. Bytes are little-endian. */

export interface Layout<T> {
  readonly size: number;
  /** Set for a record that is aligned when it is a field of another. */
  readonly alignment?: number;
  /** A fresh variable of the type. */
  create(): T;
  /** A structured value is copied into `into`, which is returned; any other is returned as it is. */
  copy(from: T, into: T): T;
  /** Treats `into` as `copy` does. */
  read(view: DataView, offset: number, into: T): T;
  /** The bytes are zero beforehand. */
  write(view: DataView, offset: number, value: T): void;
  /** Lets some of the bytes be read or changed without touching the rest of the value. */
  readonly parts?: Parts;
  /** Other fields may have bits in its first and last bytes. */
  readonly sharesBytes?: true;
}

export interface FieldPart {
  readonly name: PropertyKey;
  readonly offset: number;
  readonly layout: Layout<unknown>;
}

export type Parts =
  | { readonly kind: "array"; readonly component: Layout<unknown> }
  /** The fields that the record has now. Each tag comes before those that it selects. */
  | {
      readonly kind: "record";
      readonly hasVariants?: boolean;
      fieldsOf(record: object): Iterable<FieldPart>;
    }
  /** The value is kept in bytes already. */
  | { readonly kind: "shared" }
  | {
      readonly kind: "string";
      readonly capacity: number;
      readonly charsAt: number;
      /** What the bytes say, which may be beyond the capacity. */
      lengthAt(view: DataView, offset: number): number;
    };

/** The layout of values that are never changed in place. */
export function valueLayout<T>(
  size: number,
  initial: T,
  read: (view: DataView, offset: number) => T,
  write: (view: DataView, offset: number, value: T) => void,
): Layout<T> {
  return { size, create: () => initial, copy: (from) => from, read, write };
}

export function bytesOf(view: DataView, offset: number, size: number): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset + offset, size);
}
