/** What the generator knows about the program that it is writing. */
import type { Random } from "./random.js";

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** The range is what variables of the type are allowed to hold, which may be less than the type. */
export interface Ordinal extends Range {
  readonly kind: "ordinal";
  readonly name: string;
  readonly host: "integer" | "char" | readonly string[];
}

export interface Field {
  readonly name: string;
  readonly type: Type;
}

/** A schema, or a conformant array's form. */
export interface Family {
  /** Describes only what every instance has: the indices that they share, the least capacity. */
  readonly open: Type;
  readonly instance: (random: Random) => { discriminants: number[]; type: Type };
}

interface Schematic {
  readonly family?: Family;
  /** Each with the values that it may have. */
  readonly discriminants?: readonly Field[];
  /** Stands for several types, so it is only for parameters and the domains of pointers. */
  readonly isOpen?: boolean;
  /** The bounds are known only at run time, and may lie beyond those described. */
  readonly isElastic?: boolean;
}

export interface ArrayType extends Schematic {
  readonly kind: "array";
  readonly name: string;
  readonly isPacked: boolean;
  readonly index: Ordinal;
  readonly component: Type;
  /** The bound identifiers of a conformant array. */
  readonly ends?: readonly string[];
}

/** Its variables always hold two characters or more. */
export interface StringType extends Schematic {
  readonly kind: "string";
  readonly name: string;
  readonly capacity: Range;
}

export interface RecordType extends Schematic {
  readonly kind: "record";
  /** The fields are variants that share bytes, and any bytes are a value of each. */
  readonly isOverlay?: boolean;
  readonly name: string;
  readonly isPacked: boolean;
  readonly fields: readonly Field[];
  /** The tag tells the active variant, even where it is declared as an ordinary field. */
  readonly choice?: {
    tag: string;
    isTagless: boolean;
    type: Ordinal;
    variants: readonly (readonly Field[])[];
  };
}

export type Type =
  | Ordinal
  | RecordType
  | { readonly kind: "real"; readonly name: string }
  | { readonly kind: "set"; readonly name: string; readonly base: Ordinal }
  | ArrayType
  | StringType
  /** Never nil, so that any expression may follow it. */
  | { readonly kind: "pointer"; readonly name: string; readonly domain: Type }
  /** May be nil, and leads to a record whose last field is another link. */
  | { readonly kind: "link"; readonly name: string; node: RecordType };

export const INTEGER: Ordinal = {
  kind: "ordinal",
  name: "integer",
  host: "integer",
  low: -9999,
  high: 9999,
};
export const CHAR: Ordinal = { kind: "ordinal", name: "char", host: "char", low: 97, high: 122 };
export const BOOLEAN: Ordinal = {
  kind: "ordinal",
  name: "Boolean",
  host: ["false", "true"],
  low: 0,
  high: 1,
};
export const REAL: Type = { kind: "real", name: "real" };

export function schematic(type: Type): Schematic {
  return type.kind === "array" || type.kind === "record" || type.kind === "string" ? type : {};
}

/** The length of a fixed string type, or 0 for any other type. */
export function stringLength(type: Type): number {
  if (type.kind !== "array" || !type.isPacked || type.component !== CHAR) return 0;
  return type.index.host === "integer" && type.index.low === 1 ? type.index.high : 0;
}

export function isWithin(range: Range, bounds: Range): boolean {
  return range.low >= bounds.low && range.high <= bounds.high;
}

export function valuesOf({ low, high }: Range): number[] {
  return Array.from({ length: high - low + 1 }, (_, offset) => low + offset);
}

export function literal({ host }: Ordinal, value: number): string {
  if (host === "integer") return String(value);
  return host === "char" ? `'${String.fromCharCode(value)}'` : host[value];
}

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly type: Type;
  /** The depth of the block that owns its storage. 0 stands for the heap and the program too. */
  readonly level: number;
  readonly isReadOnly?: boolean;
  readonly isInPacked?: boolean;
  /** May control a `for`, so no inner routine may change it. */
  readonly isCounter?: boolean;
  /** For a field inside `with`, the variable that it is part of. */
  readonly holder?: Variable;
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly isVar: boolean;
}

export interface Routine {
  readonly kind: "routine";
  readonly name: string;
  readonly parameters: readonly (Parameter | Routine)[];
  readonly result: Type | undefined;
  /** Changes nothing outside itself, so it may be called anywhere in an expression. */
  readonly isPure: boolean;
  /** The outermost level that it may change. */
  readonly floor: number;
  /** Roughly how many statements a call runs. Unknown while the body is being written. */
  cost: number | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly name: string;
  readonly value: number;
}

/** `hidden` holds a name that must not be used; `fixed` one that must not be shadowed either. */
export type Entity = Variable | Routine | Constant | { readonly kind: "hidden" | "fixed" };

export interface Label {
  readonly number: number;
  /** The counter that a jump must spend, unless the jump cannot make a loop run for ever. */
  readonly fuel: string | undefined;
}

export interface Block {
  readonly level: number;
  /** The variable that bounds all the block's loops, other than `for`, in one activation. */
  readonly fuel: string;
  readonly labels: number[];
  /** Integer variables that have a value only inside their `for` statements. */
  readonly spareCounters: readonly string[];
  cost: number;
  /** Is picked again often, so that tests and changes of one variable meet. */
  favourite?: Variable;
  /** The variables that have been used, in the order of the text. */
  readonly mentions: Variable[];
  /** Declarations of variables that one statement needs. */
  readonly scratch: string[];
  /** Each writes a routine that a statement has called, once all the statements are known. */
  readonly meddlers: (() => string)[];
  /** What a routine declared in this block can see. */
  home?: Context;
}

/** What holds for a whole program. */
export interface Style {
  /** Extended Pascal in the default dialect, with calls whose order matters. Otherwise ISO 7185. */
  readonly isExtended: boolean;
  /** May do what only `--checked` forbids, such as overflowing a sized integer. */
  readonly isLax: boolean;
  /** The share of operands that pass through a function with effects. */
  readonly meddling: number;
  /** Types whose variables are defined from the start. */
  readonly presets: Set<Type>;
  /** A name that no other can shadow. */
  readonly unique: (stem: string) => string;
}

export interface Context {
  readonly random: Random;
  readonly style: Style;
  /** By lower-case name. */
  readonly scope: ReadonlyMap<string, Entity>;
  readonly types: readonly Type[];
  readonly block: Block;
  /** The outermost level that may be changed. Above 0, nothing may be printed either. */
  readonly floor: number;
  readonly labels: readonly Label[];
  /** The functions whose results may be set. */
  readonly functions: readonly Routine[];
  /** Roughly how often the code runs in one activation. */
  readonly weight: number;
  /** How much deeper expressions may nest. */
  readonly depth: number;
  /** How much deeper statements may nest. */
  readonly nesting: number;
  readonly isInLoop?: boolean;
  /** Rewrites the start of the next inner statement sequence, and what that can see. */
  readonly onEntry?: (cx: Context) => [statements: string[], cx: Context];
}

/** The weight of an option that ISO 7185 programs lack. */
export function extra({ style }: Context, weight: number): number {
  return style.isExtended ? weight : 0;
}

/** A chance that only Extended Pascal programs take. */
export function sometimes({ style, random }: Context, probability: number): boolean {
  return style.isExtended && random.chance(probability);
}

export function declaring(cx: Context, entities: readonly (Entity & { name: string })[]): Context {
  const scope = new Map(cx.scope);
  for (const entity of entities) scope.set(entity.name.toLowerCase(), entity);
  return { ...cx, scope };
}

export function visible<Kind extends Entity["kind"]>(
  cx: Context,
  kind: Kind,
): Extract<Entity, { kind: Kind }>[] {
  return [...cx.scope.values()].filter((entity) => entity.kind === kind) as Extract<
    Entity,
    { kind: Kind }
  >[];
}

export function deeper(cx: Context): Context {
  return { ...cx, depth: cx.depth - 1 };
}
