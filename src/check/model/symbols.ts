/** What names stand for. A symbol is one object, whatever names imports and exports give it. */
import type { Span } from "../../source/source-file.js";
import type { MethodFacts } from "./classes.js";
import type { Expression, Value } from "./expressions.js";
import type { OrdinalType, Type, TypeUse } from "./types.js";
import type { Unit } from "./units.js";

export type Owner = Unit | RoutineSymbol;

interface SymbolBase {
  /** As spelt where it is declared. */
  readonly name: string;
  /** The defining identifier. Required names have neither a span nor an owner. */
  readonly span: Span | undefined;
  readonly owner: Owner | undefined;
}

/** A constant or a member of an enumeration. The required ones are spelt in lower case. */
export interface ConstantSymbol extends SymbolBase {
  readonly kind: "constant";
  readonly type: Type;
  readonly value: Value;
  /** Absent for members of enumerations and required constants. */
  readonly definition: Expression | undefined;
  /** The dialect's `const c: T = v`, whose type may differ from that of its definition. */
  readonly isTyped?: boolean;
}

export interface TypeSymbol extends SymbolBase {
  readonly kind: "type";
  readonly denoter: TypeUse;
}

/** `s = t`, where t is a schema, makes no new symbol. The required schema `string` is one of these. */
export interface SchemaSymbol extends SymbolBase {
  readonly kind: "schema";
  readonly discriminants: readonly DiscriminantSymbol[];
  /** Its `schemata` do not list this schema. */
  readonly body: TypeUse;
}

export interface DiscriminantSymbol extends SymbolBase, TypeUse {
  readonly kind: "discriminant";
}

/**
 * A value fixed for one activation: a bound identifier of a conformant array, or a bound or
 * discriminant value that a declaration computes at run time, which the checker names and declares.
 */
export interface BoundSymbol extends SymbolBase {
  readonly kind: "bound";
  readonly type: OrdinalType;
}

export interface VariableSymbol extends SymbolBase, TypeUse {
  readonly kind: "variable";
  /**
   * The dialect's `const` parameters are protected value parameters. `f := x` assigns to f's
   * "result". The "standard" variables are named `input`, `output` and `standardError`.
   */
  readonly role: "declared" | "valueParameter" | "varParameter" | "result" | "standard";
  readonly protected: boolean;
  /** The user supplies it, in the file of externals. */
  readonly isExternal?: true;
  /** The name by which an external declaration finds it. */
  readonly linkName?: string;
  /** For a parameter, the number of its section in the list. */
  readonly section?: number;
  /** For a value parameter, the constant that stands for an argument that is left out. */
  readonly defaultValue?: Expression;
  /** A program parameter without a declaration, which needs no `reset` or `rewrite` either. */
  readonly isImplied?: true;
  /** Declared `absolute`, it is no variable of its own: each use is checked into a view of this one. */
  readonly overlays?: VariableSymbol;
}

/** A procedure or function, declared or a parameter. */
export interface RoutineSymbol extends SymbolBase {
  readonly kind: "routine";
  /** Those of one section share one type object, unless it is an open schema. */
  readonly parameters: readonly Parameter[];
  /** Named after the function, unless the heading names it. */
  readonly result: VariableSymbol | undefined;
  readonly isParameter: boolean;
  /** It stands for whichever routine its first argument, a procedural value, holds. */
  readonly isIndirect?: boolean;
  /** Set for a method, whose first parameter is its object. */
  readonly method?: MethodFacts;
}

export type Parameter = VariableSymbol | RoutineSymbol;

export interface LabelSymbol extends SymbolBase {
  readonly kind: "label";
}

export type PascalSymbol =
  | ConstantSymbol
  | TypeSymbol
  | SchemaSymbol
  | DiscriminantSymbol
  | BoundSymbol
  | VariableSymbol
  | RoutineSymbol
  | LabelSymbol;
