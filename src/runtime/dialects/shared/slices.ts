/** A stretch of an array that is an array itself, and shares its elements with the whole. */
import { fail } from "../../error.js";

/** `first` and `last` are positions from 0. */
export function slice<A extends ArrayLike<unknown>>(array: A, first: number, last: number): A {
  const length = last - first + 1;
  if (first < 0 || length < 0 || last >= array.length) fail("the slice lies outside its array");
  if (ArrayBuffer.isView(array))
    return (array as unknown as Uint8Array).subarray(first, last + 1) as unknown as A;
  const isElement = (key: string | symbol): boolean =>
    typeof key === "string" && Number(key) >= 0 && Number(key) < length;
  const shifted = (key: string | symbol): number => first + Number(key);
  return new Proxy([], {
    has: (empty, key) => isElement(key) || key in empty,
    get(empty, key): unknown {
      if (key === "length") return length;
      return isElement(key) ? array[shifted(key)] : Reflect.get(empty, key);
    },
    set: (_, key, value) => !isElement(key) || Reflect.set(array, shifted(key), value),
  }) as unknown as A;
}
