/** Arrays and records that have no contents of their own, but show some bytes and change them. */
import { arrayView } from "../../arrays.js";
import { fail } from "../../error.js";
import type { Layout } from "../../io/layout.js";
import type { Ref } from "../../references.js";
import { type Bytes, isStructure } from "./bytes.js";

type Components = unknown[] & { readonly BYTES_PER_ELEMENT?: number };
type TypedArrayClass = new (buffer: ArrayBufferLike, offset: number, length: number) => unknown;

/** An array has `length` components, or else as many as its type. No record in it has variants. */
export function liveView<T>(bytes: Bytes, layout: Layout<T>, length?: number): T {
  const { parts } = layout;
  if (parts?.kind === "array") {
    const { component } = parts;
    const count = length ?? layout.size / component.size;
    return componentsView(bytes, layout.create() as Components, component, count) as T;
  }
  if (parts?.kind !== "record" || parts.hasVariants)
    return fail("a record with variants cannot show other bytes");
  const record = layout.create() as object;
  for (const { name, offset, layout: field } of parts.fieldsOf(record)) {
    const part = partAt(bytes.at(offset), field);
    Object.defineProperty(record, name, {
      get: () => part.value,
      set: (value: unknown) => (part.value = value),
    });
  }
  return record as T;
}

function partAt(bytes: Bytes, layout: Layout<unknown>): Ref<unknown> {
  return isStructure(layout) ? { value: liveView(bytes, layout) } : bytes.as(layout);
}

/** `model` is an array of the kind that the program expects. */
function componentsView(
  bytes: Bytes,
  model: Components,
  component: Layout<unknown>,
  length: number,
): unknown {
  const { size } = component;
  const storage = model.BYTES_PER_ELEMENT === size ? bytes.storage : undefined;
  if (storage && storage.byteOffset % size === 0 && length * size <= storage.length)
    return new (model.constructor as TypedArrayClass)(storage.buffer, storage.byteOffset, length);

  const parts: Ref<unknown>[] = [];
  const part = (index: number): Ref<unknown> =>
    (parts[index] ??= partAt(bytes.at(index * size), component));
  const set = (index: number, value: unknown): void => {
    // A typed array wraps a number that it is given, and the program counts on that.
    model[0] = value;
    part(index).value = model[0];
  };
  const type = ArrayBuffer.isView(model) ? (model.constructor as new () => Components) : undefined;
  return arrayView<Components>(length, (index) => part(index).value, set, type);
}

/** A new array of the same kind. */
export function resized<A extends object>(model: A, length: number, component: Layout<unknown>): A {
  return ArrayBuffer.isView(model)
    ? new (model.constructor as new (length: number) => A)(length)
    : (Array.from({ length }, () => component.create()) as A);
}
