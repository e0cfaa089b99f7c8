/** Where a value lies in shared bytes, and which of `DataView`'s methods reach it. */
import type { FieldPlace, TypeLayout } from "../../check/layout.js";
import type { TypeUse } from "../../check/model/types.js";
import * as js from "../js/build.js";
import { isStructured } from "../types/representation.js";

/** Where a value lies in the record. Offsets are code, since an element's depends on its index. */
export interface Place {
  readonly offset: () => js.Expression;
  readonly layout: TypeLayout;
  readonly bits?: { readonly first: () => js.Expression; readonly width: number };
}

export function placeOf({ offset, layout, bits }: FieldPlace): Place {
  return {
    offset: () => js.literal(offset),
    layout,
    bits: bits && { first: () => js.literal(bits.first), width: bits.width },
  };
}

export function placeOfElement({ offset, layout }: Place, index: js.Expression): Place {
  const { component, componentBits: width } = layout;
  if (!component) throw new Error("an array has no component layout");
  const times = (factor: number): js.Expression =>
    factor === 1 ? index : js.binary(index, "*", js.literal(factor));
  if (width !== undefined)
    return { offset, layout: component, bits: { first: () => times(width), width } };
  const from = (): js.Expression =>
    js.plainNumber(offset()) === 0
      ? times(component.size)
      : js.binary(offset(), "+", times(component.size));
  return { offset: from, layout: component };
}

export function absolute({ offset }: Place): js.Expression {
  const start = js.member(js.self, "$offset");
  return js.plainNumber(offset()) === 0 ? start : js.binary(start, "+", offset());
}

/** Whether the value is read and written as a file would, since `DataView` has no method for it. */
export function needsLayout({ type }: TypeUse, { layout }: Place): boolean {
  return type.kind === "real"
    ? layout.size === 6
    : type.kind === "string" || type.kind === "complex" || type.kind === "long";
}

/** The suffix of the `DataView` methods that suit the value, if any do. */
export function dataViewType({ type }: TypeUse, { layout, bits }: Place): string | undefined {
  if (type.kind === "real") return `Float${8 * layout.size}`;
  return bits || layout.size > 4 || isStructured(type) || type.kind === "set"
    ? undefined
    : `${layout.signed ? "Int" : "Uint"}${8 * layout.size}`;
}

export function littleEndian({ layout }: Place): js.Expression[] {
  return layout.size > 1 ? [js.literal(true)] : [];
}

export function bitArguments({ offset, layout, bits }: Place): js.Expression[] {
  return [offset(), bits?.first() ?? js.literal(0), js.literal(bits?.width ?? 8 * layout.size)];
}
