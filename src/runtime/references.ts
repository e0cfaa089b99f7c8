/** References to simple variables, for `var` parameters and pointers. Records and arrays need none. */
import type { Elements } from "./arrays.js";
import { fail } from "./error.js";
import { withChar } from "./strings.js";

export interface Ref<T> {
  value: T;
}

/** A variable of its own. */
export function ref<T>(value: T): Ref<T> {
  return { value };
}

class ElementRef<T> implements Ref<T> {
  declare private readonly array: Elements<T>;
  declare private readonly index: number;

  constructor(array: Elements<T>, index: number) {
    this.array = array;
    this.index = index;
  }

  get value(): T {
    return this.array[this.index]!;
  }

  set value(value: T) {
    this.array[this.index] = value;
  }
}

export function elementRef<T>(array: Elements<T>, index: number): Ref<T> {
  return new ElementRef(array, index);
}

class FieldRef<R, K extends keyof R> implements Ref<R[K]> {
  declare private readonly record: R;
  declare private readonly name: K;

  constructor(record: R, name: K) {
    this.record = record;
    this.name = name;
  }

  get value(): R[K] {
    return this.record[this.name];
  }

  set value(value: R[K]) {
    this.record[this.name] = value;
  }
}

export function fieldRef<R, K extends keyof R>(record: R, name: K): Ref<R[K]> {
  return new FieldRef(record, name);
}

/**
 * Gives the function that makes references to one field. Those of `fieldRef` find the field by its
 * name at each use, which would dominate a recursion down a list or tree.
 */
export function fieldRefs<R, T>(
  read: (record: R) => T,
  write: (record: R, value: T) => void,
): (record: R) => Ref<T> {
  // With a class for each field, the engine compiles `read` and `write` to plain accesses.
  class OneFieldRef implements Ref<T> {
    declare private readonly record: R;

    constructor(record: R) {
      this.record = record;
    }

    get value(): T {
      return read(this.record);
    }

    set value(value: T) {
      write(this.record, value);
    }
  }
  return (record) => new OneFieldRef(record);
}

class ComputedRef<T> implements Ref<T> {
  declare private readonly read: () => T;
  declare private readonly write: (value: T) => void;

  constructor(read: () => T, write: (value: T) => void) {
    this.read = read;
    this.write = write;
  }

  get value(): T {
    return this.read();
  }

  set value(value: T) {
    this.write(value);
  }
}

/** A reference to a variable that is not itself a `Ref`. Without `write` it is protected. */
export function refTo<T>(
  read: () => T,
  write: (value: T) => void = () => fail("a protected variable cannot be changed"),
): Ref<T> {
  return new ComputedRef(read, write);
}

/** An element of an array of Booleans, which holds 0 and 1. */
export function booleanRef(array: Uint8Array, index: number): Ref<boolean> {
  return refTo(
    () => (array[index]! > 1 ? (undefined as never) : array[index] === 1),
    (value) => (array[index] = value ? 1 : 0),
  );
}

/** One character of a string, by its position from 1. */
export function charRef(text: Ref<string>, position: number): Ref<string> {
  return refTo(
    () => text.value[position - 1]!,
    (char) => (text.value = withChar(text.value, position, char)),
  );
}

/** The variable that a pointer identifies. */
export function deref<T>(pointer: T | null): T {
  return pointer ?? fail("nil pointer dereferenced");
}

/** Lets the code after it follow the pointer without `!`. */
export function assertNotNil<T>(pointer: T | null): asserts pointer is T {
  if (pointer === null) fail("nil pointer dereferenced");
}

/** The garbage collector frees the variable; only nil is an error. */
export function dispose(pointer: object | null): void {
  if (pointer === null) fail("dispose of a nil pointer");
}
