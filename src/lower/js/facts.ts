/** What TypeScript may have concluded about the value of a variable at one point in a function. */
import { constantOf } from "./build.js";
import type { Binding } from "./names.js";
import type { Expression, Primitive } from "./tree.js";

export const AN_OBJECT = Symbol("an object");
export type Possible = Primitive | typeof AN_OBJECT;

interface Fact {
  /** Never more than TypeScript allows for: a cast too many is harmless, one too few is not. */
  readonly values: readonly Possible[];
  /** TypeScript has certainly narrowed this far. */
  readonly isCertain: boolean;
}

/** An expression that TypeScript narrows: a name, followed by fields and simple indices. */
interface Reference {
  readonly root: Binding;
  readonly path: string;
}

export function referenceOf(expression: Expression): Reference | undefined {
  switch (expression.kind) {
    case "name":
      return { root: expression.binding, path: "" };
    case "pointee":
      return expression.guard ? undefined : referenceOf(expression.pointer);
    case "member":
      return extend(referenceOf(expression.object), `.${expression.name};`);
    case "element": {
      const { index } = expression;
      if (index.kind !== "name" && index.kind !== "literal") return undefined;
      const key = index.kind === "name" ? (index.constant ?? index.binding.text) : index.value;
      return extend(referenceOf(expression.object), `[${String(key)}]`);
    }
    default:
      return undefined;
  }
}

function extend(reference: Reference | undefined, step: string): Reference | undefined {
  return reference && { root: reference.root, path: reference.path + step };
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

  about({ root, path }: Reference): Fact | undefined {
    return this.#entries.find((entry) => entry.root === root && entry.path === path)?.fact;
  }

  with({ root, path }: Reference, fact: Fact): Facts {
    const others = this.#entries.filter((entry) => entry.root !== root || entry.path !== path);
    // Whether an index counts as constant is TypeScript's affair, so such facts are never certain.
    others.push({ root, path, fact: path.includes("[") ? { ...fact, isCertain: false } : fact });
    return new Facts(others);
  }

  /** Forgets the reference and everything reached through it. */
  without({ root, path }: Reference): Facts {
    const stays = (entry: Entry): boolean => entry.root !== root || !entry.path.startsWith(path);
    return this.#entries.every(stays) ? this : new Facts(this.#entries.filter(stays));
  }

  /** Keeps the facts about the reference, or about everything, but no longer relies on them. */
  doubting(reference?: Reference): Facts {
    const isDoubted = ({ root, path, fact }: Entry): boolean =>
      fact.isCertain &&
      (!reference || (root === reference.root && path.startsWith(reference.path)));
    if (!this.#entries.some(isDoubted)) return this;
    return new Facts(
      this.#entries.map((entry) =>
        isDoubted(entry) ? { ...entry, fact: { ...entry.fact, isCertain: false } } : entry,
      ),
    );
  }

  /** The facts where two paths meet. A path that cannot be reached has none at all. */
  static merge(a: Facts | undefined, b: Facts | undefined): Facts | undefined {
    if (!a || !b || a === b) return a ?? b;
    const entries: Entry[] = [];
    a.#entries.forEach((entry, index) => {
      const other = b.#entries[index] === entry ? entry.fact : b.about(entry);
      if (other === entry.fact) entries.push(entry);
      else if (other) {
        const values = [...new Set([...entry.fact.values, ...other.values])];
        const isCertain = entry.fact.isCertain && other.isCertain;
        entries.push({ root: entry.root, path: entry.path, fact: { values, isCertain } });
      }
    });
    return entries.length === 0 ? Facts.none : new Facts(entries);
  }
}

export function factOf(expression: Expression, state: Facts | undefined): Fact | undefined {
  const constant = constantOf(expression);
  if (constant !== undefined) return { values: [constant], isCertain: true };
  if (expression.kind === "bit") return { values: [0, 1], isCertain: false };
  if (expression.kind === "new") return { values: [AN_OBJECT], isCertain: true };
  if (!state || state.isEmpty) return undefined;
  const reference = referenceOf(expression);
  return reference && state.about(reference);
}
