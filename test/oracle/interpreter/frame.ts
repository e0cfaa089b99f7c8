/** The state of a run, and of each activation in it. */
import { type Component, FileVariable } from "./files.js";
import type * as model from "./model.js";
import { TEXT } from "./shapes.js";
import { invalid, unsupported } from "./stops.js";
import type { Value } from "./values.js";
import type { Variable } from "./variables.js";

export class Run {
  /** The first error that `--checked` must catch, and that has a documented meaning without it. */
  lapse: string | undefined;
  ioResult = 0;
  /** The statement that was begun last. */
  statement: model.Statement | undefined;
  /** Named files. Nothing is written to a real disk. */
  readonly disk = new Map<string, Component[]>();
  readonly input = new FileVariable(TEXT);
  readonly output = new FileVariable(TEXT);
  readonly standardError = new FileVariable(TEXT);
  /** Declarations of modules that have not had their turn. Modules in a cycle need some early. */
  readonly pending = new Map<object, () => void>();
  #steps: number;

  constructor(input: string, steps: number) {
    this.#steps = steps;
    this.input.rewrite();
    this.input.writeText(input);
    this.input.reset();
    this.output.rewrite();
    this.standardError.rewrite();
  }

  noteLapse(reason: string): void {
    this.lapse ??= reason;
  }

  step(): void {
    if (--this.#steps < 0) unsupported("a run this long");
  }
}

export interface Closure {
  readonly declaration: model.RoutineDeclaration;
  readonly frame: Frame;
}

type VariableKey = model.VariableSymbol | model.WithSubject;
type ValueKey = model.ConstantSymbol | model.BoundSymbol | model.DiscriminantSymbol;
type Key = VariableKey | ValueKey | model.RoutineSymbol;
type Meaning<K extends Key> = K extends VariableKey
  ? Variable
  : K extends ValueKey
    ? Value
    : Closure;

/** One activation. All units share the outermost frame, which has no routine. */
export class Frame {
  readonly run: Run;
  readonly routine: model.RoutineSymbol | undefined;
  /** What the enclosing handlers have caught. */
  readonly handled: Error[] = [];
  readonly #outer: Frame | undefined;
  readonly #meanings = new Map<Key, unknown>();

  constructor(run: Run, outer?: Frame, routine?: model.RoutineSymbol) {
    this.run = run;
    this.routine = routine;
    this.#outer = outer;
  }

  bind<K extends Key>(key: K, meaning: Meaning<K>): void {
    this.#meanings.set(key, meaning);
  }

  find<K extends Key>(key: K): Meaning<K> {
    if (this.#meanings.has(key)) return this.#meanings.get(key) as Meaning<K>;
    if (this.#outer) return this.#outer.find(key);
    const declare = this.run.pending.get(key);
    if (!declare) invalid(`'${"name" in key ? key.name : "with"}' is used before it exists`);
    declare();
    return this.find(key);
  }

  /** The activation, in view from here, of the block that declares something. */
  of(owner: model.Owner | undefined): Frame {
    return this.routine === owner || !this.#outer ? this : this.#outer.of(owner);
  }
}
