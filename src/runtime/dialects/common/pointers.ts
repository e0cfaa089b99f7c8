/** `ord` of a pointer. */

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** 0 for nil. Any other variable gets the next number when it is first asked for, and keeps it. */
export function pointerNumber(pointer: object | null): number {
  if (pointer === null) return 0;
  if (!numbers.has(pointer)) numbers.set(pointer, ++lastNumber);
  return numbers.get(pointer)!;
}
