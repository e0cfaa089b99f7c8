/** A Boolean of more than one byte. Any value but zero is true. */
import { valueLayout } from "../../io/layout.js";
import { booleanLayout, type OrdinalLayout } from "../../io/ordinal-layouts.js";

export function wideBooleanLayout(size: 2 | 4): OrdinalLayout<boolean> {
  const read = (view: DataView, offset: number): boolean =>
    (size === 2 ? view.getUint16(offset) : view.getUint32(offset)) !== 0;
  return { ...booleanLayout, ...valueLayout(size, false, read, booleanLayout.write) };
}
