/**
 * Addresses and untyped pointers. A pointer is a reference to a JavaScript value, so one that comes
 * back from an untyped pointer is tested: as another type it would give wrong results in silence.
 */
import { fail } from "../../error.js";
import type { Layout } from "../../io/layout.js";
import { pointerLayout } from "../../io/value-layouts.js";
import { type Ref, refTo } from "../../references.js";
import type { StringRef } from "../../string-refs.js";
import { slice } from "./slices.js";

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
  return whole
    ? derived(whole, index ?? name ?? reference.constructor, () => reference)
    : reference;
}

/** A pointer that is made from another only once for each key. */
export function derived<T extends object>(source: object, key: unknown, make: () => T): T {
  const made = addresses.get(source) ?? new Map<unknown, object>();
  if (!made.has(key)) addresses.set(source, made.set(key, make()));
  return made.get(key) as T;
}

const longerArrays = new WeakMap<object, object>();

export function wholeArray<T extends object>(pointer: T): T {
  return (longerArrays.get(pointer) as T | undefined) ?? pointer;
}

/** A pointer to an array as one to another length. Assigning or clearing it must touch no more than that. */
export function ofLength<A extends ArrayLike<unknown>>(
  pointer: A | null,
  length = Infinity,
): A | null {
  const array = pointer && wholeArray(pointer);
  if (!array || array.length <= length) return array;
  const beginning = derived(array, `first ${length}`, () => slice(array, 0, length - 1));
  longerArrays.set(beginning, array);
  return beginning;
}

type RecordClass<T = unknown> = abstract new (...args: never[]) => T;

/** How the variables of a type are held. A record's class tells that. */
export type Shape = string | RecordClass;

const shapes = new WeakMap<object, string>();
/** For a typed pointer that was made from an untyped one, and is another object. */
const origins = new WeakMap<object, object>();

export function standFor(pointer: object, origin: object): void {
  origins.set(pointer, origin);
}

/** What `GetMem` gives an untyped pointer. Its first use decides how it is held. */
export class RawMemory {
  readonly size: number;
  variable: object | undefined;
  /** Its bytes, for as long as no pointer but this one leads to them. */
  ownBytes: Uint8Array | undefined;

  constructor(size: number) {
    this.size = size;
  }

  /** Memory that has only been cleared can still be given any form. */
  get isUnused(): boolean {
    return !this.variable || !!this.ownBytes?.every((byte) => byte === 0);
  }

  take<T extends object>(variable: T, shape: Shape): T {
    if (typeof shape === "string") shapes.set(variable, shape);
    standFor(variable, this);
    this.ownBytes = undefined;
    return (this.variable = variable);
  }
}

export function rawMemory(size: number): object {
  return size >= 0 ? new RawMemory(size) : fail(`GetMem of ${size} bytes`);
}

export function hasShape(variable: object, shape: Shape): boolean {
  return typeof shape === "string" ? shapes.get(variable) === shape : variable instanceof shape;
}

export function untyped(pointer: object | null, shape?: string): object | null {
  if (!pointer) return null;
  const variable = wholeArray(pointer);
  if (shape) shapes.set(variable, shape);
  return origins.get(variable) ?? variable;
}

/** What an untyped pointer leads to, for another pointer that is about to lead there too. */
export function sharedVariable(pointer: object): object {
  if (!(pointer instanceof RawMemory)) return pointer;
  pointer.ownBytes = undefined;
  return pointer.variable ?? pointer;
}

export function typed<T>(pointer: object | null, shape: Shape): T | null {
  const variable = pointer && sharedVariable(pointer);
  return variable === null || hasShape(variable, shape)
    ? (variable as T | null)
    : mismatch(variable, shape);
}

export function typedAs<T>(pointer: object | null, type: RecordClass<T>): T | null {
  if (pointer instanceof type) return pointer as T;
  if (pointer instanceof RawMemory && pointer.isUnused)
    pointer.take(new (type as unknown as new () => object)(), type);
  return typed(pointer, type);
}

export function mismatch(pointer: object, wanted: Shape): never {
  const found =
    pointer instanceof RawMemory
      ? "untyped memory"
      : (shapes.get(pointer) ?? pointer.constructor.name);
  const name = typeof wanted === "string" ? wanted : wanted.name;
  return fail(`a pointer to ${found} is used as a pointer to ${name}`);
}

/** A pointer variable as one of another pointer type. */
export function pointerRef<From, To>(
  variable: Ref<From>,
  shown: (pointer: From) => To,
  stored: (pointer: NoInfer<To>) => NoInfer<From>,
): Ref<To> {
  return refTo(
    () => shown(variable.value),
    (pointer) => (variable.value = stored(pointer)),
  );
}

/** Bytes do not tell which type a pointer should have, so it cannot be converted on its way through them. */
export function typedPointerLayout<T extends object>(size?: 4 | 8): Layout<T | null> {
  const layout = pointerLayout<T>(size);
  const read: typeof layout.read = (view, offset, into) => {
    const pointer = layout.read(view, offset, into);
    return pointer instanceof RawMemory ? mismatch(pointer, "a type, through its bytes") : pointer;
  };
  return { ...layout, read };
}

/** A pointer to a string of one capacity, as a pointer to any string. It stays the same object. */
export function withCapacity(pointer: Ref<string> | null, capacity: number): StringRef | null {
  return (
    pointer &&
    ("capacity" in pointer ? (pointer as StringRef) : Object.assign(pointer, { capacity }))
  );
}
