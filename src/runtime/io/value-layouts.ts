/** Layouts of reals, complex numbers, sets, strings and pointers. */
import { cmplx, type Complex } from "../complex.js";
import { fail } from "../error.js";
import { bytesOf, type Layout, valueLayout } from "./layout.js";
import { charLayout, unsignedLayout } from "./ordinal-layouts.js";

export function realLayout(size: 4 | 8 = 8): Layout<number> {
  return valueLayout<number>(
    size,
    0,
    (view, offset) => (size === 8 ? view.getFloat64(offset, true) : view.getFloat32(offset, true)),
    (view, offset, value) =>
      size === 8 ? view.setFloat64(offset, value, true) : view.setFloat32(offset, value, true),
  );
}

/** `size` is that of both parts together. */
export function complexLayout(size: 8 | 16 = 16): Layout<Complex> {
  const part = realLayout(size === 16 ? 8 : 4);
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

/** The length, in one byte up to a capacity of 255 and in four beyond, then room for every char. */
export function stringLayout(capacity: number): Layout<string> {
  const length = unsignedLayout(capacity <= 255 ? 1 : 4);
  const checked = (count: number): number =>
    count <= capacity
      ? count
      : fail(`a string in a file has ${count} chars but room for ${capacity}`);
  return valueLayout<string>(
    length.size + capacity,
    "",
    (view, offset) => {
      const count = checked(length.read(view, offset, 0));
      let text = "";
      for (let i = 0; i < count; i++) text += charLayout.read(view, offset + length.size + i, "");
      return text;
    },
    (view, offset, text = "") => {
      length.write(view, offset, checked(text.length));
      for (let i = 0; i < text.length; i++) {
        charLayout.write(view, offset + length.size + i, text[i]!);
      }
    },
  );
}

const targets: object[] = [];
const handles = new Map<object, number>();
/** Tells this run's handles from those that another run left in a file. */
const runMark = 1 + Math.floor(Math.random() * 0xfffffffe);

/** A pointer is stored as a handle, which means something only until the program ends. */
export function pointerLayout<T extends object>(): Layout<T | null> {
  return valueLayout<T | null>(
    8,
    null,
    (view, offset) =>
      view.getUint32(offset + 4, true) === runMark
        ? (targets[view.getUint32(offset, true)] as T)
        : null,
    (view, offset, target) => {
      if (!target) return;
      const handle = handles.get(target) ?? targets.push(target) - 1;
      handles.set(target, handle);
      view.setUint32(offset, handle, true);
      view.setUint32(offset + 4, runMark, true);
    },
  );
}
