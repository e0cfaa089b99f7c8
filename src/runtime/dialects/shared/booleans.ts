/** A Boolean of more than one byte. Any value but zero is true. */
import { bytesOf, valueLayout } from "../../io/layout.js";
import { booleanLayout, type OrdinalLayout } from "../../io/ordinal-layouts.js";

export function wideBooleanLayout(size: 2 | 4 | 8): OrdinalLayout<boolean> {
  const read = (view: DataView, offset: number): boolean =>
    bytesOf(view, offset, size).some(Boolean);
  return { ...booleanLayout, ...valueLayout(size, false, read, booleanLayout.write) };
}
