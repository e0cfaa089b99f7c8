/** Copies between a stretch of bytes and those parts of a value that it overlaps. */
import type { Elements } from "../../arrays.js";
import { bytesOf, type Layout, type Parts } from "../../io/layout.js";
import type { SharedRecord } from "../../shared-record.js";
import type { Tail } from "../shared/short-strings.js";

/** The first `count` bytes are in use. A value lies at an offset from them, which may be negative. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly count: number;
  /** Where the chars go that lie beyond the length of a string. */
  readonly tail?: Tail;
}

/** The array, record or box that has a value under a key. */
type Holder = Record<PropertyKey, unknown>;

/** The bytes of a value that is held in its layout already, as most arrays of numbers are. */
export function storageOf(
  { size, parts }: Layout<unknown>,
  value: unknown,
): Uint8Array | undefined {
  if (parts?.kind === "shared") {
    const { $view, $offset } = value as SharedRecord;
    return bytesOf($view, $offset, size);
  }
  if (parts?.kind !== "array" || !ArrayBuffer.isView(value)) return undefined;
  if ((value as Uint8Array).BYTES_PER_ELEMENT !== parts.component.size) return undefined;
  return value instanceof Uint8Array
    ? value
    : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function forEachOverlapped(
  { size, parts }: Layout<unknown>,
  value: unknown,
  at: number,
  count: number,
  visit: (layout: Layout<unknown>, holder: Holder, key: PropertyKey, at: number) => void,
): void {
  if (parts?.kind === "array") {
    const { component } = parts;
    const end = Math.min(size, count - at);
    for (let i = Math.max(0, Math.floor(-at / component.size)); i * component.size < end; i++)
      visit(component, value as Elements<unknown> & Holder, i, at + i * component.size);
  } else if (parts?.kind === "record") {
    for (const { name, offset, layout } of parts.fieldsOf(value as object)) {
      if (at + offset < count && at + offset + layout.size > 0)
        visit(layout, value as Holder, name, at + offset);
    }
  }
}

function encoded(layout: Layout<unknown>, value: unknown): Uint8Array {
  const image = new Uint8Array(layout.size);
  layout.write(new DataView(image.buffer), 0, value);
  return image;
}

/** The stretch is zero beforehand. */
export function store(layout: Layout<unknown>, value: unknown, at: number, stretch: Stretch): void {
  const { bytes, view, count } = stretch;
  const kind = layout.parts?.kind;
  const storage = storageOf(layout, value);
  if (storage) {
    const start = Math.max(0, at);
    copyBytes(storage, start - at, bytes, start, Math.min(count, at + storage.length) - start);
  } else if (at >= 0 && at + layout.size <= count) {
    layout.write(view, at, value);
  } else if (kind === "array" || kind === "record") {
    forEachOverlapped(layout, value, at, count, (part, holder, key, start) =>
      store(part, holder[key], start, stretch),
    );
  } else {
    // Fields of a packed record may share a byte.
    const image = encoded(layout, value);
    for (let i = Math.max(0, at); i < Math.min(count, at + layout.size); i++)
      bytes[i]! |= image[i - at]!;
  }
}

export function load(
  layout: Layout<unknown>,
  holder: Holder,
  key: PropertyKey,
  at: number,
  stretch: Stretch,
): void {
  const { bytes, view, count } = stretch;
  const { parts, size } = layout;
  const value = holder[key];
  const first = Math.max(0, at);
  const patch = (image: Uint8Array): void =>
    copyBytes(bytes, first, image, first - at, Math.min(count, at + image.length) - first);
  const storage = storageOf(layout, value);
  if (storage) return patch(storage);
  if (parts?.kind === "array" || parts?.kind === "record")
    return forEachOverlapped(layout, value, at, count, (part, inner, name, start) =>
      load(part, inner, name, start, stretch),
    );

  const isCovered = at >= 0 && at + size <= count;
  let loaded: unknown;
  if (isCovered && !parts) {
    loaded = layout.read(view, at, value);
  } else if (isCovered && parts?.kind === "string" && !stretch.tail) {
    loaded = textIn(bytes, at + parts.charsAt, Math.min(parts.lengthAt(view, at), parts.capacity));
  } else {
    const image = isCovered ? new Uint8Array(size) : encoded(layout, value);
    loaded =
      parts?.kind === "string"
        ? patchedString(parts, image, patch, stretch.tail)
        : (patch(image), layout.read(new DataView(image.buffer), 0, value));
  }
  // A structure was filled in place, and may have no setter.
  if (typeof loaded !== "object" || loaded !== value) holder[key] = loaded;
}

function textIn(bytes: Uint8Array, start: number, length: number): string {
  let text = "";
  for (let i = 0; i < length; i++) text += String.fromCharCode(bytes[start + i]!);
  return text;
}

/** Making a view of a typed array costs more than copying a few bytes one by one. */
function copyBytes(
  source: Uint8Array,
  from: number,
  target: Uint8Array,
  to: number,
  count: number,
): void {
  if (count > 64) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
}

function patchedString(
  { capacity, charsAt, lengthAt }: Extract<Parts, { kind: "string" }>,
  image: Uint8Array,
  patch: (image: Uint8Array) => void,
  tail: Tail | undefined,
): string {
  const view = new DataView(image.buffer);
  const length = (): number => Math.max(0, Math.min(lengthAt(view, 0), capacity));
  const chars = image.subarray(charsAt, charsAt + capacity);
  if (tail) for (let i = length(); i < capacity; i++) chars[i] = tail[i + 1]?.charCodeAt(0) ?? 0;
  patch(image);
  const text = textIn(chars, 0, length());
  if (tail)
    for (let i = text.length; i < capacity; i++)
      tail[i + 1] = chars[i] ? String.fromCharCode(chars[i]!) : undefined;
  return text;
}
