/** Layouts of reals, complex numbers, sets and pointers. */
import { cmplx, type Complex } from "../complex.js";
import { fail } from "../error.js";
import { bytesOf, type Layout, valueLayout } from "./layout.js";

export function realLayout(size: 4 | 6 | 8 = 8): Layout<number> {
  if (size === 6) return valueLayout(size, 0, readSixByteReal, writeSixByteReal);
  return valueLayout<number>(
    size,
    0,
    (view, offset) => (size === 8 ? view.getFloat64(offset, true) : view.getFloat32(offset, true)),
    (view, offset, value) =>
      size === 8 ? view.setFloat64(offset, value, true) : view.setFloat32(offset, value, true),
  );
}

/** Turbo Pascal's real is a byte of exponent, then 39 bits of fraction, then the sign. */
const sixByteBias = 129;
const sixByteOne = 2 ** 39;

function readSixByteReal(view: DataView, offset: number): number {
  const [exponent, last] = [view.getUint8(offset), view.getUint8(offset + 5)];
  if (exponent === 0) return 0;
  const fraction = (last & 0x7f) * 2 ** 32 + view.getUint32(offset + 1, true);
  return (last & 0x80 ? -1 : 1) * (1 + fraction / sixByteOne) * 2 ** (exponent - sixByteBias);
}

function writeSixByteReal(view: DataView, offset: number, value: number): void {
  if (!value) return;
  const magnitude = Math.abs(value);
  // The logarithm may be one too high or low, and rounding may carry.
  let power = Math.floor(Math.log2(magnitude)) - 1;
  const rounded = (): number => Math.round((magnitude / 2 ** power) * sixByteOne);
  if (power + sixByteBias < -2) return;
  while (power + sixByteBias <= 255 && rounded() >= 2 * sixByteOne) power++;
  if (power + sixByteBias < 1) return;
  if (power + sixByteBias > 255) fail(`the value ${value} does not fit in a real of six bytes`);
  const fraction = rounded() - sixByteOne;
  view.setUint8(offset, power + sixByteBias);
  view.setUint32(offset + 1, fraction % 2 ** 32, true);
  view.setUint8(offset + 5, Math.floor(fraction / 2 ** 32) | (value < 0 ? 0x80 : 0));
}

/** `size` is that of both parts together. */
export function complexLayout(size: 8 | 12 | 16 = 16): Layout<Complex> {
  const part = realLayout((size / 2) as 4 | 6 | 8);
  return valueLayout(
    size,
    cmplx(0),
    (view, offset) => cmplx(part.read(view, offset, 0), part.read(view, offset + part.size, 0)),
    (view, offset, value) => {
      part.write(view, offset, value?.re ?? 0);
      part.write(view, offset + part.size, value?.im ?? 0);
    },
  );
}

/** A bit for each ordinal number from `first` on, lowest bit first. */
export function setLayout<S extends Iterable<number>>(
  sets: { from(members: number[]): S },
  size: number,
  first = 0,
): Layout<S> {
  return valueLayout(
    size,
    sets.from([]),
    (view, offset) => {
      const members: number[] = [];
      for (let bit = 0; bit < size * 8; bit++) {
        if (view.getUint8(offset + (bit >> 3)) & (1 << (bit & 7))) members.push(first + bit);
      }
      return sets.from(members);
    },
    (view, offset, set) => {
      const bytes = bytesOf(view, offset, size);
      for (const member of set ?? []) {
        const bit = member - first;
        if (bit < 0 || bit >= size * 8) fail(`set member ${member} is outside the set's base type`);
        bytes[bit >> 3]! |= 1 << (bit & 7);
      }
    },
  );
}

const targets: object[] = [];
const handles = new Map<object, number>();
/** Tells this run's handles from those that another run left in a file. */
const runMark = 1 + Math.floor(Math.random() * 0xfffffffe);

/** A pointer is stored as a handle, which means something only until the program ends. */
export function pointerLayout<T extends object>(size: 4 | 8 = 8): Layout<T | null> {
  // Four bytes have no room for the mark, so their handles are counted from it.
  const first = size === 8 ? 0 : 1 + (runMark >>> 1);
  return valueLayout<T | null>(
    size,
    null,
    (view, offset) =>
      size === 4 || view.getUint32(offset + 4, true) === runMark
        ? ((targets[view.getUint32(offset, true) - first] as T | undefined) ?? null)
        : null,
    (view, offset, target) => {
      if (!target) return;
      const handle = handles.get(target) ?? targets.push(target) - 1;
      handles.set(target, handle);
      view.setUint32(offset, first + handle, true);
      if (size === 8) view.setUint32(offset + 4, runMark, true);
    },
  );
}
