/** 6.4 Types and schemata. */
import type { Span } from "../../source/source-file.js";
import type { ComponentValue, Expression, Range } from "./expressions.js";
import type { ErrorNode, Identifier, QualifiedName, Unsupported } from "./tokens.js";
import type { RoutineHeading } from "./declarations.js";

export type TypeDenoter =
  | NamedType
  | DiscriminatedSchema
  | EnumeratedType
  | SubrangeType
  | ArrayType
  | RecordType
  | SetType
  | FileType
  | PointerType
  | RestrictedType
  | TypeInquiry
  | AttributedType
  | ProceduralType
  | OpenArray
  | Unsupported
  | ErrorNode;

/** A type name or a schema name. */
export interface NamedType extends QualifiedName {
  readonly kind: "namedType";
}

/** `string(80)`; also the default dialect's `string[80]`. */
export interface DiscriminatedSchema extends Span {
  readonly kind: "discriminatedSchema";
  readonly schema: QualifiedName;
  readonly discriminants: readonly Expression[];
}

export interface EnumeratedType extends Span {
  readonly kind: "enumeratedType";
  readonly names: readonly Identifier[];
}

export interface SubrangeType extends Span {
  readonly kind: "subrangeType";
  readonly low: Expression;
  readonly high: Expression;
}

export interface ArrayType extends Span {
  readonly kind: "arrayType";
  readonly packed: boolean;
  readonly indices: readonly TypeDenoter[];
  readonly component: TypeDenoter;
}

export interface RecordType extends Span {
  readonly kind: "recordType";
  readonly packed: boolean;
  readonly fields: FieldList;
}

/** Spans everything between `record` and `end`, or between a variant's parentheses. */
export interface FieldList extends Span {
  readonly sections: readonly RecordSection[];
  readonly variantPart: VariantPart | undefined;
}

export interface RecordSection extends Span {
  readonly names: readonly Identifier[];
  readonly type: TypeDenoter;
}

export interface VariantPart extends Span {
  readonly tagField: Identifier | undefined;
  /** The tag type or, if there is no tag field, perhaps a discriminant. */
  readonly selector: TypeDenoter;
  readonly variants: readonly Variant[];
  readonly otherwise: FieldList | undefined;
}

export interface Variant extends Span {
  readonly constants: readonly Range[];
  readonly fields: FieldList;
}

export interface SetType extends Span {
  readonly kind: "setType";
  readonly packed: boolean;
  readonly base: TypeDenoter;
}

export interface FileType extends Span {
  readonly kind: "fileType";
  readonly packed: boolean;
  /** Makes it a direct-access file. */
  readonly index: TypeDenoter | undefined;
  readonly component: TypeDenoter;
}

export interface PointerType extends Span {
  readonly kind: "pointerType";
  readonly domain: NamedType;
}

export interface RestrictedType extends Span {
  readonly kind: "restrictedType";
  readonly underlying: NamedType;
}

/** `type of x`. */
export interface TypeInquiry extends Span {
  readonly kind: "typeInquiry";
  readonly object: QualifiedName;
}

/**
 * A type with `bindable` before it or an initial state after it. In `array [i] of T value v` the
 * value belongs to the array, never to T (6.6). `var x: T = v` is read as `T value v`.
 */
export interface AttributedType extends Span {
  readonly kind: "attributedType";
  readonly bindable: boolean;
  readonly type: TypeDenoter;
  readonly initialState: ComponentValue | undefined;
}

/** Its heading has the word `procedure` or `function` for a name. */
export interface ProceduralType extends Span {
  readonly kind: "proceduralType";
  readonly heading: RoutineHeading;
}

/** `array of T`, as the type of a parameter. */
export interface OpenArray extends Span {
  readonly kind: "openArray";
  readonly component: NamedType;
}
