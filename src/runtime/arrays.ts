/** Making and copying arrays. All are indexed from 0, whatever their bounds in Pascal. */

export interface Elements<T> {
  readonly length: number;
  [index: number]: T;
}

/** An array with the same simple value throughout. */
export function filled<T>(length: number, value: T): T[] {
  return new Array<T>(Math.max(0, length)).fill(value);
}

/** An array of separate records, arrays or files. */
export function arrayOf<T>(length: number, create: () => T): T[] {
  const array: T[] = [];
  for (let i = 0; i < length; i++) array.push(create());
  return array;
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

/** Assigns an array of simple values. */
export function copyArray<A extends Elements<unknown>>(target: A, source: Elements<A[number]>): A {
  const elements: Elements<unknown> = target;
  for (let i = 0; i < target.length; i++) elements[i] = source[i];
  return target;
}

/** Assigns an array of records or arrays in place, so that references to them stay valid. */
export function copyEach<A extends readonly unknown[], S>(
  target: A,
  source: readonly S[],
  copy: (target: A[number], source: S) => unknown,
): A {
  for (let i = 0; i < target.length; i++) copy(target[i], source[i]!);
  return target;
}

/** An array whose elements are kept in storage that variants share. */
export function arrayView<A extends Elements<unknown>>(
  length: number,
  read: (index: number) => A[number],
  write: (index: number, value: A[number]) => void,
): A {
  const isIndex = (key: string | symbol): key is string =>
    typeof key === "string" && /^\d+$/.test(key);
  // Typed arrays are assigned with `set`, and the view may stand in for one.
  const shape = Object.assign(filled<unknown>(length, undefined), {
    set: (source: Elements<A[number]>): A => copyArray(view, source),
  });
  const view = new Proxy(shape, {
    get: (target, key) => (isIndex(key) ? read(Number(key)) : Reflect.get(target, key)),
    set: (target, key, value: A[number]) => {
      if (!isIndex(key)) return Reflect.set(target, key, value);
      write(Number(key), value);
      return true;
    },
  }) as unknown as A;
  return view;
}
