/**
 * The bytes behind an untyped pointer. They are known if `GetMem` made them, or if a layout came
 * with the pointer when it lost its type. As another type, the pointer then gives a view of them.
 */
import { fail } from "../../error.js";
import type { Layout } from "../../io/layout.js";
import { unsignedLayout } from "../../io/ordinal-layouts.js";
import { arrayLayout } from "../../io/structure-layouts.js";
import { type Ref, ref, refTo } from "../../references.js";
import {
  derived,
  sharedVariable,
  wholeArray,
  hasShape,
  mismatch,
  RawMemory,
  type Shape,
  standFor,
  untyped,
} from "../shared/pointers.js";
import { Bytes, bytesOf, bytesOfRef, isStructure } from "./bytes.js";
import { liveView, resized } from "./live-views.js";

const places = new WeakMap<object, Bytes>();

const byteArray = arrayLayout<Uint8Array>(() => new Uint8Array(1), 1, unsignedLayout(1));

/** A program may move no bytes to or from nil. */
const nowhere = new Bytes(
  refTo(() => fail("nil pointer dereferenced")),
  byteArray,
);

function wholeOf<T>(pointer: object, layout: Layout<T>): Bytes {
  return isStructure(layout)
    ? bytesOf(pointer as T, layout)
    : bytesOfRef(pointer as Ref<T>, layout);
}

/** A typed pointer as an untyped one. With `Bytes`, they may run on beyond its variable. */
export function untypedWith<T>(
  pointer: object | null,
  shape: string,
  form: Layout<T> | Bytes,
): object | null {
  const variable = pointer && wholeArray(pointer);
  if (variable && form instanceof Bytes) places.set(variable, form);
  else if (variable && !places.has(variable))
    places.set(variable, wholeOf(variable, form as Layout<T>));
  return untyped(pointer, shape);
}

/** `@x` of an untyped parameter. */
export function pointerTo(bytes: Bytes | null): object | null {
  if (bytes === null || bytes === nowhere) return null;
  const { whole, offset } = bytes.place;
  sharedVariable(untyped(whole)!);
  const pointer = offset === 0 ? whole : derived(whole, `byte ${offset}`, () => ({}));
  if (!places.has(pointer)) places.set(pointer, bytes);
  return untyped(pointer);
}

/** `p^` of an untyped pointer. */
export function bytesAt(pointer: object | null): Bytes {
  if (pointer === null) return nowhere;
  if (pointer instanceof RawMemory && !pointer.variable) {
    const storage = pointer.take(new Uint8Array(pointer.size), "array of uint8");
    places.set(storage, bytesOf(storage, byteArray));
    pointer.ownBytes = storage;
  }
  const variable = pointer instanceof RawMemory ? pointer.variable! : pointer;
  return places.get(variable) ?? fail("the bytes that this untyped pointer leads to are not known");
}

/** An untyped pointer as a typed one. The layout of an array says nothing of its length. */
export function typedWith<P, T = unknown>(
  pointer: object | null,
  shape: Shape,
  layout: Layout<T>,
): P | null {
  if (pointer === null) return null;
  if (pointer instanceof RawMemory && pointer.isUnused) giveType(pointer, shape, layout);
  const variable = sharedVariable(pointer);
  if (hasShape(variable, shape)) {
    if (!places.has(variable)) places.set(variable, wholeOf(variable, layout));
    return variable as P;
  }
  if (variable instanceof RawMemory || places.has(variable))
    return derived(pointer, isStructure(layout) ? shape : `${layout.size} ${String(shape)}`, () =>
      viewOf(pointer, layout),
    ) as P;
  return mismatch(variable, shape);
}

/** Memory that is still unused becomes an ordinary variable, if that holds all its bytes. */
function giveType<T>(memory: RawMemory, shape: Shape, layout: Layout<T>): void {
  const { parts } = layout;
  const length = parts?.kind === "array" ? memory.size / parts.component.size : undefined;
  if (length === undefined ? memory.size > layout.size : !Number.isInteger(length)) return;
  const value = layout.create();
  const variable =
    parts?.kind === "array"
      ? resized(value as object, length!, parts.component)
      : isStructure(layout)
        ? (value as object)
        : ref(value);
  memory.take(variable, shape);
}

function viewOf<T>(pointer: object, layout: Layout<T>): object {
  const bytes = bytesAt(pointer);
  sharedVariable(pointer);
  const { parts } = layout;
  const length =
    parts?.kind === "array" ? Math.floor(bytes.size / parts.component.size) : undefined;
  const view = isStructure(layout) ? (liveView(bytes, layout, length) as object) : bytes.as(layout);
  standFor(view, pointer);
  return view;
}
