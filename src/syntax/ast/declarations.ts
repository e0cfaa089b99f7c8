/** 6.2 to 6.7: blocks and what they declare. A declaration's span leaves out its final `;`. */
import type { Span } from "../../source/source-file.js";
import type { ClassDefinition, MethodDeclaration } from "./classes.js";
import type { ComponentValue, Expression } from "./expressions.js";
import type { ImportSpecification } from "./modules.js";
import type { CompoundStatement } from "./statements.js";
import type { ErrorNode, Identifier, Label, Unsupported } from "./tokens.js";
import type { DiscriminatedSchema, NamedType, TypeDenoter } from "./types.js";

export interface Block extends Span {
  readonly imports: readonly ImportSpecification[];
  readonly parts: readonly DeclarationPart[];
  readonly body: CompoundStatement;
}

export type DeclarationPart =
  | LabelPart
  | ConstantPart
  | TypePart
  | VariablePart
  | RoutineDeclaration
  | MethodDeclaration
  | Unsupported
  | BrokenDeclaration;

/** A declaration with a syntax error. It may have declared any of these names, as anything. */
export interface BrokenDeclaration extends ErrorNode {
  readonly names: readonly Identifier[];
}

export interface LabelPart extends Span {
  readonly kind: "labelPart";
  readonly labels: readonly Label[];
}

export interface ConstantPart extends Span {
  readonly kind: "constantPart";
  readonly definitions: readonly (
    ConstantDefinition | TypedConstantDefinition | BrokenDeclaration
  )[];
}

export interface ConstantDefinition extends Span {
  readonly kind: "constant";
  readonly name: Identifier;
  readonly value: Expression;
}

/** The default dialect's `const c: T = v`. */
export interface TypedConstantDefinition extends Span {
  readonly kind: "typedConstant";
  readonly name: Identifier;
  readonly type: TypeDenoter;
  readonly value: ComponentValue;
}

export interface TypePart extends Span {
  readonly kind: "typePart";
  readonly definitions: readonly (
    TypeDefinition | SchemaDefinition | ClassDefinition | BrokenDeclaration
  )[];
}

/** Also `a = b` where b names a schema. */
export interface TypeDefinition extends Span {
  readonly kind: "type";
  readonly name: Identifier;
  readonly type: TypeDenoter;
}

export interface SchemaDefinition extends Span {
  readonly kind: "schema";
  readonly name: Identifier;
  readonly discriminants: readonly DiscriminantSpecification[];
  readonly type: TypeDenoter;
}

export interface DiscriminantSpecification extends Span {
  readonly names: readonly Identifier[];
  readonly type: NamedType;
}

export interface VariablePart extends Span {
  readonly kind: "variablePart";
  readonly declarations: readonly (VariableDeclaration | BrokenDeclaration)[];
}

export interface VariableDeclaration extends Span {
  readonly kind: "variable";
  readonly names: readonly Identifier[];
  readonly type: TypeDenoter;
  readonly storage?: Storage;
}

export interface Storage {
  /** The variable named after `absolute`. */
  readonly overlays?: Identifier;
  /** It is made once, even if a routine declares it. */
  readonly isStatic?: true;
  /** It is defined elsewhere. */
  readonly isExternal?: true;
  /** The name by which an external declaration finds a variable. */
  readonly linkName?: string;
}

export interface RoutineDeclaration extends Span {
  readonly kind: "routine";
  readonly heading: RoutineHeading;
  /** At most one of these two is there. A module heading's routines have neither. */
  readonly directive: RemoteDirective | undefined;
  /** May build the block anew at each call, so that it need not outlive its checking. */
  readonly readBlock: (() => Block) | undefined;
}

/** Also an identification, `procedure p` or `function f`, of a routine whose heading came earlier. */
export interface RoutineHeading extends Span {
  readonly isFunction: boolean;
  readonly name: Identifier;
  /** Absent when there are no parentheses. */
  readonly parameters: readonly ParameterSection[] | undefined;
  readonly resultVariable: Identifier | undefined;
  /** A discriminated schema only in the default dialect. */
  readonly resultType: NamedType | DiscriminatedSchema | undefined;
}

export interface RemoteDirective extends Span {
  readonly kind: "forward" | "external";
  /** From `external 'library' name 'symbol'; stdcall`. */
  readonly library?: string;
  readonly symbol?: string;
  readonly convention?: string;
}

export type ParameterSection = DataParameterSection | RoutineParameterSection;

export interface DataParameterSection extends Span {
  readonly kind: "dataParameters";
  readonly mode: "value" | "var" | "const";
  readonly isProtected: boolean;
  readonly defaultValue?: Expression;
  readonly names: readonly Identifier[];
  /** Absent for an untyped parameter. */
  readonly type: ParameterForm | undefined;
}

export interface RoutineParameterSection extends Span {
  readonly kind: "routineParameter";
  readonly heading: RoutineHeading;
}

/** The standard has only names and `type of`. Dialects add other denoters. */
export type ParameterForm = TypeDenoter | ConformantArrayForm;

export interface ConformantArrayForm extends Span {
  readonly kind: "conformantArray";
  readonly packed: boolean;
  readonly indices: readonly IndexTypeSpecification[];
  readonly component: NamedType | ConformantArrayForm;
}

export interface IndexTypeSpecification extends Span {
  readonly low: Identifier;
  readonly high: Identifier;
  readonly type: NamedType;
}
