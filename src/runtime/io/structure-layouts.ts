/** Layouts of arrays and records. These values are read and copied in place. */
import { fail } from "../error.js";
import { bytesOf, type Layout } from "./layout.js";
import { bitField, type OrdinalLayout } from "./ordinal-layouts.js";

interface Components<T> {
  [index: number]: T;
}

export interface Assignable<T> {
  assign(from: T): unknown;
}

export function arrayLayout<A extends Components<A[number]>>(
  create: () => A,
  count: number,
  component: Layout<NoInfer<A>[number]>,
): Layout<A> {
  const layout = componentsLayout(create, count, component.size * 8, () => component);
  return { ...layout, parts: { kind: "array", component } };
}

/** A packed array of ordinals, each `width` bits wide. */
export function bitArrayLayout<A extends Components<A[number]>>(
  create: () => A,
  count: number,
  component: OrdinalLayout<NoInfer<A>[number]>,
  width: number,
): Layout<A> {
  const shifted = Array.from({ length: 8 }, (_, bit) => bitField(component, bit, width));
  return componentsLayout(create, count, width, (index) => shifted[(index * width) % 8]!);
}

function componentsLayout<A extends Components<A[number]>>(
  create: () => A,
  count: number,
  width: number,
  layoutAt: (index: number) => Layout<A[number]>,
): Layout<A> {
  const offsetOf = (index: number): number => Math.floor((index * width) / 8);
  return {
    size: Math.ceil((count * width) / 8),
    create,
    copy(from, into) {
      for (let i = 0; i < count; i++) into[i] = layoutAt(i).copy(from[i], into[i]);
      return into;
    },
    read(view, offset, into) {
      for (let i = 0; i < count; i++) {
        into[i] = layoutAt(i).read(view, offset + offsetOf(i), into[i]);
      }
      return into;
    },
    write(view, offset, array) {
      for (let i = 0; i < count; i++) layoutAt(i).write(view, offset + offsetOf(i), array[i]);
    },
  };
}

/** Offsets count from the start of the record, in variants too. */
export type FieldLayouts<R> = {
  readonly [Name in keyof R]?: readonly [offset: number, layout: Layout<R[Name]>] | Inherited<Name>;
};

/** A table that leaves out a field such as `toString` still has the member of `Object` by that name. */
export type Inherited<Name> = Name extends keyof typeof Object.prototype
  ? (typeof Object.prototype)[Name]
  : never;

export interface VariantLayout<R> {
  /** Tests the tag. The first variant that passes is stored; `otherwise` has no test. */
  readonly when?: (record: R) => boolean;
  /** With the tag of the nested variant part, if there is one. */
  readonly fields: FieldLayouts<R>;
  readonly variants?: readonly VariantLayout<R>[];
}

export function recordLayout<R extends Assignable<R> & object>(
  create: () => R,
  size: number,
  fields: FieldLayouts<NoInfer<R>>,
  variants: readonly VariantLayout<NoInfer<R>>[] = [],
): Layout<R> {
  const whole = listFields<R>({ fields, variants });
  return {
    size,
    create,
    copy: assignInto,
    parts: {
      kind: "record",
      hasVariants: variants.length > 0,
      fieldsOf: (record: R) => (variants.length === 0 ? whole.fields : activeFields(whole, record)),
    },
    read(view, start, record) {
      for (let list: FieldList<R> | undefined = whole; list; list = activeVariant(list, record)) {
        for (const { name, offset, layout } of list.fields) {
          const before = record[name];
          const value = layout.read(view, start + offset, before);
          // A structured field was filled in place, and may have no setter.
          if (typeof value !== "object" || value !== before) record[name] = value;
        }
      }
      return record;
    },
    write(view, start, record) {
      for (let list: FieldList<R> | undefined = whole; list; list = activeVariant(list, record)) {
        for (const { name, offset, layout } of list.fields) {
          layout.write(view, start + offset, record[name]);
        }
      }
    },
  };
}

interface FieldList<R> {
  readonly when: ((record: R) => boolean) | undefined;
  readonly fields: readonly { name: keyof R; offset: number; layout: Layout<R[keyof R]> }[];
  readonly variants: readonly FieldList<R>[];
}

function listFields<R>({ when, fields, variants = [] }: VariantLayout<R>): FieldList<R> {
  const entries = Object.entries(fields) as [keyof R, [number, Layout<R[keyof R]>]][];
  return {
    when,
    fields: entries.map(([name, [offset, layout]]) => ({ name, offset, layout })),
    variants: variants.map(listFields),
  };
}

function activeVariant<R>(list: FieldList<R>, record: R): FieldList<R> | undefined {
  return list.variants.find(({ when }) => when?.(record) ?? true);
}

/** A variant is chosen only once the fields before it have been dealt with, since its tag is among them. */
function* activeFields<R>(
  whole: FieldList<R>,
  record: R,
): Generator<FieldList<R>["fields"][number]> {
  for (let list: FieldList<R> | undefined = whole; list; list = activeVariant(list, record))
    yield* list.fields;
}

interface SharedStorage {
  readonly $view: DataView;
  readonly $offset: number;
}

/** A record whose variants share storage, which is already in the form that files have. */
export function bytesLayout<R extends SharedStorage>(create: () => R, size: number): Layout<R> {
  const move = (from: DataView, start: number, to: DataView, offset: number): void => {
    if (size > 64) return bytesOf(to, offset, size).set(bytesOf(from, start, size));
    for (let i = 0; i < size; i++) to.setUint8(offset + i, from.getUint8(start + i));
  };
  const read = (view: DataView, offset: number, into: R): R => {
    move(view, offset, into.$view, into.$offset);
    return into;
  };
  return {
    size,
    create,
    copy: (from, into) => read(from.$view, from.$offset, into),
    parts: { kind: "shared" },
    read,
    write: (view, offset, record) => move(record.$view, record.$offset, view, offset),
  };
}

/** A structure with no form in bytes. It can be a component of anonymous files alone. */
export function memoryLayout<R extends Assignable<R>>(create: () => R): Layout<R> {
  const refuse = (): never => fail("a value of this type cannot be kept in an external file");
  return { size: 0, create, copy: assignInto, read: refuse, write: refuse };
}

function assignInto<R extends Assignable<R>>(from: R, into: R): R {
  into.assign(from);
  return into;
}
