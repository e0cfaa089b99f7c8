/**
 * Which simple variables a call may read or write, the routines that it calls included.
 *
 * Storage is divided into places. Each declared variable is one. So are all fields of one name, and
 * all elements of one kind, in whichever record or array they lie. Only the places that somebody
 * has asked a bit for are followed, so that the sets stay small.
 */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isUntyped } from "../../check/model/queries.js";
import type { LabelSymbol, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { RecordType, Type } from "../../check/model/types.js";
import type { RoutineDeclaration } from "../../check/model/units.js";
import { isStructured } from "../types/representation.js";
import type { SharedBytes } from "./aliasing.js";
import {
  forEachStatement,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
} from "./walk.js";

/** A record type stands for the elements that point to it. A label is written by a jump to it. */
export type Place = VariableSymbol | LabelSymbol | RecordType | string;

/** A set of places, with one bit for each. */
export type Places = bigint;

/** It says that code runs which cannot be seen, or that bytes are reached which may be any variable's. */
export const UNSEEN: Places = 1n;

export interface Touches {
  /** Read or written. */
  used: Places;
  written: Places;
}

interface Direct extends Touches {
  readonly callees: Set<RoutineSymbol>;
}

/** The place of a simple variable, or of the string that an access is a part of. */
export function placeOf(access: Expression): Place | undefined {
  switch (access.kind) {
    case "name":
      return access.symbol.kind === "variable" ? access.symbol : undefined;
    case "field":
      return fieldPlace(access.field.name);
    case "index":
    case "substring": {
      const whole = access.kind === "index" ? access.array : access.string;
      return whole.type.kind === "array" ? elementPlace(whole.type.component.type) : placeOf(whole);
    }
    case "withSubject":
      return placeOf(access.record);
    case "dereference":
      return `^${hostOf(access.type).kind}`;
    default:
      return undefined;
  }
}

function fieldPlace(name: string): Place {
  return `.${name.toLowerCase()}`;
}

function elementPlace(type: Type): Place {
  const domain = type.kind === "pointer" ? type.domain.type : undefined;
  return domain?.kind === "record" ? domain.declared : `[${hostOf(type).kind}`;
}

export class PlaceAnalysis {
  readonly #declarations: ReadonlyMap<RoutineSymbol, RoutineDeclaration>;
  readonly #sharedBytes: SharedBytes;
  readonly #bits = new Map<Place, Places>();
  /** What each activation of a routine has for itself. */
  readonly #owned = new Map<object | undefined, Places>();
  readonly #contents = new Map<Type, Places>();
  readonly #routines = new Map<RoutineSymbol, Touches>();

  constructor(
    declarations: ReadonlyMap<RoutineSymbol, RoutineDeclaration>,
    sharedBytes: SharedBytes,
  ) {
    this.#declarations = declarations;
    this.#sharedBytes = sharedBytes;
  }

  /** Follows a place from now on. All must be named before the first question about a call. */
  follow(place: Place): Places {
    let bit = this.#bits.get(place);
    if (bit === undefined) {
      this.#bits.set(place, (bit = UNSEEN << BigInt(this.#bits.size + 1)));
      if (typeof place !== "string" && place.kind !== "record")
        this.#owned.set(place.owner, (this.#owned.get(place.owner) ?? 0n) | bit);
    }
    return bit;
  }

  /** What a routine does other than through its own parameters. */
  ofCall(routine: RoutineSymbol): Touches {
    if (!this.#routines.has(routine)) this.#solve(routine);
    const touches = { used: 0n, written: 0n };
    this.#absorb(touches, routine);
    return touches;
  }

  /** What the evaluation of arguments may change. */
  writtenBy(args: readonly Expression[]): Places {
    const direct: Direct = { used: 0n, written: 0n, callees: new Set() };
    const observer = this.#observer(direct, undefined);
    for (const argument of args) observeExpression(argument, observer);
    for (const callee of direct.callees) direct.written |= this.ofCall(callee).written;
    return direct.written;
  }

  /** Tells whether that is news. */
  #absorb(caller: Touches, callee: RoutineSymbol): boolean {
    const known = callee.method?.isVirtual ? undefined : this.#routines.get(callee);
    const outside = ~(this.#owned.get(callee) ?? 0n);
    const used = caller.used | ((known?.used ?? UNSEEN) & outside);
    const written = caller.written | ((known?.written ?? UNSEEN) & outside);
    const isNews = used !== caller.used || written !== caller.written;
    [caller.used, caller.written] = [used, written];
    return isNews;
  }

  #solve(first: RoutineSymbol): void {
    const callers = new Map<RoutineSymbol, RoutineSymbol[]>([[first, []]]);
    for (const symbol of callers.keys()) {
      const routine = this.#declarations.get(symbol);
      if (!routine || this.#routines.has(symbol)) continue;
      const direct = this.#direct(routine);
      this.#routines.set(symbol, direct);
      for (const callee of direct.callees)
        if (!callers.get(callee)?.push(symbol)) callers.set(callee, [symbol]);
    }
    const pending = new Set([...callers.keys()].reverse());
    for (const callee of pending) {
      pending.delete(callee);
      for (const caller of callers.get(callee) ?? []) {
        const touches = this.#routines.get(caller);
        if (touches && this.#absorb(touches, callee)) pending.add(caller);
      }
    }
  }

  #direct({ symbol, declarations, body }: RoutineDeclaration): Direct {
    const direct: Direct = { used: 0n, written: 0n, callees: new Set() };
    const observer = this.#observer(direct, symbol);
    for (const declaration of declarations)
      if (declaration.kind === "bound") observeExpression(declaration.definition, observer);
    forEachStatement(body, (statement) => {
      if (statement.kind === "for" || statement.kind === "forIn")
        direct.written |= this.#bits.get(statement.variable) ?? 0n;
      if (statement.kind !== "with") return observeHead(statement, observer);
      // Naming a record reads none of its fields.
      const isSubject = (access: Expression): boolean =>
        isStructured(access.type) && statement.subjects.some(({ record }) => record === access);
      observeHead(statement, {
        ...observer,
        read: (access) => isSubject(access) || observer.read?.(access),
      });
    });
    direct.used |= direct.written;
    return direct;
  }

  #observer(direct: Direct, routine: RoutineSymbol | undefined): Observer {
    const runsUnseen = (): void => {
      direct.written |= UNSEEN;
    };
    return {
      read: (access) => (direct.used |= this.#ofAccess(access, routine)),
      change: (access) => (direct.written |= this.#ofAccess(access, routine)),
      call: (callee) => direct.callees.add(callee),
      goto: (label) => (direct.written |= this.#bits.get(label) ?? 0n),
      hasEffects: ({ outside }) => outside === "unknown" && runsUnseen(),
      view: runsUnseen,
      copy: runsUnseen,
    };
  }

  #ofAccess(access: Expression, routine: RoutineSymbol | undefined): Places {
    const root = wholeVariableOf(access);
    const isFresh = root?.kind === "variable" && root.role === "declared" && root.owner === routine;
    if (isFresh && isStructured(root.type)) return 0n;
    // The argument for an untyped, array or record parameter may be a simple variable in disguise.
    if (root?.kind === "variable" && root.role === "varParameter" && isStructured(root.type))
      if (isUntyped(root.type) || this.#sharedBytes.includesStructures) return UNSEEN;
    if (isStructured(access.type)) return this.#contentsOf(access.type);
    const place = placeOf(access);
    return (place && this.#bits.get(place)) || 0n;
  }

  #contentsOf(type: Type): Places {
    let places = this.#contents.get(type);
    if (places !== undefined) return places;
    const ofPart = (place: Place, part: Type): Places =>
      isStructured(part) ? this.#contentsOf(part) : (this.#bits.get(place) ?? 0n);
    places = 0n;
    if (type.kind === "record")
      for (const field of type.fields.values())
        places |= ofPart(fieldPlace(field.name), field.type);
    else if (type.kind === "array" || type.kind === "file")
      places = ofPart(elementPlace(type.component.type), type.component.type);
    this.#contents.set(type, places);
    return places;
  }
}
