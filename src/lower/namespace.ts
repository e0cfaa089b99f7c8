/** The names of the module being written, as seen from the function that the lowering has reached. */
import type { Owner, PascalSymbol } from "../check/model/symbols.js";
import type { Unit } from "../check/model/units.js";
import { Frame } from "./frame.js";
import * as js from "./js/build.js";
import { type Binding, Rank, Scope } from "./js/names.js";
import type { ModuleBindings } from "./module-bindings.js";
import type { NamedThing } from "./naming.js";
import type { RuntimeName } from "./runtime-names.js";

export class Namespace {
  readonly module: ModuleBindings;
  readonly moduleFrame: Frame;
  frame: Frame;
  /** Declarations for the top level, to stand before the one being lowered. */
  readonly lifted: js.Statement[] = [];
  readonly #shared = new Map<string | object, Binding>();

  constructor(module: ModuleBindings, unit: Unit) {
    this.module = module;
    this.frame = this.moduleFrame = new Frame(module.scope, unit);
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
}
