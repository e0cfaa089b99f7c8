/** What the lowering knows about the unit, and about the place in it that it has reached. */
import type { Expression } from "../check/model/expressions.js";
import type { Range } from "../check/model/queries.js";
import type { Owner, PascalSymbol, VariableSymbol } from "../check/model/symbols.js";
import type { Type } from "../check/model/types.js";
import type { CheckedUnit, Unit } from "../check/model/units.js";
import type { Settings } from "../source/settings.js";
import type { Span } from "../source/source-file.js";
import { SharedBytes } from "./analysis/aliasing.js";
import { CopiedRecords } from "./analysis/copied.js";
import { EffectAnalysis } from "./analysis/effects.js";
import { findHoisted } from "./analysis/hoisting.js";
import { integersOf, rangeOf } from "./analysis/ranges.js";
import { Usage } from "./analysis/usage.js";
import { Comments } from "./comments.js";
import { Frame } from "./frame.js";
import * as js from "./js/build.js";
import { type Binding, Rank, Scope } from "./js/names.js";
import type { ModuleBindings } from "./module-bindings.js";
import type { RuntimeName } from "./runtime-names.js";
import type { NamedThing } from "./naming.js";
import { exportedVariables, isBoxed } from "./types/boxes.js";

/** Something in the translation that a person should look at. */
export interface Note {
  readonly span: Span;
  readonly kind: "variant-record" | "loop-variable" | "state-loop" | "file-layout";
  readonly message: string;
}

export class Context {
  readonly unit: Unit;
  readonly settings: Settings;
  readonly module: ModuleBindings;
  readonly usage: Usage;
  readonly effects: EffectAnalysis;
  readonly copied: CopiedRecords;
  readonly comments: Comments;
  readonly hoisted: ReadonlySet<NamedThing>;
  readonly notes: Note[] = [];
  readonly moduleFrame: Frame;
  frame: Frame;

  /** Declarations for the top level, to stand before the one being lowered. */
  readonly lifted: js.Statement[] = [];
  /** The code for what has a name of its own: the subject of a `with`, a row, a discriminant. */
  readonly substitutions = new Map<Expression | PascalSymbol, () => js.Expression>();
  /** The capacities of value parameters of type `string`, which are their first lengths. */
  readonly capacities = new Map<VariableSymbol | undefined, () => js.Expression>();
  readonly loopRanges = new Map<PascalSymbol, Range>();
  /** Comments that wait for a routine's block, or for the loop that declares a variable. */
  readonly deferredComments = new Map<PascalSymbol, readonly js.Trivia[]>();
  /** Records and enumerations that have been declared. `var a, b: (x, y)` mentions one twice. */
  readonly declaredTypes = new Set<Type>();
  readonly #shared = new Map<string | object, Binding>();

  constructor(checked: CheckedUnit, settings: Settings, module: ModuleBindings) {
    this.unit = checked.unit;
    this.settings = settings;
    this.module = module;
    this.usage = new Usage(checked);
    this.effects = new EffectAnalysis(this.usage, new SharedBytes(checked, this.usage, settings));
    this.copied = new CopiedRecords(checked, this.usage);
    this.comments = new Comments(checked.sources);
    this.hoisted = findHoisted(this.usage);
    this.frame = this.moduleFrame = new Frame(module.scope, checked.unit);
  }

  get isChecked(): boolean {
    return this.settings.checked;
  }

  /** The standard's errors that are harmless habits of old programs are caught only under `--std`. */
  get isPedantic(): boolean {
    return this.settings.checked && !this.settings.dialect.allows("harmless run-time errors");
  }

  inFrame<T>(frame: Frame, lower: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    const result = lower();
    this.frame = outer;
    return result;
  }

  /** Lowers declarations for the top level. Nothing is left to stand in their place. */
  lift(lower: () => js.Statement[]): [] {
    const statements = this.inFrame(this.moduleFrame, lower);
    this.lifted.push(...statements);
    return [];
  }

  /** Lowers a function or method that is declared in the current frame. */
  inFunction<T>(lower: () => T, owner: Owner = this.frame.owner): T {
    return this.inFrame(new Frame(new Scope(this.frame.scope), owner), lower);
  }

  refer(binding: Binding): js.Expression {
    return js.name(this.frame.scope.refer(binding));
  }

  /** The binding of something declared, here or in an imported module. */
  binding(thing: NamedThing, owner: Owner | undefined, isValue = true): Binding {
    const binding = this.module.bindingOf(thing, owner, isValue);
    if (!binding) throw new Error(`${"name" in thing ? thing.name : "a type"} has no binding`);
    return this.frame.scope.refer(binding);
  }

  nameOf(symbol: PascalSymbol): js.Expression {
    return js.name(this.binding(symbol, symbol.owner));
  }

  declare(symbol: PascalSymbol, text = symbol.name, rank: Rank = Rank.declared): Binding {
    const binding = this.frame.scope.declare(text, rank);
    this.module.bindings.set(symbol, binding);
    return binding;
  }

  /** A generated top-level declaration, made when it is first asked for. */
  shared(key: string | object, text: string, make: (binding: Binding) => js.Statement): Binding {
    let binding = this.#shared.get(key);
    if (!binding) {
      const made = (binding = this.module.scope.declare(text, Rank.generated));
      this.#shared.set(key, made);
      this.lifted.push(this.inFrame(this.moduleFrame, () => make(made)));
    }
    return this.frame.scope.refer(binding);
  }

  runtime(name: RuntimeName): js.Expression {
    return this.refer(this.module.runtime(name, true));
  }

  runtimeType(name: RuntimeName): Binding {
    return this.frame.scope.refer(this.module.runtime(name, false));
  }

  callRuntime(name: RuntimeName, ...args: js.Expression[]): js.Expression {
    return js.call(this.runtime(name), args);
  }

  /** A name that lasts to the end of the current block. */
  temporary(
    text: string,
    rank: Rank = this.frame === this.moduleFrame ? Rank.generated : Rank.temporary,
  ): Binding {
    const binding = this.frame.scope.declare(text, rank);
    binding.previous = this.frame.lastTemporary;
    return (this.frame.lastTemporary = binding);
  }

  inBlock<T>(lower: () => T): T {
    const { lastTemporary } = this.frame;
    const result = lower();
    this.frame.lastTemporary = lastTemporary;
    return result;
  }

  arrow(
    names: readonly string[],
    body: (...parameters: js.Expression[]) => js.Expression,
  ): js.Expression {
    return this.inBlock(() => {
      const parameters = names.map((text) => this.temporary(text, Rank.temporary));
      return js.arrow(parameters, body(...parameters.map((binding) => js.name(binding))));
    });
  }

  accessTo(symbol: VariableSymbol, { file, start, end }: Span): Expression {
    return { kind: "name", file, start, end, symbol, type: symbol.type, value: undefined };
  }

  rangeOf(expression: Expression): Range {
    return rangeOf(expression, this.loopRanges, integersOf(this.settings));
  }

  /** Whether a simple variable is held in a `Ref`. */
  isBoxed(variable: VariableSymbol): boolean {
    return isBoxed(variable, this.usage);
  }

  /** The dialect lets a routine that a loop calls change the loop's variable. */
  mayChangeDuringLoop(variable: VariableSymbol): boolean {
    const { spansCall, isChangedElsewhere } = this.usage.of(variable);
    return spansCall && (isChangedElsewhere || this.isBoxed(variable));
  }

  /** A variable that only ever controls loops is declared by each of them. */
  belongsToLoops(variable: VariableSymbol): boolean {
    const usage = this.usage.of(variable);
    return (
      usage.controlsLoop &&
      !usage.isUsedOutsideItsLoops &&
      !this.mayChangeDuringLoop(variable) &&
      variable.role === "declared" &&
      !this.isBoxed(variable) &&
      !exportedVariables(variable.owner)?.has(variable)
    );
  }
}
