/**
 * Pascal's types, as the checker resolves them.
 *
 * Bounds are expressions, so that types keep the names their author used and may vary at run time.
 * Invariant: a bound gives the same value whenever it is evaluated. It is built only from
 * constants, `BoundSymbol`s and discriminants.
 */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type { ClassFacts, Membership } from "./classes.js";
import type { CaseRange, Expression } from "./expressions.js";
import type {
  BoundSymbol,
  ConstantSymbol,
  Owner,
  SchemaSymbol,
  TypeSymbol,
  RoutineSymbol,
} from "./symbols.js";

/** What a type-denoter denotes (6.4.1): a type, and what travels with its name. */
export interface TypeUse {
  readonly type: Type;
  /** The name written here, if the denoter is a type name. */
  readonly typeName: TypeSymbol | undefined;
  /** The initial state: given here, or inherited from the name. Those of components stay with them. */
  readonly initial: Expression | undefined;
  readonly bindable: boolean;
  /** Identifies a restricted type. `type` is always the underlying one. */
  readonly restriction: Restriction | undefined;
}

export interface Restriction {
  readonly span: Span;
}

export interface SchemaInstance {
  readonly schema: SchemaSymbol;
  readonly arguments: readonly Expression[];
  /**
   * The schema was named without discriminants, as a parameter's type or a pointer's domain. In the
   * type of the parameter, or of `p^`, the arguments are `discriminant` expressions that read that
   * very variable. In the domain itself they are the formal discriminants.
   */
  readonly open: boolean;
}

interface TypeBase {
  /** The name that the type was first given, for messages. */
  name?: string;
  /**
   * The schemata that produced the type, outermost first: more than one after `t(n) = u(2 * n)`.
   * The type itself is the schema's body with the arguments put in for the discriminants.
   */
  readonly schemata?: readonly SchemaInstance[];
}

export interface SimpleType extends TypeBase {
  readonly kind: "integer" | "boolean" | "char" | "complex";
}

export interface RealType extends TypeBase {
  readonly kind: "real";
  /** Set for the dialect's sized reals. */
  readonly size?: 4 | 8;
}

/** An integer of 64 bits. See ../expressions/long-integers.ts. */
export interface LongType extends TypeBase {
  readonly kind: "long";
  readonly isSigned: boolean;
}

export interface EnumerationType extends TypeBase {
  readonly kind: "enumeration";
  readonly members: readonly ConstantSymbol[];
  readonly owner: Owner;
  readonly span: Span;
}

export interface SubrangeType extends TypeBase {
  readonly kind: "subrange";
  readonly host: SimpleType | EnumerationType;
  readonly low: Expression;
  readonly high: Expression;
  /** Set for the dialect's sized integers and Booleans. Only a Boolean has 8 bytes. */
  readonly size?: 1 | 2 | 4 | 8;
}

export type OrdinalType = SimpleType | EnumerationType | SubrangeType;

/** One dimension: `array [a, b] of t` is an array of arrays. */
export interface ArrayType extends TypeBase {
  readonly kind: "array";
  readonly packed: boolean;
  readonly index: OrdinalType;
  readonly component: TypeUse;
  /** Set for an open array parameter, whose upper bound is read from the parameter itself. */
  readonly isOpen?: true;
  /** Set for a conformant array, whose `index` is the subrange between these two. */
  readonly conformant?: { readonly low: BoundSymbol; readonly high: BoundSymbol };
}

/** `string(n)`, or without a capacity the type of string literals and computed strings. */
export interface StringType extends TypeBase {
  readonly kind: "string";
  readonly capacity: Expression | undefined;
  /** A `shortstring` differs from a string only in its layout. */
  readonly isShort?: true;
}

export interface Field extends TypeUse {
  readonly name: string;
  /** From this name to the end of its record section. */
  readonly span: Span;
  /** Set in a class or an object. */
  readonly member?: Membership;
  /** The innermost variant that holds the field. */
  readonly variant: Variant | undefined;
}

export interface FieldList {
  readonly fixed: readonly Field[];
  readonly variantPart: VariantPart | undefined;
}

export interface VariantPart {
  /** Not among the `fixed` fields. A part with neither a tag nor a discriminant is tagless. */
  readonly tag: Field | undefined;
  readonly discriminant: Expression | undefined;
  readonly tagType: OrdinalType;
  readonly variants: readonly Variant[];
  readonly enclosing: Variant | undefined;
  readonly span: Span;
}

export interface Variant extends FieldList {
  /** Empty for `otherwise`. */
  readonly labels: readonly CaseRange[];
  readonly part: VariantPart;
  readonly span: Span;
}

export interface RecordType extends TypeBase, FieldList {
  readonly kind: "record";
  readonly packed: boolean;
  /** Every field, tags and variants included, by lower-case name and in order of declaration. */
  readonly fields: ReadonlyMap<string, Field>;
  /** The record as written. It differs from this one only in a type produced from a schema. */
  readonly declared: RecordType;
  /** The schema in whose body the record is written, and this type's values for its discriminants. */
  readonly within?: { readonly schema: SchemaSymbol; readonly arguments: readonly Expression[] };
  /** Absent for `BindingType` and `TimeStamp`, which the runtime has under their `name`. */
  readonly owner: Owner | undefined;
  readonly span: Span | undefined;
  /** Set for a class or an object. */
  readonly class?: ClassFacts;
  /** All between `record` and `end`. */
  readonly fieldsSpan?: Span;
  /** The type of an untyped parameter, which has no fields and can only be cast or passed on. */
  readonly isUntyped?: true;
}

export interface SetType extends TypeBase {
  readonly kind: "set";
  /** Absent for a set constructor, which suits packed and unpacked sets alike. */
  readonly packed: boolean | undefined;
  /** Absent for `[]`. */
  readonly base: OrdinalType | undefined;
}

export interface FileType extends TypeBase {
  readonly kind: "file";
  readonly packed: boolean;
  readonly isText: boolean;
  readonly component: TypeUse;
  /** An "any" file may be text or typed, and an "untyped" one is read in blocks. Neither has components. */
  readonly form?: "any" | "untyped";
  /** Set for a direct-access file. */
  readonly index: OrdinalType | undefined;
}

export interface PointerType extends TypeBase {
  readonly kind: "pointer";
  /** Filled in at the end of the type definition part, since a domain may be named before it is defined. */
  domain: TypeUse;
  /** Set for a procedural type. Like the untyped `Pointer`, it has the type of nil for a domain. */
  readonly routine?: RoutineSymbol;
  readonly isUntyped?: true;
  /** The type of `@x`, which suits every pointer to a variable that is held as x is. */
  readonly isAddress?: true;
}

export interface NilType extends TypeBase {
  readonly kind: "nil";
}

/**
 * Suits everything, so that one mistake is reported once. It is lowered only under `--partial`, as
 * an opaque type: all that uses a value of it is a stub.
 */
export interface ErrorType extends TypeBase {
  readonly kind: "error";
  readonly causes?: readonly Diagnostic[];
}

export type Type =
  | OrdinalType
  | RealType
  | LongType
  | ArrayType
  | StringType
  | RecordType
  | SetType
  | FileType
  | PointerType
  | NilType
  | ErrorType;
