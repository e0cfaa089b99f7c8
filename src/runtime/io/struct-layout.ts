/** The layout of a record whose offsets follow from the order of its fields, as in a C struct. */
import type { Layout } from "./layout.js";
import {
  type Assignable,
  type FieldLayouts,
  type Inherited,
  recordLayout,
  type VariantLayout,
} from "./structure-layouts.js";

type Fields<R> = { readonly [Name in keyof R]?: Layout<R[Name]> | Inherited<Name> };

interface Variant<R> {
  /** Tests the tag. The first variant that passes is stored; `otherwise` has no test. */
  readonly when?: (record: R) => boolean;
  readonly fields: Fields<R>;
  readonly variants?: readonly Variant<R>[];
}

interface Options<R> {
  /** 1 leaves no padding. */
  readonly maxAlignment?: number;
  readonly variants?: readonly Variant<R>[];
}

export function structLayout<R extends Assignable<R> & object>(
  create: () => R,
  fields: Fields<NoInfer<R>>,
  { maxAlignment = 8, variants }: Options<NoInfer<R>> = {},
): Layout<R> {
  const { end, alignment, startingAt } = arrange<R>(
    { fields, variants: variants ?? [] },
    maxAlignment,
  );
  const placed = startingAt(0);
  const layout = recordLayout(create, roundUp(end, alignment), placed.fields, placed.variants);
  return { ...layout, alignment };
}

interface Arrangement<R> {
  readonly end: number;
  readonly alignment: number;
  readonly startingAt: (start: number) => VariantLayout<R>;
}

function arrange<R>(list: Variant<R>, maxAlignment: number): Arrangement<R> {
  let end = 0;
  let alignment = 1;
  const entries = Object.entries(list.fields) as [string, Layout<unknown>][];
  const slots = entries.map(([name, layout]) => {
    const own = Math.min(alignmentOf(layout), maxAlignment);
    const offset = roundUp(end, own);
    end = offset + layout.size;
    alignment = Math.max(alignment, own);
    return { name, offset, layout };
  });
  // All variants start together, where the most strictly aligned of them can.
  const variants = (list.variants ?? []).map((variant) => arrange(variant, maxAlignment));
  const partAlignment = Math.max(1, ...variants.map((variant) => variant.alignment));
  const partStart = roundUp(end, partAlignment);
  return {
    end: partStart + Math.max(0, ...variants.map((variant) => variant.end)),
    alignment: Math.max(alignment, partAlignment),
    startingAt: (start) => ({
      ...list,
      fields: Object.fromEntries(
        slots.map(({ name, offset, layout }) => [name, [start + offset, layout]]),
      ) as unknown as FieldLayouts<R>,
      variants: variants.map((variant) => variant.startingAt(start + partStart)),
    }),
  };
}

/** A value without parts is aligned to the largest of 8, 4, 2 and 1 that divides its size. */
function alignmentOf({ alignment, parts, size }: Layout<unknown>): number {
  if (parts?.kind === "array") return alignmentOf(parts.component);
  return alignment ?? (parts ? 1 : ([8, 4, 2].find((unit) => size % unit === 0) ?? 1));
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
