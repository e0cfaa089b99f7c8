/**
 * Checked expressions. Names are resolved and every node has a type.
 *
 * Nothing is folded away: a constant expression keeps its shape and also carries its `value`.
 * Parentheses leave no node, and neither do implicit conversions (integer to real or complex;
 * between chars, fixed strings and strings), which follow from the types on both sides.
 */
import type { RequiredName, RoutineRow } from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type { Activation, ClassType } from "./classes.js";
import type {
  BoundSymbol,
  ConstantSymbol,
  DiscriminantSymbol,
  RoutineSymbol,
  VariableSymbol,
} from "./symbols.js";
import type { Field, Restriction, Type, Variant } from "./types.js";

/** Ordinals (chars and Booleans too) and reals are numbers, strings of any type are strings, nil is null. A long integer is a bigint. */
export type Value = number | bigint | string | null | ComplexValue | SetValue | AggregateValue;

export interface ComplexValue {
  readonly kind: "complex";
  readonly re: number;
  readonly im: number;
}

export interface SetValue {
  readonly kind: "set";
  /** Sorted, disjoint and not adjacent. */
  readonly ranges: readonly (readonly [low: number, high: number])[];
}

/** An array or record, known by the constructor that built it. */
export interface AggregateValue {
  readonly kind: "aggregate";
  readonly source: ArrayConstructor | RecordConstructor;
}

interface ExpressionBase extends Span {
  readonly type: Type;
  /** Known at translation time. */
  readonly value: Value | undefined;
  readonly restriction?: Restriction;
}

/** A number, a char, a string or nil. */
export interface Literal extends ExpressionBase {
  readonly kind: "literal";
  /** A number's digits as written, without `16#` or `$`. Absent if the checker made the literal. */
  readonly digits?: string;
  readonly radix?: number;
}

/** A formal discriminant is named only in its schema's body, and a routine only as a procedural value. */
export interface NameExpression extends ExpressionBase {
  readonly kind: "name";
  readonly symbol:
    ConstantSymbol | VariableSymbol | BoundSymbol | DiscriminantSymbol | RoutineSymbol;
}

/** The record or schema of a `with` statement. One node is shared by the statement and all its uses. */
export interface WithSubject extends ExpressionBase {
  readonly kind: "withSubject";
  readonly record: Expression;
}

export interface FieldAccess extends ExpressionBase {
  readonly kind: "field";
  readonly record: Expression;
  readonly field: Field;
}

/** One index, into an array or a string. */
export interface IndexAccess extends ExpressionBase {
  readonly kind: "index";
  readonly array: Expression;
  readonly index: Expression;
}

/**
 * Its type is the string type without a capacity, even where it is a variable. With an array type it is
 * a slice of any array, which stands only as an argument. Its bounds are then to be taken from here.
 */
export interface Substring extends ExpressionBase {
  readonly kind: "substring";
  readonly string: Expression;
  readonly low: Expression;
  readonly high: Expression;
}

export interface Dereference extends ExpressionBase {
  readonly kind: "dereference";
  readonly pointer: Expression;
}

export interface BufferVariable extends ExpressionBase {
  readonly kind: "buffer";
  readonly fileVariable: Expression;
}

/** `v.n`, and `s.capacity`. The type of an open `of` refers back to it through such nodes. */
export interface DiscriminantAccess extends ExpressionBase {
  readonly kind: "discriminant";
  readonly of: Expression;
  readonly discriminant: DiscriminantSymbol;
}

/** A routine given as an argument. */
export interface RoutineArgument extends Span {
  readonly kind: "routine";
  readonly routine: RoutineSymbol;
}

export type Argument = Expression | RoutineArgument;

export interface FunctionCall extends ExpressionBase {
  readonly kind: "call";
  readonly activation?: Activation;
  readonly routine: RoutineSymbol;
  readonly arguments: readonly Argument[];
}

/** A file argument that was left out is filled in. */
export interface RequiredCall extends ExpressionBase {
  readonly kind: "requiredCall";
  readonly name: RequiredName;
  readonly row: RoutineRow;
  readonly arguments: readonly Expression[];
}

export interface Unary extends ExpressionBase {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "not";
  readonly operand: Expression;
}

export type RelationalOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";

export type BinaryOperator =
  | RelationalOperator
  | ("+" | "-" | "*" | "/" | "div" | "mod" | "rem" | "**" | "pow" | "><" | "in")
  | ("and" | "or" | "xor" | "and_then" | "or_else" | "shl" | "shr");

export interface Binary extends ExpressionBase {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  /** A bit operator that works on 64 bits, not 32. */
  readonly isWide?: true;
  readonly left: Expression;
  readonly right: Expression;
}

/** `x::T` between ordinal types, or between pointers. Never a variable: `x::T := v` is checked into `x := v::type of x`. */
export interface Cast extends ExpressionBase {
  readonly kind: "cast";
  /** The checker put it in, to or from a long integer. A value that does not fit is an error. */
  readonly keepsValue?: true;
  readonly operand: Expression;
}

/**
 * The bytes of the operand, as the layout gives them, seen as another type: a cast that is not between
 * ordinals, or an argument for an untyped parameter. It is a variable if the operand is.
 */
export interface View extends ExpressionBase {
  readonly kind: "view";
  readonly operand: Expression;
}

/** One value, or a range. The ends are constant everywhere but in a set constructor. */
export interface CaseRange {
  readonly low: Expression;
  readonly high: Expression | undefined;
}

export interface SetConstructor extends ExpressionBase {
  readonly kind: "set";
  readonly members: readonly CaseRange[];
}

export interface ArrayConstructor extends ExpressionBase {
  readonly kind: "array";
  readonly elements: readonly {
    readonly indices: readonly CaseRange[];
    readonly component: Expression;
  }[];
  readonly otherwise: Expression | undefined;
}

export interface RecordConstructor extends ExpressionBase {
  readonly kind: "record";
  /** One entry for each field, tags included, each tag before the fields that it selects. */
  readonly fields: readonly { readonly field: Field; readonly component: Expression }[];
  readonly variants: readonly Variant[];
}

/**
 * | Operator | Operand     | Gives                                                          |
 * | -------- | ----------- | -------------------------------------------------------------- |
 * | create   |             | A new object. It stands only as the object of a constructor    |
 * | caught   |             | A reference to the exception of a handler                      |
 * | refer    | An object   | A reference to it: the value of `Self`                         |
 * | copy     | A reference | A reference to a new object of its class, with the same fields |
 * | coerce   | A pointer   | The same pointer. Its object, if any, must be of the class     |
 * | is       | A pointer   | Whether it leads to an object of the class                     |
 * | typeOf   | A pointer   | What identifies its object's class, or without one the class   |
 */
export interface ClassOperation extends ExpressionBase {
  readonly kind: "classOperation";
  readonly operator: "create" | "caught" | "refer" | "copy" | "coerce" | "is" | "typeOf";
  readonly operand: Expression | undefined;
  readonly class: ClassType;
}

/** Stands for something already reported. */
export interface ErrorExpression extends ExpressionBase {
  readonly kind: "error";
}

export type Expression =
  | Literal
  | NameExpression
  | WithSubject
  | FieldAccess
  | IndexAccess
  | Substring
  | Dereference
  | BufferVariable
  | DiscriminantAccess
  | FunctionCall
  | RequiredCall
  | Unary
  | Binary
  | Cast
  | View
  | SetConstructor
  | ArrayConstructor
  | RecordConstructor
  | ClassOperation
  | ErrorExpression;
