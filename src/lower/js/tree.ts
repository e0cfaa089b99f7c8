/** The TypeScript that the lowering produces, as a small tree that src/emit prints. */
import type { Span } from "../../source/source-file.js";
import type { Binding } from "./names.js";

/** A type's text, in pieces so that names can be spelt later. */
export type TypeText = readonly (string | Binding)[];

export type Primitive = number | bigint | string | boolean | null;

export type BinaryOperator =
  | ("instanceof" | "||" | "&&" | "|" | "^" | "&" | "===" | "!==" | "<" | "<=" | ">" | ">=")
  | ("<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | ",");

export interface Name {
  readonly kind: "name";
  readonly binding: Binding;
  /** Set for a constant that TypeScript gives a literal type. */
  readonly constant: Primitive | undefined;
}

export interface Binary {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A pointer used as the variable that it identifies: `p!`, or `guard(p)`. */
export interface Pointee {
  readonly kind: "pointee";
  readonly pointer: Expression;
  readonly guard: Expression | undefined;
  /** The pointer's declared type. Asked for only where TypeScript would narrow it away. */
  readonly pointerType: () => TypeText;
  /** TypeScript can see for itself that the pointer is not null. */
  readonly isProven: boolean;
}

export interface Assign {
  readonly kind: "assign";
  readonly operator: "=" | "+=" | "-=" | "*=" | "??=";
  /** An array of targets takes a tuple apart. */
  readonly target: Expression;
  readonly value: Expression;
}

export interface Cast {
  readonly kind: "cast";
  readonly operand: Expression;
  readonly type: TypeText;
  /** It matters only where TypeScript compares or infers types, and is dropped elsewhere. */
  readonly isOptional?: boolean;
}

interface Part {
  readonly object: Expression;
  /** It is of an enumeration, whose type TypeScript works out anew at each assignment. */
  readonly isUnion?: boolean;
}

export type Expression =
  | Name
  | Binary
  | Pointee
  | Assign
  | { readonly kind: "literal"; readonly value: Primitive; readonly text: string | undefined }
  /** `this`, or one of JavaScript's own globals. */
  | { readonly kind: "word"; readonly text: string }
  | (Part & { readonly kind: "member"; readonly name: string })
  | (Part & { readonly kind: "element"; readonly index: Expression })
  | {
      readonly kind: "call" | "new";
      readonly callee: Expression;
      readonly typeArgument: TypeText | undefined;
      readonly arguments: readonly Expression[];
    }
  | { readonly kind: "unary"; readonly operator: "!" | "-" | "~"; readonly operand: Expression }
  | { readonly kind: "update"; readonly operator: "++" | "--"; readonly target: Expression }
  /** `test ? 1 : 0`. */
  | { readonly kind: "bit"; readonly test: Expression }
  | Cast
  /** A template literal. Its parts that are string literals are written as text. */
  | { readonly kind: "template"; readonly parts: readonly Expression[] }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  | { readonly kind: "object"; readonly properties: readonly (readonly [string, Expression])[] }
  | { readonly kind: "arrow"; readonly parameters: readonly Binding[]; readonly body: Expression };

export type Change = Extract<Expression, { kind: "assign" | "update" }>;

/** What `break` and `continue` refer to. The label is printed only where it is needed. */
export interface Target {
  label: string;
}

interface Located {
  /** The Pascal that it came from. */
  span?: Span;
}

export interface Comment {
  readonly kind: "comment";
  readonly lines: readonly string[];
  /** A trailing comment continues the line of whatever precedes it. */
  readonly placement: "ownLine" | "doc" | "trailing";
  /** It keeps the Pascal of a stub, and documents nothing. */
  readonly isStub?: boolean;
}

export type Trivia = Comment | { readonly kind: "blank" };

export interface Variable extends Located {
  readonly kind: "variable";
  readonly keyword: "let" | "const";
  readonly binding: Binding;
  /** The further variables of a local `const [a, b] = …`. */
  readonly others?: readonly Binding[];
  type: TypeText | undefined;
  readonly initializer: Expression | undefined;
  /** For a variable whose type is inferred: asked for if TypeScript might infer too narrow a one. */
  readonly declaredType?: () => TypeText;
  isExported?: boolean;
}

export interface If extends Located {
  readonly kind: "if";
  readonly test: Expression;
  then: Statement[];
  else: Statement[];
  /** The `else` starts with a comment about all of it, so it cannot be joined to an `if` inside it. */
  readonly keepsElse?: boolean;
}

interface LoopBase extends Located {
  readonly target: Target;
  body: Statement[];
}

export type Loop =
  | (LoopBase & {
      readonly kind: "while" | "doWhile";
      readonly test: Expression;
      /** Where the test stands, if that is far from the start of the statement. */
      readonly testSpan?: Span;
    })
  | (LoopBase & {
      readonly kind: "for";
      /** Declared with `let`, unless it is an assignment. */
      readonly start: Assign | readonly (readonly [Binding, Expression, TypeText?])[];
      readonly test: Expression;
      step: Expression;
    })
  | (LoopBase & {
      readonly kind: "forOf";
      readonly variable: Binding;
      readonly values: Expression;
      /** The type of the variable: asked for if TypeScript might fail to infer it. */
      readonly declaredType?: () => TypeText;
    });

export interface Clause {
  readonly before: readonly Trivia[];
  /** Empty for `default`. */
  readonly labels: readonly Expression[];
  body: Statement[];
}

export interface Switch extends Located {
  readonly kind: "switch";
  readonly selector: Expression;
  readonly clauses: readonly Clause[];
  /** Otherwise each clause ends with a `break`, which the printer adds. */
  readonly fallsThrough: boolean;
}

export interface Block extends Located {
  readonly kind: "block";
  readonly target: Target;
  body: Statement[];
}

export interface Try extends Located {
  readonly kind: "try";
  body: Statement[];
  readonly handler: { readonly error: Binding; body: Statement[] } | undefined;
  finalizer: Statement[] | undefined;
  /** Set if the finalizer is the program's own, so that it may use the function's result, or change it. */
  readonly resultAccess?: "uses" | "changes";
}

export type Jump = Located &
  (
    | { readonly kind: "break" | "continue"; readonly target: Target }
    | { readonly kind: "return"; readonly value: Expression | undefined }
  );

export interface Parameter {
  readonly comment?: Comment;
  readonly binding: Binding;
  readonly type: TypeText;
  readonly isOptional?: boolean;
}

export interface Callable {
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeText | undefined;
  readonly body: readonly Statement[];
}

export interface FunctionDeclaration extends Callable, Located {
  readonly kind: "function";
  readonly binding: Binding;
  isExported?: boolean;
}

export interface Property {
  readonly kind: "property";
  readonly name: string;
  readonly isReadonly: boolean;
  readonly type: TypeText | undefined;
  readonly initializer: Expression | undefined;
}

export interface Method extends Callable {
  readonly kind: "constructor" | "method" | "get" | "set";
  /** An abstract method has no body, and neither has one of an interface. */
  readonly modifiers?: readonly ("static" | "abstract" | "override")[];
  readonly name: string;
}

export type Member = Property | Method | Trivia;

export interface ClassDeclaration extends Located {
  readonly kind: "class";
  readonly binding: Binding;
  readonly base: Binding | undefined;
  readonly isAbstract?: boolean;
  /** An interface has no base, and extends what it `implements`. */
  readonly isInterface?: boolean;
  readonly implements?: readonly Binding[];
  readonly members: Member[];
  isExported?: boolean;
}

export interface TypeAlias extends Located {
  readonly kind: "typeAlias";
  readonly binding: Binding;
  readonly type: TypeText;
  isExported?: boolean;
}

/** `declare const enum`, which is only a type, and may stand only at the top level. */
export interface Enumeration extends Located {
  readonly kind: "enum";
  readonly binding: Binding;
  readonly members: readonly Binding[];
  isExported?: boolean;
}

export type Declaration =
  Variable | FunctionDeclaration | ClassDeclaration | TypeAlias | Enumeration;

export type Statement =
  | Trivia
  | Declaration
  | If
  | Loop
  | Switch
  | Block
  | Try
  | Jump
  | (Located & { readonly kind: "throw"; readonly value: Expression })
  | (Located & { readonly kind: "do"; readonly value: Expression });

export interface Import {
  readonly specifier: string;
  /** Set for `import * as`, which has no `names`. */
  readonly namespace?: { readonly local: Binding; readonly isTypeOnly: boolean };
  readonly names: readonly {
    readonly exported: string;
    readonly local: Binding;
    readonly isTypeOnly: boolean;
  }[];
}

/** What stands around a module's statements. */
export interface Outline {
  readonly header: readonly Trivia[];
  readonly imports: readonly Import[];
  /** `export { local as exported }`. */
  readonly exports: readonly {
    readonly local: Binding;
    readonly exported: string;
    readonly isValue?: boolean;
  }[];
}

export interface LoweredModule extends Outline {
  readonly statements: readonly Statement[];
}
