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

export interface RecordType {
  readonly kind: "record";
  readonly name: string;
  readonly isPacked: boolean;
  readonly fields: readonly Field[];
  /** The tag tells the active variant, even where it is declared as an ordinary field. */
  readonly choice?: { tag: string; type: Ordinal; variants: readonly (readonly Field[])[] };
}

export type Type =
  | Ordinal
  | RecordType
  | { readonly kind: "real"; readonly name: string }
  | { readonly kind: "set"; readonly name: string; readonly base: Ordinal }
  | {
      readonly kind: "array";
      readonly name: string;
      readonly isPacked: boolean;
      readonly index: Ordinal;
      readonly component: Type;
    }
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

/** The length of a string type, or 0 for any other type. */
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
}

export interface Context {
  readonly random: Random;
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
