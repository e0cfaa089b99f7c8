/**
 * Tells whether the runtime's `structLayout` would put each field of a record where it belongs.
 * It follows that function's rule, and compares. Other records are given their offsets as numbers.
 */
import type { TypeLayout } from "../../check/layout.js";
import type { Field, FieldList, RecordType, Type } from "../../check/model/types.js";
import type { Context } from "../context.js";
import { hasByteForm } from "./named-layouts.js";
import { sharingOf } from "./sharing.js";

interface Struct {
  /** The argument that gives the right offsets. */
  readonly maxAlignment: number;
  readonly alignment: number;
}

export function asStruct(type: RecordType, layout: TypeLayout, cx: Context): Struct | undefined {
  const places = [...(layout.fields ?? [])];
  if (sharingOf(type, cx.settings) || !hasByteForm(type, cx)) return undefined;
  if (places.some(([, { bits }]) => bits)) return undefined;
  const shapes = new Map(
    places.map(([field, { layout: own }]) => [
      field,
      { size: own.size, alignment: alignmentOf(field.type, own, cx) },
    ]),
  );
  const { maxAlignment: usual } = cx.settings.layout;
  for (const maxAlignment of type.packed ? [1, usual] : [usual, 1]) {
    const { end, alignment, offsets } = arrange(type, shapes, maxAlignment);
    const isRight = places.every(([field, { offset }]) => offsets.get(field) === offset);
    if (isRight && roundUp(end, alignment) === layout.size) return { maxAlignment, alignment };
  }
  return undefined;
}

/** What the runtime takes it to be. */
function alignmentOf(type: Type, layout: TypeLayout, cx: Context): number {
  if (type.kind === "record") return asStruct(type, layout, cx)?.alignment ?? 1;
  if (type.kind === "string") return 1;
  if (type.kind === "array" && layout.component && layout.componentBits === undefined)
    return alignmentOf(type.component.type, layout.component, cx);
  return [8, 4, 2].find((unit) => layout.size % unit === 0) ?? 1;
}

function arrange(
  { fixed, variantPart }: FieldList,
  shapes: ReadonlyMap<Field, TypeLayout>,
  maxAlignment: number,
): { end: number; alignment: number; offsets: Map<Field, number> } {
  const offsets = new Map<Field, number>();
  let end = 0;
  let alignment = 1;
  for (const field of variantPart?.tag ? [...fixed, variantPart.tag] : fixed) {
    const shape = shapes.get(field);
    if (!shape) throw new Error(`the field ${field.name} has no place`);
    const own = Math.min(shape.alignment, maxAlignment);
    offsets.set(field, roundUp(end, own));
    end = roundUp(end, own) + shape.size;
    alignment = Math.max(alignment, own);
  }
  const variants = variantPart?.variants.map((each) => arrange(each, shapes, maxAlignment)) ?? [];
  const partAlignment = Math.max(1, ...variants.map((variant) => variant.alignment));
  const partStart = roundUp(end, partAlignment);
  for (const variant of variants)
    for (const [field, offset] of variant.offsets) offsets.set(field, partStart + offset);
  return {
    end: partStart + Math.max(0, ...variants.map((variant) => variant.end)),
    alignment: Math.max(alignment, partAlignment),
    offsets,
  };
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
