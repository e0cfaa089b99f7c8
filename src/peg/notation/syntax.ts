/** A grammar as it is written. The reader and the combinators both build this. */
import type { Ranges } from "../support/characters.js";
import { lastCodePoint } from "./ranges.js";

export interface GrammarText {
  readonly text: string;
  /** For messages. */
  readonly path: string | undefined;
}

export interface Place {
  readonly source: GrammarText;
  readonly start: number;
  readonly end: number;
}

export type Prefix = "and" | "not" | "discard" | "drop" | "fuse" | "propagate";

export type Expression =
  | { readonly kind: "literal"; readonly text: string; readonly ignoreCase: boolean }
  | { readonly kind: "class"; readonly ranges: Ranges; readonly text: string }
  | {
      readonly kind: "sequence" | "choice" | "longest" | "unordered";
      readonly items: readonly Expression[];
    }
  | { readonly kind: Prefix | "group" | "optional"; readonly item: Expression }
  | { readonly kind: "keep"; readonly item: Expression; readonly text: string }
  | { readonly kind: "label"; readonly item: Expression; readonly name: string }
  | Repetition
  | Actions
  | Marked
  | Reference;

interface Repetition {
  readonly kind: "repeat";
  readonly item: Expression;
  readonly min: number;
  readonly max: number | undefined;
  readonly place: Place;
}

interface Actions {
  readonly kind: "actions";
  readonly item: Expression;
  readonly names: readonly string[];
  readonly place: Place;
}

/** `name=item`, and `item => name`. */
interface Marked {
  readonly kind: "part" | "build";
  readonly item: Expression;
  readonly name: string;
  readonly place: Place;
}

export interface Reference {
  readonly kind: "reference";
  /** `G(x)` in `G(x).R(y)`. */
  readonly qualifier?: { readonly name: string; readonly args: readonly Expression[] };
  readonly name: string;
  readonly args: readonly Expression[];
  readonly place: Place;
}

export interface Parameter {
  readonly name: string;
  readonly fallback: Expression | undefined;
}

export interface Definition {
  readonly name: string;
  /** Combinators can give many rules one name; all but the first get another, and show this. */
  readonly shownAs?: string;
  readonly parameters: readonly Parameter[];
  readonly marked: boolean;
  /** `<`, `<:`, or any other; the other arrows are operators of the body. */
  readonly arrow: "space" | "discard" | "plain";
  readonly body: Expression;
  readonly place: Place;
  readonly comment: string;
}

export interface GrammarSyntax {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** If it is not the first rule. */
  readonly start?: string;
  readonly base: string | undefined;
  readonly definitions: readonly Definition[];
  /** The header's. */
  readonly place: Place;
}

export const anyCharacter: Expression = { kind: "class", ranges: [0, lastCodePoint], text: "." };

export function argumentsOf({ qualifier, args }: Reference): readonly Expression[] {
  return [...(qualifier?.args ?? []), ...args];
}

/** An expression and everything inside it, arguments included. */
export function* within(expression: Expression): Generator<Expression> {
  yield expression;
  if ("item" in expression) yield* within(expression.item);
  else if ("items" in expression) for (const item of expression.items) yield* within(item);
  else if (expression.kind === "reference") {
    for (const argument of argumentsOf(expression)) yield* within(argument);
  }
}

/** The body and the defaults, with everything inside them. */
export function expressionsOf({ body, parameters }: Definition): Expression[] {
  const fallbacks = parameters.flatMap(({ fallback }) => fallback ?? []);
  return [body, ...fallbacks].flatMap((expression) => [...within(expression)]);
}

export function namePlace({ name, marked, place }: Definition): Place {
  const start = place.start + (marked ? 1 : 0);
  return { ...place, start, end: start + name.length };
}

export function ungrouped(expression: Expression): Expression {
  return expression.kind === "group" ? ungrouped(expression.item) : expression;
}
