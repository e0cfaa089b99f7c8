/**
 * Addresses and untyped pointers. A pointer is a reference to a JavaScript value, so one that comes
 * back from an untyped pointer is tested: as another type it would give wrong results in silence.
 */
import { fail } from "../../error.js";
import type { Ref } from "../../references.js";

/** How the references of the runtime say which variable they stand for. */
interface Place {
  readonly array?: object;
  readonly index?: number;
  readonly record?: object;
  readonly name?: string;
}

const addresses = new WeakMap<object, Map<unknown, object>>();

/** The same object each time for one component or field, so that its addresses are equal. */
export function addressOf<T>(reference: Ref<T>): Ref<T> {
  const { array, index, record, name } = reference as Place;
  const whole = array ?? record;
  if (!whole) return reference;
  const parts = addresses.get(whole) ?? new Map<unknown, object>();
  addresses.set(whole, parts);
  const part = index ?? name ?? reference.constructor;
  if (!parts.has(part)) parts.set(part, reference);
  return parts.get(part) as Ref<T>;
}

/** A record needs no entry here, since its class tells its type. */
const shapes = new WeakMap<object, string>();

export function untyped(pointer: object | null, shape: string): object | null {
  if (pointer) shapes.set(pointer, shape);
  return pointer;
}

export function typed<T>(pointer: object | null, shape: string): T | null {
  return pointer === null || shapes.get(pointer) === shape
    ? (pointer as T | null)
    : mismatch(pointer, shape);
}

export function typedAs<T>(
  pointer: object | null,
  type: abstract new (...args: never[]) => T,
): T | null {
  return pointer === null || pointer instanceof type
    ? (pointer as T | null)
    : mismatch(pointer, type.name);
}

function mismatch(pointer: object, wanted: string): never {
  const found = shapes.get(pointer) ?? pointer.constructor.name;
  return fail(`a pointer to ${found} is used as a pointer to ${wanted}`);
}
