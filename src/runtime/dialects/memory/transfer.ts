/** Copies between a stretch of bytes and those parts of a value that it overlaps. */
import type { Elements } from "../../arrays.js";
import { bytesOf, type Layout, type Parts } from "../../io/layout.js";
import type { SharedRecord } from "../../shared-record.js";
import type { Tail } from "../shared/short-strings.js";
import { dropImage, encoded, type Holder, keepImage, keptImage } from "./images.js";

/** The first `count` bytes are in use. A value lies at an offset from them, which may be negative. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly count: number;
  /** Where the chars go that lie beyond the length of a string. */
  readonly tail?: Tail;
}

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

/** `GetMem` may have given an array another number of components than its type has. */
export function sizeOf({ size, parts }: Layout<unknown>, value: unknown): number {
  return parts?.kind === "array" ? (value as unknown[]).length * parts.component.size : size;
}

function forEachOverlapped(
  layout: Layout<unknown>,
  value: unknown,
  at: number,
  count: number,
  visit: (layout: Layout<unknown>, holder: Holder, key: PropertyKey, at: number) => void,
): void {
  const { parts } = layout;
  if (parts?.kind === "array") {
    const { component } = parts;
    const end = Math.min(sizeOf(layout, value), count - at);
    for (let i = Math.max(0, Math.floor(-at / component.size)); i * component.size < end; i++)
      visit(component, value as Elements<unknown> & Holder, i, at + i * component.size);
  } else if (parts?.kind === "record") {
    for (const { name, offset, layout } of parts.fieldsOf(value as object)) {
      if (at + offset < count && at + offset + layout.size > 0)
        visit(layout, value as Holder, name, at + offset);
    }
  }
}

/** The stretch is zero beforehand. */
export function store(
  layout: Layout<unknown>,
  holder: Holder,
  key: PropertyKey,
  at: number,
  stretch: Stretch,
): void {
  const { bytes, view, count } = stretch;
  const value = holder[key];
  const kind = layout.parts?.kind;
  const storage = storageOf(layout, value);
  if (storage) {
    const start = Math.max(0, at);
    copyBytes(storage, start - at, bytes, start, Math.min(count, at + storage.length) - start);
  } else if (at >= 0 && at + layout.size <= count && sizeOf(layout, value) === layout.size) {
    layout.write(view, at, value);
  } else if (kind === "array" || (kind === "record" && !keptImage(layout, holder, key))) {
    forEachOverlapped(layout, value, at, count, (part, inner, name, start) =>
      store(part, inner, name, start, stretch),
    );
  } else {
    // Fields of a packed record may share a byte.
    const image = keptImage(layout, holder, key) ?? encoded(layout, value);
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
  const isCovered = at >= 0 && at + size <= count;
  if (parts?.kind === "record" && parts.hasVariants && !isCovered) {
    const image = keptImage(layout, holder, key) ?? encoded(layout, value);
    const fields = new Set(parts.fieldsOf(value as object));
    loadParts(layout, value, at, stretch);
    patch(image);
    // A new tag takes over the bytes of the variant before it.
    const whole = { bytes: image, view: new DataView(image.buffer), count: size };
    for (const field of parts.fieldsOf(value as object))
      if (!fields.has(field)) load(field.layout, value as Holder, field.name, field.offset, whole);
    return keepImage(layout, holder, key, image);
  }
  if (parts?.kind === "array" || parts?.kind === "record")
    return loadParts(layout, value, at, stretch);

  let loaded: unknown;
  let image: Uint8Array | undefined;
  if (isCovered && !parts) {
    loaded = layout.read(view, at, value);
  } else if (isCovered && parts?.kind === "string" && !stretch.tail) {
    loaded = textIn(bytes, at + parts.charsAt, Math.min(parts.lengthAt(view, at), parts.capacity));
  } else {
    const kept = isCovered ? undefined : keptImage(layout, holder, key);
    image = kept ?? (isCovered ? new Uint8Array(size) : encoded(layout, value));
    if (parts?.kind === "string" && stretch.tail && !kept) addTail(parts, image, stretch.tail);
    loaded =
      parts?.kind === "string"
        ? patchedString(parts, image, patch, stretch.tail)
        : (patch(image), layout.read(new DataView(image.buffer), 0, value));
  }
  // A structure was filled in place, and may have no setter.
  if (typeof loaded !== "object" || loaded !== value) holder[key] = loaded;
  if (image && !isCovered) keepImage(layout, holder, key, image);
  else if (image) dropImage(holder, key);
}

function loadParts(layout: Layout<unknown>, value: unknown, at: number, stretch: Stretch): void {
  forEachOverlapped(layout, value, at, stretch.count, (part, holder, key, start) =>
    load(part, holder, key, start, stretch),
  );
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

type StringParts = Extract<Parts, { kind: "string" }>;

function lengthIn({ capacity, lengthAt }: StringParts, image: Uint8Array): number {
  return Math.max(0, Math.min(lengthAt(new DataView(image.buffer), 0), capacity));
}

function addTail(parts: StringParts, image: Uint8Array, tail: Tail): void {
  for (let i = lengthIn(parts, image); i < parts.capacity; i++)
    image[parts.charsAt + i] = tail[i + 1]?.charCodeAt(0) ?? 0;
}

function patchedString(
  parts: StringParts,
  image: Uint8Array,
  patch: (image: Uint8Array) => void,
  tail: Tail | undefined,
): string {
  const { capacity, charsAt } = parts;
  const chars = image.subarray(charsAt, charsAt + capacity);
  patch(image);
  const text = textIn(chars, 0, lengthIn(parts, image));
  if (tail)
    for (let i = text.length; i < capacity; i++)
      tail[i + 1] = chars[i] ? String.fromCharCode(chars[i]!) : undefined;
  return text;
}
