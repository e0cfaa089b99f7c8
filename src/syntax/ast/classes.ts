/** Classes and objects, and the expressions that only they have. */
import type { Span } from "../../source/source-file.js";
import type { Block, RoutineHeading } from "./declarations.js";
import type { Expression } from "./expressions.js";
import type { Identifier } from "./tokens.js";
import type { NamedType, RecordSection } from "./types.js";

/** An "object" is Borland's: a value, like a record. The others are reached through references. */
export type ClassKind = "concrete" | "abstract" | "property" | "object";
export type Visibility = "public" | "protected" | "private";
export type MethodRole = "routine" | "constructor" | "destructor";

export interface ClassDefinition extends Span {
  readonly kind: "class";
  readonly name: Identifier;
  readonly classKind: ClassKind;
  /** Set for `view of c`, whose members are those of c that it shows. */
  readonly viewOf: NamedType | undefined;
  readonly ancestors: readonly NamedType[];
  /** Absent if the definition is deferred. */
  readonly members: readonly (FieldsDefinition | MethodDefinition)[] | undefined;
  /** What follows the `=`. */
  readonly denoter: Span;
}

export interface FieldsDefinition extends RecordSection {
  readonly kind: "fields";
  readonly visibility: Visibility;
}

export interface MethodDefinition extends Span {
  readonly kind: "method";
  readonly visibility: Visibility;
  readonly role: MethodRole;
  readonly heading: RoutineHeading;
  readonly directives: readonly ("virtual" | "override" | "abstract" | "reintroduce")[];
}

/** The block of a method: `procedure c.m; begin … end`. */
export interface MethodDeclaration extends Span {
  readonly kind: "methodBlock";
  readonly className: Identifier;
  readonly role: MethodRole;
  readonly heading: RoutineHeading;
  readonly block: Block;
}

/** `inherited m` is a field access on this. */
export interface Inherited extends Span {
  readonly kind: "inherited";
  /** The c of `inherited c.m`. */
  readonly ancestor: Identifier | undefined;
}

/** `x is c`, and GNU's `x as c`. */
export interface ClassRelation extends Span {
  readonly kind: "classRelation";
  readonly operator: "is" | "as";
  readonly operand: Expression;
  readonly className: Expression;
}
