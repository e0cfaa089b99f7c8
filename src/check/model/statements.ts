/** Checked statements. Spans are exact, since comments are placed by position. */
import type { RequiredName, RoutineRow } from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type { Activation, ClassType } from "./classes.js";
import type { Argument, CaseRange, Expression, WithSubject } from "./expressions.js";
import type { LabelSymbol, RoutineSymbol, VariableSymbol } from "./symbols.js";
import type { Type, Variant } from "./types.js";

export interface Assignment extends Span {
  readonly kind: "assign";
  readonly target: Expression;
  readonly source: Expression;
}

/** In the dialect the routine may be a function, whose result is dropped. */
export interface ProcedureCall extends Span {
  readonly kind: "call";
  readonly activation?: Activation;
  readonly routine: RoutineSymbol;
  readonly arguments: readonly Argument[];
}

interface MayUseFiles extends Span {
  /** Under `{$I-}`: a failure is kept for `ioresult`. */
  readonly ignoresIoErrors?: boolean;
}

/** A file argument that was left out is filled in. */
export interface RequiredProcedureCall extends MayUseFiles {
  readonly kind: "requiredCall";
  readonly name: RequiredName;
  readonly row: RoutineRow;
  readonly arguments: readonly Expression[];
}

/** `read`, `readln`, and `readstr`, whose source is a string rather than a file. */
export interface Read extends MayUseFiles {
  readonly kind: "read";
  readonly source: Expression;
  readonly targets: readonly Expression[];
  readonly endsLine: boolean;
}

export interface WriteItem {
  readonly item: Expression;
  readonly width: Expression | undefined;
  readonly digits: Expression | undefined;
}

/** `write`, `writeln`, and `writestr`, whose target is a string variable rather than a file. */
export interface Write extends MayUseFiles {
  readonly kind: "write";
  readonly target: Expression;
  readonly items: readonly WriteItem[];
  readonly endsLine: boolean;
}

export interface Allocation extends Span {
  readonly kind: "new" | "dispose";
  readonly pointer: Expression;
  /** The pointer's domain. If that is a schema, `new` gives its discriminants as the arguments here. */
  readonly type: Type;
  /** The variants named by further arguments, outermost first. */
  readonly selections: readonly { readonly variant: Variant; readonly tagValue: Expression }[];
}

export interface Goto extends Span {
  readonly kind: "goto";
  readonly label: LabelSymbol;
}

export interface Labelled extends Span {
  readonly kind: "labelled";
  readonly label: LabelSymbol;
  readonly statement: Statement;
}

export interface Compound extends Span {
  readonly kind: "compound";
  readonly statements: readonly Statement[];
}

export interface If extends Span {
  readonly kind: "if";
  readonly condition: Expression;
  readonly then: Statement;
  readonly else: Statement | undefined;
}

export interface CaseArm extends Span {
  readonly labels: readonly CaseRange[];
  readonly body: Statement;
}

export interface Case extends Span {
  readonly kind: "case";
  readonly selector: Expression;
  readonly arms: readonly CaseArm[];
  /** Its span starts at the word `otherwise`. */
  readonly otherwise: Compound | undefined;
}

export interface While extends Span {
  readonly kind: "while";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface Repeat extends Span {
  readonly kind: "repeat";
  readonly statements: readonly Statement[];
  readonly until: Expression;
}

export interface For extends Span {
  readonly kind: "for";
  readonly variable: VariableSymbol;
  readonly from: Expression;
  readonly to: Expression;
  readonly downward: boolean;
  readonly body: Statement;
}

export interface ForIn extends Span {
  readonly kind: "forIn";
  readonly variable: VariableSymbol;
  readonly set: Expression;
  readonly body: Statement;
}

export interface With extends Span {
  readonly kind: "with";
  readonly subjects: readonly WithSubject[];
  readonly body: Statement;
}

/** The dialect's `exit` and `return`. In a main program or an initialisation it ends that. */
export interface Return extends Span {
  readonly kind: "return";
  /** Borland's `Fail`: the constructor gives nil. */
  readonly fails?: true;
  readonly result: Expression | undefined;
}

/** Each compound runs from the word before its statements up to the word after them. */
export interface Try extends Span {
  readonly kind: "try";
  readonly body: Compound;
  /** The first whose class the exception has is run. Without any that fits, it goes on its way. */
  readonly handlers: readonly Handler[];
  readonly otherwise: Compound | undefined;
  /** A statement that has this has no handlers. No jump within the routine leaves it. */
  readonly finalizer: Compound | undefined;
}

export interface Handler extends Span {
  readonly name: string | undefined;
  readonly class: ClassType;
  /** The object that was raised. The handler's name stands for a reference to it. */
  readonly exception: WithSubject;
  readonly body: Statement;
}

/** Without an exception, it raises again the one that the enclosing handler has caught. */
export interface Raise extends Span {
  readonly kind: "raise";
  readonly exception: Expression | undefined;
}

export interface Bare extends Span {
  readonly kind: "empty" | "break" | "continue";
}

export type Statement =
  | Assignment
  | ProcedureCall
  | RequiredProcedureCall
  | Read
  | Write
  | Allocation
  | Goto
  | Labelled
  | Compound
  | If
  | Case
  | While
  | Repeat
  | For
  | ForIn
  | With
  | Return
  | Try
  | Raise
  | Bare;
