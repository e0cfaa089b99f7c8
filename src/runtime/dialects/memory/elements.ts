/** `Move` and `FillChar` on whole elements of arrays. Positions count from 0, and arrays may overlap. */
import type { Elements } from "../../arrays.js";
import { fail } from "../../error.js";

function requireWithin({ length }: Elements<unknown>, first: number, count: number): void {
  if (first < 0 || first + count > length)
    fail(`${count} elements from position ${first} do not lie within an array of ${length}`);
}

export function copyElements<T>(
  source: Elements<T>,
  from: number,
  target: Elements<T>,
  to: number,
  count: number,
): void {
  if (count <= 0) return;
  requireWithin(source, from, count);
  requireWithin(target, to, count);
  // Below this a loop is faster than the engine's own copying.
  if (count > 24 && ArrayBuffer.isView(source) && ArrayBuffer.isView(target)) {
    const [numbers, into] = [source, target] as unknown as [Uint8Array, Uint8Array];
    if (numbers === into) into.copyWithin(to, from, from + count);
    else into.set(numbers.subarray(from, from + count), to);
  } else if (to <= from) {
    for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
  } else {
    for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i]!;
  }
}

/** Records are assigned in place, so that references to them stay valid. */
export function copyRecords<R extends { assign(from: R): unknown }>(
  source: readonly R[],
  from: number,
  target: readonly R[],
  to: number,
  count: number,
): void {
  if (count <= 0) return;
  requireWithin(source, from, count);
  requireWithin(target, to, count);
  if (to <= from) for (let i = 0; i < count; i++) target[to + i]!.assign(source[from + i]!);
  else for (let i = count - 1; i >= 0; i--) target[to + i]!.assign(source[from + i]!);
}

export function fillElements<T>(
  array: Elements<T> & { fill(value: T, start: number, end: number): unknown },
  first: number,
  count: number,
  value: T,
): void {
  if (count <= 0) return;
  requireWithin(array, first, count);
  array.fill(value, first, first + count);
}
