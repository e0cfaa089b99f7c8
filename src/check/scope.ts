/** 6.2.2: regions of the text, and what each spelling means in them. */
import type { RequiredName, RoutineRow, SpecialName } from "../language/routines.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Span } from "../source/source-file.js";
import type { BoundMethod } from "./classes/members.js";
import type { ClassType } from "./model/classes.js";
import type { Expression, WithSubject } from "./model/expressions.js";
import type {
  DiscriminantSymbol,
  LabelSymbol,
  PascalSymbol,
  VariableSymbol,
} from "./model/symbols.js";
import type { Field } from "./model/types.js";
import type { Intrinsic } from "./refinements.js";

export type NamedSymbol = Exclude<PascalSymbol, LabelSymbol>;

export interface RequiredRoutine {
  readonly kind: "required";
  readonly name: RequiredName;
  /** What the dialect calls it. */
  readonly spelling: string;
  readonly row: RoutineRow;
}

export type Meaning =
  | NamedSymbol
  | RequiredRoutine
  | Intrinsic
  | { readonly kind: "special"; readonly name: SpecialName }
  /** A variable that its module exports as protected. */
  | { readonly kind: "protected"; readonly symbol: VariableSymbol }
  | { readonly kind: "interface"; readonly members: ReadonlyMap<string, Meaning> }
  /** A field that needs no dot: under `with`, or in a method. */
  | { readonly kind: "withField"; readonly subject: Expression; readonly field: Field }
  | BoundMethod
  /** `Self` in a class, or the name in a handler: a reference that cannot be changed and is never null. */
  | { readonly kind: "reference"; readonly object: Expression; readonly class: ClassType }
  | {
      readonly kind: "withDiscriminant";
      readonly subject: WithSubject;
      readonly discriminant: DiscriminantSymbol;
    }
  /** A field's name inside its record type, where it hides outer names and is of no other use. */
  | { readonly kind: "field" }
  /** Imported with two meanings. */
  | { readonly kind: "ambiguous"; readonly first: Span; readonly second: Span }
  | ErrorMeaning;

/** Stands for something already reported. Under `--partial` it knows what that was. */
export interface ErrorMeaning {
  readonly kind: "error";
  readonly causes?: readonly Diagnostic[];
}

export const errorMeaning: Meaning = { kind: "error" };

interface Binding {
  readonly meaning: Meaning;
  /** "borrowed": an outer meaning that was used in this region, first at `span`. */
  readonly origin: "declared" | "imported" | "borrowed";
  readonly span: Span | undefined;
  /** The name as its declaration wrote it. */
  readonly spelling?: string;
}

export interface Scope {
  readonly parent: Scope | undefined;
  /** An error has left it unknown which names this scope holds. */
  readonly isIncomplete: boolean;
  lookUp(key: string, use: Span): Meaning | undefined;
  /** The names held here, as spelt, for suggestions. */
  names(): Iterable<string>;
}

/** A block, a parameter list, a record type or a schema: somewhere that names are defined. */
export class Region implements Scope {
  readonly parent: Scope | undefined;
  readonly bindings = new Map<string, Binding>();
  isIncomplete = false;

  constructor(parent: Scope | undefined) {
    this.parent = parent;
  }

  /** Remembers what it borrows: a later definition must be refused, and the next search is short. */
  lookUp(key: string, use: Span): Meaning | undefined {
    const binding = this.bindings.get(key);
    if (binding) return binding.meaning;
    const meaning = this.parent?.lookUp(key, use);
    if (meaning) this.bindings.set(key, { meaning, origin: "borrowed", span: use });
    return meaning;
  }

  *names(): Iterable<string> {
    for (const [key, { meaning, origin }] of this.bindings) {
      if (origin === "borrowed" || meaning.kind === "error") continue;
      yield "name" in meaning && meaning.name.toLowerCase() === key ? meaning.name : key;
    }
  }
}

/** Binds a key that no identifier can have, to pass a fact down to inner scopes. */
export function hiddenKey(fact: string, name: string): string {
  return `${fact} ${name}`;
}
