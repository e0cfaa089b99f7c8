/** Types as they are at run time, with every bound, discriminant and initial state worked out. */
import type * as model from "./model.js";
import type { Members, Value } from "./values.js";

interface Common {
  readonly discriminants?: ReadonlyMap<model.DiscriminantSymbol, number>;
  readonly initial?: Value;
}

export interface OrdinalShape extends Common {
  readonly kind: "ordinal";
  readonly host: "integer" | "char" | "boolean" | "enumeration";
  readonly low: number;
  readonly high: number;
  /** The bytes of a sized integer, which wraps. */
  readonly size?: number;
}

export interface ArrayShape extends Common {
  readonly kind: "array";
  readonly packed: boolean;
  readonly index: OrdinalShape;
  readonly component: Shape;
}

export interface FieldsShape {
  /** By lower-case name. A tag is the last of these. */
  readonly fixed: ReadonlyMap<string, Shape>;
  readonly part: PartShape | undefined;
}

export interface PartShape {
  readonly tag: string | undefined;
  /** The value of the discriminant that selects the variant. */
  readonly selector: number | undefined;
  /** The variant of `otherwise` has no labels. */
  readonly variants: readonly (FieldsShape & { readonly labels: Members | undefined })[];
}

export interface RecordShape extends Common, FieldsShape {
  readonly kind: "record";
  readonly class?: model.ClassType;
  readonly packed: boolean;
}

export interface FileShape extends Common {
  readonly kind: "file";
  readonly isText: boolean;
  readonly component: Shape;
  readonly firstIndex: number;
}

export type SimpleShape =
  | OrdinalShape
  | (Common & { readonly kind: "real"; readonly isSingle: boolean })
  | (Common & { readonly kind: "complex" | "pointer" })
  | (Common & { readonly kind: "string"; readonly capacity: number })
  | (Common & { readonly kind: "set"; readonly base: OrdinalShape | undefined });

export type Shape = SimpleShape | ArrayShape | RecordShape | FileShape;

export const CHAR: OrdinalShape = { kind: "ordinal", host: "char", low: 0, high: 255 };
export const INTEGER: OrdinalShape = {
  kind: "ordinal",
  host: "integer",
  low: -(2 ** 31),
  high: 2 ** 31 - 1,
};
export const TEXT: FileShape = { kind: "file", isText: true, component: CHAR, firstIndex: 0 };

export function lengthOf({ index }: ArrayShape): number {
  return index.high - index.low + 1;
}

export function holdsField({ fixed, part }: FieldsShape, name: string): boolean {
  return fixed.has(name) || !!part?.variants.some((variant) => holdsField(variant, name));
}

export function fixedString(length: number): ArrayShape {
  const index = { ...INTEGER, low: 1, high: length };
  return { kind: "array", packed: true, index, component: CHAR };
}
