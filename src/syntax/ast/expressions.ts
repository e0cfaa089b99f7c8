/** 6.5 and 6.8. Variable, constant and function accesses share their nodes. */
import type { Span } from "../../source/source-file.js";
import type { ClassRelation, Inherited } from "./classes.js";
import type { ErrorNode, Identifier, QualifiedName, Unsupported } from "./tokens.js";

export type Expression =
  | Identifier
  | IntegerLiteral
  | RealLiteral
  | StringLiteral
  | NilLiteral
  | Parenthesized
  | UnaryExpression
  | BinaryExpression
  | SetConstructor
  | IndexAccess
  | FieldAccess
  | Dereference
  | Call
  | ValueConstructor
  | TypeView
  | Address
  | Unsupported
  | Inherited
  | ClassRelation
  | ErrorNode;

export interface IntegerLiteral extends Span {
  readonly kind: "integer";
  /** As written: `255`, `16#ff` or `$ff`. */
  readonly text: string;
  readonly base: number;
  /** The digits without the base. */
  readonly digits: string;
  /** Not checked against `maxint`. Rounded past 2^53. */
  readonly value: number;
}

export interface RealLiteral extends Span {
  readonly kind: "real";
  readonly text: string;
  /** Infinity if too large. */
  readonly value: number;
}

/** Also a char, and in the default dialect a run such as `'a'#13#10`. */
export interface StringLiteral extends Span {
  readonly kind: "string";
  /** With a data encoding, one UTF-16 unit for each byte of that code page. */
  readonly value: string;
}

export interface NilLiteral extends Span {
  readonly kind: "nil";
}

export interface Parenthesized extends Span {
  readonly kind: "parenthesized";
  readonly inner: Expression;
}

/** A leading sign covers the whole first term: `-a mod b` is `-(a mod b)`. */
export interface UnaryExpression extends Span {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "not";
  readonly operand: Expression;
}

export type RelationalOperator = "=" | "<>" | "<" | "<=" | ">" | ">=" | "in";
export type AddingOperator = "+" | "-" | "><" | "or" | "or_else" | "xor";
export type MultiplyingOperator =
  "*" | "/" | "div" | "mod" | "and" | "and_then" | "rem" | "shl" | "shr";
export type ExponentiatingOperator = "**" | "pow";
export type BinaryOperator =
  RelationalOperator | AddingOperator | MultiplyingOperator | ExponentiatingOperator;

/** Chains nest to the left. */
export interface BinaryExpression extends Span {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operatorStart: number;
  readonly left: Expression;
  readonly right: Expression;
}

/** `low` or `low..high`: a set member, a case constant or an index. */
export interface Range extends Span {
  readonly low: Expression;
  readonly high: Expression | undefined;
}

export interface SetConstructor extends Span {
  readonly kind: "set";
  readonly members: readonly Range[];
}

/**
 * `a[i, j]`, the substring `s[i..j]`, or the set value `T[a, b..c]` when the base names a type.
 * There is at least one index; `T[]` is a value constructor.
 */
export interface IndexAccess extends Span {
  readonly kind: "index";
  readonly base: Expression;
  readonly indices: readonly Range[];
}

/** A field, a discriminant, or a name qualified by its interface. */
export interface FieldAccess extends Span {
  readonly kind: "field";
  readonly base: Expression;
  readonly name: Identifier;
}

/** An identified variable or a buffer variable. */
export interface Dereference extends Span {
  readonly kind: "dereference";
  readonly base: Expression;
}

/** A call with arguments. Without any, a call is just its name. */
export interface Call extends Span {
  readonly kind: "call";
  /** A field access is `interface.name`, a method of an object, or like any other a procedural value. */
  readonly callee: Expression;
  /** Empty only for the default dialect's `f()`. */
  readonly args: readonly Argument[];
}

/** Any procedure statement may carry widths; the checker allows them in writes alone. */
export interface Argument extends Span {
  readonly value: Expression;
  readonly width: Expression | undefined;
  readonly fractionDigits: Expression | undefined;
}

/** `@x`. */
export interface Address extends Span {
  readonly kind: "address";
  readonly operand: Expression;
}

/** Prospero's `x::T`. */
export interface TypeView extends Span {
  readonly kind: "typeView";
  readonly base: Expression;
  readonly type: QualifiedName;
}

/** 6.8.7 `T[1: a; otherwise b]`, `T[x: 1; y: 2]`, and `T[]`, which may be an empty set too. */
export interface ValueConstructor extends Span {
  readonly kind: "valueConstructor";
  readonly type: QualifiedName;
  readonly value: StructuredValue;
}

/** A bare `[]` is read as a set constructor, though it may be the value of an empty record. */
export type ComponentValue = Expression | StructuredValue | ValueList;

/** An array value or a record value. */
export interface StructuredValue extends Span {
  readonly kind: "structuredValue";
  readonly elements: readonly ValueElement[];
  readonly otherwise: ComponentValue | undefined;
  readonly variant: VariantPartValue | undefined;
}

export interface ValueElement extends Span {
  /** Case constants for an array; for a record, each `low` is a field identifier. */
  readonly keys: readonly Range[];
  readonly value: ComponentValue;
}

/** `case tag: constant of [fields]`. */
export interface VariantPartValue extends Span {
  readonly tagField: Identifier | undefined;
  readonly tagValue: Expression;
  readonly fields: StructuredValue;
}

/**
 * The default dialect's `(1, 2, 3)` after `=` in a typed declaration: an array's components in
 * order, at least two. Its `(x: 1; y: 2)` is read as a structured value.
 */
export interface ValueList extends Span {
  readonly kind: "valueList";
  readonly values: readonly ComponentValue[];
}
