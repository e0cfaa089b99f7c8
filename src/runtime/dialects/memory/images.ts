/**
 * The bytes of one value. A program that copies a value byte by byte passes through states that no
 * value has: half a pointer, chars beyond a string's length, a new tag before an old variant. Such
 * bytes are kept here for as long as the value stays the same.
 */
import type { Layout } from "../../io/layout.js";

/** The array, record or box that has a value under a key. */
export type Holder = Record<PropertyKey, unknown>;

interface Unfinished {
  readonly ofValue: Uint8Array;
  readonly written: Uint8Array;
}

const unfinished = new WeakMap<Holder, Map<PropertyKey, Unfinished>>();

const areEqual = (a: Uint8Array, b: Uint8Array): boolean => a.every((byte, i) => byte === b[i]);

export function encoded(layout: Layout<unknown>, value: unknown): Uint8Array {
  const image = new Uint8Array(layout.size);
  layout.write(new DataView(image.buffer), 0, value);
  return image;
}

export function keptImage(
  layout: Layout<unknown>,
  holder: Holder,
  key: PropertyKey,
): Uint8Array | undefined {
  const kept = unfinished.get(holder)?.get(key);
  return kept && areEqual(kept.ofValue, encoded(layout, holder[key])) ? kept.written : undefined;
}

/** Call when the value has just been made from these bytes. */
export function keepImage(
  layout: Layout<unknown>,
  holder: Holder,
  key: PropertyKey,
  written: Uint8Array,
): void {
  const ofValue = encoded(layout, holder[key]);
  if (layout.sharesBytes || areEqual(ofValue, written)) return dropImage(holder, key);
  const images = unfinished.get(holder) ?? new Map<PropertyKey, Unfinished>();
  unfinished.set(holder, images.set(key, { ofValue, written }));
}

export function dropImage(holder: Holder, key: PropertyKey): void {
  unfinished.get(holder)?.delete(key);
}
