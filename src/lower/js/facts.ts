/**
 * What TypeScript still allows for the value of a variable, at one point in a function.
 *
 * Invariant: a fact is a lower bound. TypeScript allows at least its values, and a variable without
 * a fact has its declared type. Where in doubt a fact has no values, which costs only a cast.
 */
import { constantOf } from "./build.js";
import { isNeverNull } from "./fresh-results.js";
import type { Binding } from "./names.js";
import type { Expression, Primitive } from "./tree.js";

export const AN_OBJECT = Symbol("an object");
export type Possible = Primitive | typeof AN_OBJECT;

export interface Fact {
  /** The declared type, to which a cast would restore it. */
  readonly type: "number" | "bigint" | "string" | "boolean" | "pointer";
  readonly values: readonly Possible[];
  /** TypeScript has certainly ruled out null. This alone is an upper bound. */
  readonly isNotNull: boolean;
}

export const anObject: Fact = { type: "pointer", values: [AN_OBJECT], isNotNull: true };

export function factOfConstant(value: Primitive): Fact {
  const type = value === null ? "pointer" : (typeof value as Fact["type"]);
  return { type, values: [value], isNotNull: false };
}

export function withValues({ type }: Fact, values: readonly Possible[]): Fact {
  return { type, values, isNotNull: false };
}

/** An expression that TypeScript narrows: a name, followed by fields and simple indices. */
export interface Reference {
  readonly root: Binding;
  readonly path: string;
  /** An index is a named constant, which TypeScript may or may not take for its value. */
  readonly isLoose: boolean;
}

const numbers = new WeakMap<Binding, number>();
let numbered = 0;

/** Bindings are not spelt yet, so a path tells them apart by number. */
function keyOf(binding: Binding): string {
  if (!numbers.has(binding)) numbers.set(binding, ++numbered);
  return `#${numbers.get(binding)}`;
}

export function referenceOf(expression: Expression): Reference | undefined {
  switch (expression.kind) {
    case "name":
      return { root: expression.binding, path: "", isLoose: false };
    case "pointee":
      return expression.guard ? undefined : referenceOf(expression.pointer);
    case "member":
      return extend(referenceOf(expression.object), `.${expression.name};`, false);
    case "element": {
      const { object, index } = expression;
      if (index.kind === "literal") return extend(referenceOf(object), `[${index.value}]`, false);
      if (index.kind !== "name") return undefined;
      const { constant, binding } = index;
      if (binding.isSteady) return extend(referenceOf(object), `.${keyOf(binding)};`, false);
      return extend(referenceOf(object), `[${constant ?? keyOf(binding)}]`, constant !== undefined);
    }
    default:
      return undefined;
  }
}

function extend(
  outer: Reference | undefined,
  step: string,
  isLoose: boolean,
): Reference | undefined {
  return outer && { root: outer.root, path: outer.path + step, isLoose: outer.isLoose || isLoose };
}

export function startsWith(inner: Reference, outer: Reference): boolean {
  return inner.root === outer.root && inner.path.startsWith(outer.path);
}

interface Entry extends Reference {
  readonly fact: Fact;
}

/** Immutable. There are seldom more than a few facts, so a list serves. */
export class Facts {
  static readonly none = new Facts([]);
  readonly #entries: readonly Entry[];

  private constructor(entries: readonly Entry[]) {
    this.#entries = entries;
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  get references(): readonly Reference[] {
    return this.#entries;
  }

  #entry({ root, path }: Reference): Entry | undefined {
    return this.#entries.find((entry) => entry.root === root && entry.path === path);
  }

  about(reference: Reference): Fact | undefined {
    return this.#entry(reference)?.fact;
  }

  /** After a test, which can only take values away. */
  narrowed(reference: Reference, fact: Fact): Facts {
    const old = this.#entry(reference);
    const values = old
      ? fact.values.filter((value) => old.fact.values.includes(value))
      : fact.values;
    // TypeScript narrows an element only if its index never changes. A steady one counts as a field.
    const isNotNull = (fact.isNotNull || !!old?.fact.isNotNull) && !reference.path.includes("[");
    const isLoose = reference.isLoose || !!old?.isLoose;
    const entry = { ...reference, isLoose, fact: { type: fact.type, values, isNotNull } };
    return new Facts([...this.#entries.filter((other) => other !== old), entry]);
  }

  /** After an assignment, which restores the declared types of all that is reached through it. */
  assigned(target: Reference, value: Fact | undefined): Facts {
    const isIndexed = target.path.includes("[");
    const stays = (entry: Entry): boolean =>
      !startsWith(entry, target) || (isIndexed && (target.isLoose || entry.isLoose));
    const rest = this.#entries.every(stays) ? this : new Facts(this.#entries.filter(stays));
    // Assignment narrows only a variable whose type is a union.
    return value?.type === "pointer" ? rest.narrowed(target, value) : rest;
  }

  /** Keeps the lower bounds, but no longer relies on pointers being known not to be null. */
  doubting(isDoubted: (reference: Reference) => boolean = () => true): Facts {
    const changes = (entry: Entry): boolean => entry.fact.isNotNull && isDoubted(entry);
    if (!this.#entries.some(changes)) return this;
    return new Facts(
      this.#entries.map((entry) =>
        changes(entry) ? { ...entry, fact: withValues(entry.fact, entry.fact.values) } : entry,
      ),
    );
  }

  /** Whether each doubted pointer that is known here not to be null is known so there too. */
  isConfirmedBy(other: Facts, isDoubted: (reference: Reference) => boolean): boolean {
    return this.#entries.every(
      (entry) => !entry.fact.isNotNull || !isDoubted(entry) || other.about(entry)?.isNotNull,
    );
  }

  /** The facts where two paths meet. A path that cannot be reached has none at all. */
  static merge(a: Facts | undefined, b: Facts | undefined): Facts | undefined {
    if (!a || !b || a === b) return a ?? b;
    const entries = a.#entries.flatMap((entry, index): Entry[] => {
      const other = b.#entries[index] === entry ? entry : b.#entry(entry);
      if (!other || other === entry) return other ? [entry] : [];
      const values = [...new Set([...entry.fact.values, ...other.fact.values])];
      if (values.includes(null) && values.includes(AN_OBJECT)) return [];
      const isNotNull = entry.fact.isNotNull && other.fact.isNotNull;
      const isLoose = entry.isLoose || other.isLoose;
      return [{ ...entry, isLoose, fact: { type: entry.fact.type, values, isNotNull } }];
    });
    return entries.length === 0 ? Facts.none : new Facts(entries);
  }
}

/** Nothing, if the expression has the whole of its declared type. */
export function factOf(expression: Expression, state: Facts | undefined): Fact | undefined {
  const constant = constantOf(expression);
  if (constant !== undefined) return factOfConstant(constant);
  if (expression.kind === "bit") return { type: "number", values: [0, 1], isNotNull: false };
  if (isNeverNull(expression)) return anObject;
  if (expression.kind === "binary" && expression.operator === ",")
    return factOf(expression.right, state);
  if (!state || state.isEmpty) return undefined;
  const reference = referenceOf(expression);
  return reference && state.about(reference);
}
