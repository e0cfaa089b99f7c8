/** Layouts of strings: room for every char, and a count that tells how many are in use. */
import { fail } from "../error.js";
import { type Layout, valueLayout } from "./layout.js";
import { charLayout, unsignedLayout } from "./ordinal-layouts.js";

/** The length, in one byte up to a capacity of 255 and in four beyond, then the chars. */
export function stringLayout(capacity: number): Layout<string> {
  const count = unsignedLayout(capacity <= 0xff ? 1 : 4);
  return textLayout(capacity, count, count.size, 0, (length) => length);
}

/** Old compilers wrote unused strings as whatever was in memory, so any count is taken, and cut to fit. */
function within(capacity: number, count: number): number {
  return Math.min(count, capacity);
}

/** The form of `stringLayout`, as old compilers wrote it. */
export function shortStringLayout(capacity: number): Layout<string> {
  const count = unsignedLayout(capacity <= 0xff ? 1 : 4);
  return textLayout(capacity, count, count.size, 0, (length) => within(capacity, length));
}

/** Prospero's form: the chars, then how many are padding, in two bytes up to a capacity of 65,535. */
export function paddedStringLayout(capacity: number): Layout<string> {
  const count = unsignedLayout(capacity <= 0xffff ? 2 : 4);
  return textLayout(capacity, count, 0, capacity, (length) => capacity - within(capacity, length));
}

/** `convert` gives the count that is stored for a length, and the length for a count. */
function textLayout(
  capacity: number,
  count: Layout<number>,
  charsAt: number,
  countAt: number,
  convert: (length: number) => number,
): Layout<string> {
  const checked = (length: number): number =>
    length >= 0 && length <= capacity
      ? length
      : fail(`a string in a file has ${length} chars but room for ${capacity}`);
  const lengthAt = (view: DataView, offset: number): number =>
    convert(count.read(view, offset + countAt, 0));
  const layout = valueLayout<string>(
    count.size + capacity,
    "",
    (view, offset) => {
      const length = checked(lengthAt(view, offset));
      let text = "";
      for (let i = 0; i < length; i++) text += charLayout.read(view, offset + charsAt + i, "");
      return text;
    },
    (view, offset, text = "") => {
      count.write(view, offset + countAt, convert(checked(text.length)));
      for (let i = 0; i < text.length; i++) charLayout.write(view, offset + charsAt + i, text[i]!);
    },
  );
  return { ...layout, parts: { kind: "string", capacity, charsAt, lengthAt } };
}
