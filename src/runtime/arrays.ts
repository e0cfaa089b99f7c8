/** Making and copying arrays. All are indexed from 0, whatever their bounds in Pascal. */
import { fail } from "./error.js";

export interface Elements<T> {
  readonly length: number;
  [index: number]: T;
}

/** V8 keeps a longer array from `new Array` as a hash table, which takes many times the memory. */
export const MAX_PREALLOCATED = 2 ** 25;
const PIECE = 2 ** 16;

/** The last short array of each length. To copy one is several times as fast as to fill another. */
const MAX_TEMPLATE = 1024;
const templates = new Array<unknown[] | undefined>(MAX_TEMPLATE);

/** An array with the same simple value throughout. */
export function filled<T>(length: number, value: T): T[] {
  if (
    length > 0 &&
    length < MAX_TEMPLATE &&
    typeof value !== "number" &&
    !(value instanceof Object)
  ) {
    let template = templates[length];
    if (!template || template[0] !== value)
      template = templates[length] = new Array<T>(length).fill(value);
    return template.slice() as T[];
  }
  if (length <= MAX_PREALLOCATED) return new Array<T>(Math.max(0, length)).fill(value);
  const pieces = filled(Math.floor(length / PIECE), filled(PIECE, value));
  return filled(length % PIECE, value).concat(...pieces);
}

/** V8 aborts the process when an array grows past this, where it could throw. */
const MAX_GROWN = 112_813_858;

/** An array of records, arrays or files. To replace one would share it, where Pascal copies into it. */
export interface ArrayOf<T> extends Array<T> {
  readonly [index: number]: T;
}

/** An array of separate records, arrays or files. */
export function arrayOf<T extends object>(length: number, create: () => T): ArrayOf<T>;
export function arrayOf<T>(length: number, create: () => T): T[];
export function arrayOf<T>(length: number, create: () => T): T[] {
  if (length > MAX_GROWN) fail("out of memory: a variable is too large");
  const array: T[] = [];
  for (let i = 0; i < length; i++) array.push(create());
  return array;
}

/** An array of the members of an enumeration. Any `Uint8Array` is accepted for one. */
export interface EnumArray<E extends number> extends Uint8Array {
  [index: number]: E;
}

export function enumArray<E extends number>(length: number): EnumArray<E> {
  return new Uint8Array(length) as Uint8Array as EnumArray<E>;
}

/** Sets ranges of elements, as an array constructor does. Records and arrays come from a function. */
export function withElements<A extends Elements<unknown>>(
  array: A,
  ...parts: [first: number, last: number, content: A[number] | (() => A[number])][]
): A {
  const elements: Elements<unknown> = array;
  for (const [first, last, content] of parts) {
    for (let i = first; i <= last; i++) {
      elements[i] = typeof content === "function" ? (content as () => unknown)() : content;
    }
  }
  return array;
}

/** The property that only the result of `arrayView` has. */
const isView = Symbol("isView");

/** Assigns an array of simple values. */
export function copyArray<A extends Elements<unknown>>(target: A, source: Elements<A[number]>): A {
  const elements: Elements<unknown> & { readonly [isView]?: true } = target;
  // Two views may lie over the same bytes, so all is read before anything is written.
  const values = elements[isView] ? Array.from(source) : source;
  for (let i = 0; i < target.length; i++) elements[i] = values[i];
  return target;
}

/** Assigns an array of records or arrays in place, so that references to them stay valid. */
export function copyEach<A extends readonly unknown[], S>(
  target: A,
  source: readonly S[],
  copy: (target: A[number], source: S) => unknown,
): A {
  const values = isView in target && isView in source ? (detached(source) as S[]) : source;
  for (let i = 0; i < target.length; i++) copy(target[i], values[i]!);
  return target;
}

/** What lies in shared bytes now, in a form that later writes to those bytes leave alone. */
function detached(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isView in value) return Array.from(value as unknown as Elements<unknown>, detached);
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  return (value as { $detached?(): unknown }).$detached?.() ?? value;
}

/**
 * An array whose elements are kept in storage that variants share. If it stands for a typed array,
 * `type` is the class of that, and of its copies.
 */
export function arrayView<A extends Elements<unknown>>(
  length: number,
  read: (index: number) => A[number],
  write: (index: number, value: A[number]) => void,
  type?: new (length: number) => A,
): A {
  const isIndex = (key: string | symbol): key is string =>
    typeof key === "string" && /^\d+$/.test(key);
  const own: Record<string | symbol, unknown> = {
    length,
    [isView]: true,
    set: (source: Elements<A[number]>): A => copyArray(view, source),
    slice(start?: number, end?: number): unknown {
      const copy = Array.from(view).slice(start, end);
      return type ? copyArray(new type(copy.length), copy) : copy;
    },
  };
  const view = new Proxy([], {
    has: (target, key) => (isIndex(key) ? Number(key) < length : key === isView || key in target),
    get(target, key) {
      if (isIndex(key)) return read(Number(key));
      return Object.hasOwn(own, key) ? own[key] : (Reflect.get(target, key) as unknown);
    },
    set(target, key, value: A[number]) {
      if (!isIndex(key)) return Reflect.set(target, key, value);
      write(Number(key), value);
      return true;
    },
  }) as unknown as A;
  return view;
}
