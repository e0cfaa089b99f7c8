/** 6.9 Statements. `exit`, `return`, `break` and `continue` are procedure statements. */
import type { Span } from "../../source/source-file.js";
import type { Argument, Expression, FieldAccess, Range } from "./expressions.js";
import type { ErrorNode, Identifier, Label, Unsupported } from "./tokens.js";
import type { NamedType } from "./types.js";

export type Statement =
  | EmptyStatement
  | AssignmentStatement
  | ProcedureStatement
  | GotoStatement
  | ReturnStatement
  | LabelledStatement
  | CompoundStatement
  | IfStatement
  | CaseStatement
  | RepeatStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | WithStatement
  | TryStatement
  | RaiseStatement
  | Unsupported
  | ErrorNode;

/** Has no width. Left out of statement sequences. */
export interface EmptyStatement extends Span {
  readonly kind: "empty";
}

export interface AssignmentStatement extends Span {
  readonly kind: "assignment";
  readonly target: Expression;
  readonly value: Expression;
}

export interface ProcedureStatement extends Span {
  readonly kind: "procedureCall";
  /** A field access is `interface.name`, a method of an object, or like any other a procedural value. */
  readonly callee: Expression;
  readonly args: readonly Argument[];
}

export interface GotoStatement extends Span {
  readonly kind: "goto";
  readonly label: Label;
}

/** The default dialect's `return x`. A bare `return` and `return (x)` are procedure statements. */
export interface ReturnStatement extends Span {
  readonly kind: "return";
  readonly value: Expression;
}

export interface LabelledStatement extends Span {
  readonly kind: "labelled";
  readonly label: Label;
  readonly statement: Statement;
}

/** Starts at `begin` and ends after `end`. */
export interface CompoundStatement extends Span {
  readonly kind: "compound";
  readonly statements: readonly Statement[];
}

export interface IfStatement extends Span {
  readonly kind: "if";
  readonly condition: Expression;
  readonly consequent: Statement;
  readonly alternative: Statement | undefined;
}

export interface CaseStatement extends Span {
  readonly kind: "case";
  readonly index: Expression;
  /** `others:` is an arm whose constant is that identifier, since a program may declare the name. */
  readonly arms: readonly CaseArm[];
  readonly otherwise: CaseCompleter | undefined;
}

export interface CaseArm extends Span {
  readonly constants: readonly Range[];
  readonly body: Statement;
}

/** Starts at `otherwise` or `else`. */
export interface CaseCompleter extends Span {
  readonly statements: readonly Statement[];
}

export interface RepeatStatement extends Span {
  readonly kind: "repeat";
  readonly statements: readonly Statement[];
  readonly condition: Expression;
}

export interface WhileStatement extends Span {
  readonly kind: "while";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface ForStatement extends Span {
  readonly kind: "for";
  readonly variable: Identifier | FieldAccess;
  readonly initial: Expression;
  readonly direction: "to" | "downto";
  readonly final: Expression;
  readonly body: Statement;
}

export interface ForInStatement extends Span {
  readonly kind: "forIn";
  readonly variable: Identifier | FieldAccess;
  readonly set: Expression;
  readonly body: Statement;
}

export interface WithStatement extends Span {
  readonly kind: "with";
  readonly elements: readonly Expression[];
  readonly body: Statement;
}

/** Has either a finalizer, or handlers and what is done `otherwise`. */
export interface TryStatement extends Span {
  readonly kind: "try";
  readonly body: StatementList;
  readonly handlers: readonly Handler[];
  /** What follows `else`, or all that follows `except` if there are no handlers. */
  readonly otherwise: StatementList | undefined;
  readonly finalizer: StatementList | undefined;
}

/** Runs from the word before the statements up to the word after them. */
export interface StatementList extends Span {
  readonly statements: readonly Statement[];
}

/** `on name: type do body`. */
export interface Handler extends Span {
  readonly name: Identifier | undefined;
  readonly type: NamedType;
  readonly body: Statement;
}

export interface RaiseStatement extends Span {
  readonly kind: "raise";
  /** Absent if the exception being handled is raised again. */
  readonly exception: Expression | undefined;
}
