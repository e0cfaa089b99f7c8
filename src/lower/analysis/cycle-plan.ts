/**
 * Plans the start of modules that import each other. Any of them may be loaded first, so none can
 * use another while it loads. A constant, bound or variable that would is put off until all have
 * loaded, and gets a step: a number greater than that of everything that it needs.
 *
 * Invariant: the plan depends on the modules of the cycle alone, and each of them finds the same.
 */
import type { Expression } from "../../check/model/expressions.js";
import type { Statement } from "../../check/model/statements.js";
import type { Owner, PascalSymbol } from "../../check/model/symbols.js";
import type {
  CheckedUnit,
  Declaration,
  RoutineDeclaration,
  Unit,
} from "../../check/model/units.js";
import { Mentions } from "./mentions.js";
import { forEachStatement, hasCalls, observeHead } from "./walk.js";

/** A declaration that makes a value. */
interface Item {
  /** What cannot be missing when it is made. */
  readonly needs: Item[];
  /** The routines that it calls, which may or may not use what they mention. */
  readonly calls: PascalSymbol[];
  usesAnotherModule: boolean;
  /** It calls a routine, or needs something that does. */
  isComputed?: boolean;
  step?: number;
}

function unitOf(owner: Owner | undefined): Unit | undefined {
  return owner?.kind === "routine" ? unitOf(owner.owner) : owner;
}

const plans = new WeakMap<CheckedUnit, CyclePlan>();

/** The plan for the modules of a cycle, given in any order. */
export function planFor(cycle: readonly CheckedUnit[]): CyclePlan {
  const key = ({ unit }: CheckedUnit): string => unit.name.toLowerCase();
  const members = cycle.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
  let plan = plans.get(members[0]);
  if (!plan) plans.set(members[0], (plan = new CyclePlan(members)));
  return plan;
}

export class CyclePlan {
  readonly #members: ReadonlyMap<Unit, CheckedUnit>;
  readonly #items = new Map<PascalSymbol, Item>();
  readonly #routines = new Map<PascalSymbol, RoutineDeclaration>();
  readonly #mentionedIn = new Map<Statement, ReadonlySet<PascalSymbol>>();
  readonly #usedAtStart = new Map<Unit, ReadonlySet<Unit | undefined>>();
  readonly #inProgress = new Set<Item>();
  /** Routines are called only once everything that calls none has been made. */
  #firstCallingStep = 1;

  constructor(members: readonly CheckedUnit[]) {
    this.#members = new Map(members.map((member) => [member.unit, member]));
    const all = members.flatMap(({ declarations }) => this.#collect(declarations));
    for (const { symbol } of all)
      this.#items.set(symbol, { needs: [], calls: [], usesAnotherModule: false });
    const lastBounds = new Map<Owner | undefined, Item>();
    for (const declaration of all) {
      const item = this.#findNeeds(declaration);
      if (declaration.kind !== "bound") continue;
      // Bounds keep their order, since each may change what the next one reads.
      const previous = lastBounds.get(declaration.symbol.owner);
      if (previous) item.needs.push(previous);
      lastBounds.set(declaration.symbol.owner, item);
    }
    for (const item of this.#items.values()) {
      if (!isComputed(item))
        this.#firstCallingStep = Math.max(this.#firstCallingStep, this.#place(item) + 1);
    }
    for (const item of this.#items.values()) this.#place(item);
  }

  get units(): Unit[] {
    return [...this.#members.keys()];
  }

  /** 0 for what can be made while its module loads. */
  stepOf(symbol: PascalSymbol): number {
    return this.#items.get(symbol)?.step ?? 0;
  }

  /** The modules whose variables a module's initialization uses, unless theirs uses its own too. */
  startsAfter(unit: Unit): Unit[] {
    return this.units.filter(
      (other) =>
        this.#members.get(other)?.body &&
        this.#usesAtStart(unit).has(other) &&
        !this.#usesAtStart(other).has(unit),
    );
  }

  /** A routine's constants count too, since they may move to the top level. */
  #collect(declarations: readonly Declaration[]): Declaration[] {
    return declarations.flatMap((declaration) => {
      const { kind, symbol } = declaration;
      if (kind === "routine") {
        this.#routines.set(symbol, declaration);
        return this.#collect(declaration.declarations);
      }
      const makesValue =
        kind === "constant" ||
        ((kind === "variable" || kind === "bound") && symbol.owner?.kind !== "routine");
      return makesValue ? [declaration] : [];
    });
  }

  #findNeeds(declaration: Declaration): Item {
    const { symbol } = declaration;
    const item = this.#items.get(symbol)!;
    const isInCycle = (owner: Owner | undefined): boolean => {
      const unit = unitOf(owner);
      return unit !== undefined && this.#members.has(unit);
    };
    const use = ({ owner }: { readonly owner: Owner | undefined }): void => {
      item.usesAnotherModule ||= isInCycle(owner) && unitOf(owner) !== unitOf(symbol.owner);
    };
    /** Tells whether the symbol is an item, which then stands for all that it mentions. */
    const need = (other: PascalSymbol): boolean => {
      const needed = other === symbol ? undefined : this.#items.get(other);
      if (needed) item.needs.push(needed);
      return needed !== undefined;
    };
    new Mentions({
      enter: (definition) => {
        // The name of a type leaves nothing to run.
        if (definition.kind !== "type") use(definition);
        return isInCycle(definition.owner) && !(definition.kind === "constant" && need(definition));
      },
      value: (value) => {
        use(value);
        if (value.kind === "routine") item.calls.push(value);
        else need(value);
      },
      stopsAtPointers: true,
    }).declaration(declaration);
    if (declaration.kind === "bound" && hasCalls(declaration.definition)) item.isComputed = true;
    return item;
  }

  #place(item: Item): number {
    if (item.step !== undefined) return item.step;
    this.#inProgress.add(item);
    let step = isComputed(item) ? this.#firstCallingStep : Number(item.usesAnotherModule);
    const follow = (needed: Item): void => {
      const before = this.#place(needed);
      if (before > 0) step = Math.max(step, before + 1);
    };
    item.needs.forEach(follow);
    for (const symbol of this.#reachedFrom(item.calls)) {
      const wanted = this.#items.get(symbol);
      // A routine cannot use what waits for its own result, though it may mention it.
      if (wanted && !this.#isWaiting(wanted)) follow(wanted);
    }
    this.#inProgress.delete(item);
    return (item.step = step);
  }

  #isWaiting(item: Item): boolean {
    const unplaced = new Set([item]);
    for (const next of unplaced) {
      if (this.#inProgress.has(next)) return true;
      for (const needed of next.needs) if (needed.step === undefined) unplaced.add(needed);
    }
    return false;
  }

  #usesAtStart(unit: Unit): ReadonlySet<Unit | undefined> {
    let units = this.#usedAtStart.get(unit);
    if (!units) {
      const body = this.#members.get(unit)?.body;
      const reached = [...this.#reachedFrom(body ? this.#mentionsOf(body, []) : [])];
      const variables = reached.filter(({ kind }) => kind === "variable");
      units = new Set([
        unit,
        ...variables.map(({ owner }) => owner).filter((owner) => owner?.kind !== "routine"),
      ]);
      this.#usedAtStart.set(unit, units);
    }
    return units;
  }

  /** The symbols, and all that the routines among them mention, at any depth. */
  #reachedFrom(symbols: Iterable<PascalSymbol>): Set<PascalSymbol> {
    const reached = new Set(symbols);
    for (const symbol of reached) {
      const routine = this.#routines.get(symbol);
      for (const next of routine ? this.#mentionsOf(routine.body, routine.declarations) : [])
        reached.add(next);
    }
    return reached;
  }

  #mentionsOf(body: Statement, declarations: readonly Declaration[]): ReadonlySet<PascalSymbol> {
    const known = this.#mentionedIn.get(body);
    if (known) return known;
    const found = new Set<PascalSymbol>();
    const mentions = new Mentions({ enter: () => true, value: (symbol) => found.add(symbol) });
    const access = (expression: Expression): void => {
      mentions.expression(expression);
      mentions.type(expression.type);
    };
    for (const declaration of declarations) mentions.declaration(declaration);
    forEachStatement(body, (statement) =>
      observeHead(statement, {
        read: access,
        change: access,
        call: (routine) => found.add(routine),
        construct: (type) => mentions.type(type),
      }),
    );
    this.#mentionedIn.set(body, found);
    return found;
  }
}

function isComputed(item: Item): boolean {
  return (item.isComputed ??= item.needs.some(isComputed));
}
