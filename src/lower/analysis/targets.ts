/** What the argument for a simple `var` parameter may be, once parameters are traced back to their callers. */
import type { Argument, Expression } from "../../check/model/expressions.js";
import { containerOf } from "../../check/model/queries.js";
import type { Owner, VariableSymbol } from "../../check/model/symbols.js";
import type { Unit } from "../../check/model/units.js";
import type { Settings } from "../../source/settings.js";
import { sharingOf } from "../types/sharing.js";
import type { SharedBytes } from "./aliasing.js";
import { type Place, placeOf } from "./places.js";
import type { Usage } from "./usage.js";
import { wholeVariableOf, variableOf } from "./walk.js";

/** None if it may be anything. */
export type Targets = ReadonlySet<Place> | undefined;

/** Past this many, a parameter may stand for anything. That keeps the analysis linear. */
const MAX_TARGETS = 256;

export class TargetAnalysis {
  readonly #unit: Unit;
  readonly #usage: Usage;
  readonly #sharedBytes: SharedBytes;
  readonly #settings: Settings;
  /** The arguments of each parameter whose calls are all in view. */
  readonly #given: ReadonlyMap<VariableSymbol, readonly Argument[]>;
  /** It lacks the parameters that may stand for anything. */
  #known: ReadonlyMap<VariableSymbol, Targets> | undefined;

  constructor(
    given: ReadonlyMap<VariableSymbol, readonly Argument[]>,
    unit: Unit,
    usage: Usage,
    sharedBytes: SharedBytes,
    settings: Settings,
  ) {
    this.#given = given;
    this.#unit = unit;
    this.#usage = usage;
    this.#sharedBytes = sharedBytes;
    this.#settings = settings;
  }

  of(access: Expression): Targets {
    const root = wholeVariableOf(access);
    if (root?.kind === "variable" && root.role === "varParameter" && placeOf(access) === root)
      return this.ofParameter(root);
    const place = this.#onlyPlaceOf(access);
    return place === undefined ? undefined : new Set([place]);
  }

  ofParameter(parameter: VariableSymbol): Targets {
    return (this.#known ??= this.#trace()).get(parameter);
  }

  /** Whether a `var` parameter may stand for the variable that an access denotes. */
  mayStandFor(parameter: VariableSymbol, access: Expression): boolean {
    const root = wholeVariableOf(access);
    // An activation's own variables did not exist when its arguments were chosen.
    if (root?.kind === "variable" && root.role !== "varParameter")
      if (liesWithin(root.owner, parameter.owner)) return false;
    return meet(this.ofParameter(parameter), this.of(access));
  }

  mayBeSame(a: Expression, b: Expression): boolean {
    const [first, second] = [variableOf(a), variableOf(b)];
    if (first?.role === "varParameter") return this.mayStandFor(first, b);
    if (second?.role === "varParameter") return this.mayStandFor(second, a);
    return meet(this.of(a), this.of(b));
  }

  /** Carries each argument on to all the parameters that it reaches. */
  #trace(): Map<VariableSymbol, Targets> {
    const known = new Map<VariableSymbol, Set<Place>>();
    const passedOn = new Map<VariableSymbol, VariableSymbol[]>();
    const news: [VariableSymbol, Place | undefined][] = [];
    for (const [parameter, given] of this.#given) {
      known.set(parameter, new Set());
      if (this.#usage.mayBePointedTo(parameter)) news.push([parameter, undefined]);
      for (const place of new Set(given.map((argument) => this.#onlyPlaceOf(argument)))) {
        if (!isParameter(place)) news.push([parameter, place]);
        else if (!this.#given.has(place)) news.push([parameter, undefined]);
        else if (!passedOn.get(place)?.push(parameter)) passedOn.set(place, [parameter]);
      }
    }
    for (let next = news.pop(); next; next = news.pop()) {
      const [parameter, given] = next;
      const targets = known.get(parameter);
      if (!targets || (given && targets.has(given))) continue;
      const place = targets.size < MAX_TARGETS ? given : undefined;
      if (place) targets.add(place);
      else known.delete(parameter);
      for (const other of passedOn.get(parameter) ?? []) news.push([other, place]);
    }
    return known;
  }

  #onlyPlaceOf(argument: Argument): Place | undefined {
    return argument.kind !== "routine" && this.#hasOnePlace(argument)
      ? placeOf(argument)
      : undefined;
  }

  /** Whether every access to this storage has the same place, or goes through a parameter. */
  #hasOnePlace(access: Expression): boolean {
    const root = wholeVariableOf(access);
    if (!root) return false;
    if (root.kind === "variable") {
      const isOurs = root.owner?.kind === "routine" || root.owner === this.#unit;
      if (!isOurs || root.isExternal || this.#usage.mayBePointedTo(root)) return false;
      if (access.kind === "name") return true;
    }
    if (this.#sharedBytes.isUnlimited || this.#settings.dialect.allows("addresses")) return false;
    for (let part = access; ;) {
      if (part.kind === "view" || part.kind === "buffer") return false;
      if (part.kind === "field" && part.field.member) return false;
      const whole = containerOf(part);
      if (!whole) return true;
      const { type } = whole;
      if (type.kind === "record" && sharingOf(type, this.#settings)) return false;
      if (this.#sharedBytes.mayHoldBoth(type, type)) return false;
      part = whole;
    }
  }
}

function isParameter(place: Place | undefined): place is VariableSymbol {
  return typeof place === "object" && place.kind === "variable" && place.role === "varParameter";
}

function meet(a: Targets, b: Targets): boolean {
  if (!a || !b) return true;
  const [fewer, more] = a.size < b.size ? [a, b] : [b, a];
  for (const place of fewer) if (more.has(place)) return true;
  return false;
}

/** Whether a block is another one, or is nested in it. */
export function liesWithin(inner: Owner | undefined, outer: Owner | undefined): boolean {
  return inner === outer || (inner?.kind === "routine" && liesWithin(inner.owner, outer));
}
