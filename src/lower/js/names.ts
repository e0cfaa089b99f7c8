/**
 * Names in generated code. Code refers to `Binding`s, which are spelt only once it is complete,
 * so no name can capture another: not a helper's, and not one that a type's bounds bring along.
 */
import type { NameStyle } from "../../source/settings.js";
import { styled } from "./name-styles.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield async undefined NaN Infinity globalThis require exports Object Math DataView
  Int8Array Uint8Array Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array`.split(
    /\s+/,
  ),
);

const RESERVED_FOR_TYPES = new Set(
  `any unknown never number bigint boolean string symbol object as keyof infer readonly unique
  abstract asserts intrinsic`.split(/\s+/),
);

/** Who keeps a name that two want: the lower rank. */
export const Rank = { declared: 0, generated: 1, temporary: 2 } as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

export class Binding {
  /** The wanted spelling until the scopes are resolved, and then the real one. */
  text: string;
  scope: Scope;
  isType = false;
  isSpelt = false;
  /** The spelling is another module's, so `--names` leaves it alone. */
  isVerbatim = false;
  /** The `import * as` through which it is reached. */
  qualifier: Binding | undefined = undefined;
  /** It names a function whose declared result is an object, and never null. */
  givesObject = false;
  /** It names a function whose result has the type of an argument. */
  isGeneric = false;
  /** It names a parameter that is never assigned, so TypeScript narrows the elements that it selects. */
  isSteady = false;
  /** It names a Boolean, an enumeration or a pointer, whose type TypeScript narrows at each assignment. */
  isUnion = false;
  /** Tried before suffixes, when the wanted spelling is taken. */
  alternative: string | undefined = undefined;
  /** The inner scopes that refer to it, or hold one that does. */
  seenFrom: Set<Scope> | undefined = undefined;
  /** The temporary declared before this one that is still in view. */
  previous: Binding | undefined = undefined;

  constructor(text: string, scope: Scope) {
    this.text = text;
    this.scope = scope;
  }
}

/** A module or a function. */
export class Scope {
  readonly parent: Scope | undefined;
  /** What it refers to in the functions around it. */
  readonly captured = new Set<Binding>();
  readonly #taken = new Set<string>();
  /** The bindings that wait to be spelt, by rank. Inner scopes share their parent's. */
  readonly #waiting: Binding[][];
  readonly #qualified: Binding[] = [];

  constructor(parent?: Scope) {
    this.parent = parent;
    this.#waiting = parent ? parent.#waiting : [[], [], []];
  }

  declare(text: string, rank: Rank): Binding {
    const binding = new Binding(text, this);
    this.#waiting[rank].push(binding);
    return binding;
  }

  /** For a name whose spelling is settled already, as for what a module exports. */
  declareFixed(text: string): Binding {
    const binding = new Binding(text, this);
    Scope.#take(binding);
    return binding;
  }

  /** For `qualifier.text`, which needs no name of its own. */
  declareQualified(qualifier: Binding, text: string): Binding {
    const binding = new Binding(text, this);
    binding.qualifier = qualifier;
    this.#qualified.push(binding);
    return binding;
  }

  refer(binding: Binding): Binding {
    if (binding.qualifier) {
      this.refer(binding.qualifier);
      return binding;
    }
    if (binding.scope === this) return binding;
    if (binding.scope.parent) this.captured.add(binding);
    if (binding.isSpelt) this.#taken.add(binding.text);
    else (binding.seenFrom ??= new Set()).add(this);
    return this.parent?.refer(binding) ?? binding;
  }

  /** Makes one of its bindings the module's, still in view of all that could see it. */
  moveToTop(binding: Binding): void {
    binding.scope = this.parent ?? this;
    if (!this.parent) return;
    (binding.seenFrom ??= new Set()).add(this);
    this.parent.moveToTop(binding);
  }

  /** Spells every binding of the module, which must be complete. */
  resolve(style: NameStyle): void {
    for (const binding of style === "pascal" ? [] : this.#waiting.flat()) {
      if (!binding.isVerbatim) binding.text = styled(binding.text, style, binding.isType);
      binding.alternative &&= styled(binding.alternative, style, binding.isType);
    }
    const take = (rank: Rank): Binding[] => this.#waiting[rank].splice(0);
    // Names that can stay as they are go first, so that no renamed one takes their spelling.
    for (const bindings of [take(Rank.declared), take(Rank.generated)]) {
      const renamed: Binding[] = [];
      for (const binding of bindings) {
        if (Scope.#isFree(binding, binding.text)) Scope.#take(binding);
        else renamed.push(binding);
      }
      for (const binding of renamed) {
        Scope.#respell(binding);
        Scope.#take(binding);
      }
    }
    Scope.#spellTemporaries(take(Rank.temporary));
    for (const binding of this.#qualified.splice(0))
      binding.text = `${binding.qualifier?.text}.${binding.text}`;
  }

  /** Temporaries in different blocks may share a spelling. */
  static #spellTemporaries(temporaries: readonly Binding[]): void {
    const inView: Binding[] = [];
    const spellings = new Set<string>();
    const lastSuffix = new Map<Binding, number>();
    const stems = new Map<Binding, string>();
    for (const binding of temporaries) {
      if (inView.at(-1) !== binding.previous) {
        inView.length = 0;
        spellings.clear();
        for (let other = binding.previous; other; other = other.previous) inView.push(other);
        for (const other of inView.reverse()) spellings.add(other.text);
      }
      const stem = binding.text;
      const twin = inView.findLast((other) => stems.get(other) === stem);
      let suffix = twin ? (lastSuffix.get(twin) ?? 1) : 1;
      while (spellings.has(binding.text) || !Scope.#isFree(binding, binding.text)) {
        binding.text = `${stem}${++suffix}`;
      }
      stems.set(binding, stem);
      lastSuffix.set(binding, suffix);
      inView.push(binding);
      spellings.add(binding.text);
    }
  }

  static #respell(binding: Binding): void {
    const stem = binding.alternative ?? binding.text;
    let text = binding.alternative ?? `${stem}_`;
    for (let n = 2; !Scope.#isFree(binding, text); n++) text = `${stem}_${n}`;
    binding.text = text;
  }

  static #isFree(binding: Binding, text: string): boolean {
    if (RESERVED.has(text) || (binding.isType && RESERVED_FOR_TYPES.has(text))) return false;
    if (binding.scope.#taken.has(text)) return false;
    for (const scope of binding.seenFrom ?? []) if (scope.#taken.has(text)) return false;
    return true;
  }

  static #take(binding: Binding): void {
    binding.scope.#taken.add(binding.text);
    for (const scope of binding.seenFrom ?? []) scope.#taken.add(binding.text);
    binding.isSpelt = true;
    binding.seenFrom = undefined;
  }
}
