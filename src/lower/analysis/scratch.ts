/**
 * Finds the local records in shared bytes that all calls of their routine can have in common, since
 * no second call can start while one uses the record. Routines that convert between types through
 * such a record are small and hot, and making the record would take most of their time.
 */
import type { Statement } from "../../check/model/statements.js";
import type { RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { RoutineDeclaration } from "../../check/model/units.js";
import type { Settings } from "../../source/settings.js";
import { sharingOf } from "../types/sharing.js";
import type { Usage } from "./usage.js";
import {
  forEachStatement,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
} from "./walk.js";

/** A larger record takes longer to clear than to make. */
const MAX_SIZE = 256;

export interface Scratch {
  /** The first of the routine's outermost statements that uses it. */
  readonly firstUse: Statement;
  readonly size: number;
}

export function findScratchRecords(usage: Usage, settings: Settings): Map<VariableSymbol, Scratch> {
  const found = new Map<VariableSymbol, Scratch>();
  let calls: CallGraph | undefined;
  for (const routine of usage.routines) {
    const { statements } = routine.body;
    for (const { symbol } of routine.declarations) {
      if (symbol.kind !== "variable" || symbol.owner !== routine.symbol) continue;
      const size = sizeIfSuitable(symbol, usage, settings);
      if (size === undefined || statements.some(({ kind }) => kind === "labelled")) continue;
      const uses = statements.map((statement) => mentions(statement, symbol));
      const span = statements.slice(uses.indexOf(true), uses.lastIndexOf(true) + 1);
      calls ??= new CallGraph(usage.routines);
      if (span.length > 0 && !calls.mayLeadTo(span, routine.symbol))
        found.set(symbol, { firstUse: span[0], size });
    }
  }
  return found;
}

function sizeIfSuitable(
  variable: VariableSymbol,
  usage: Usage,
  settings: Settings,
): number | undefined {
  const { type, initial } = variable;
  if (type.kind !== "record" || !type.variantPart || type.schemata || initial) return undefined;
  if (settings.checked || usage.of(variable).isShared || usage.mayBePointedTo(variable))
    return undefined;
  const sharing = sharingOf(type, settings);
  return sharing?.isWhole && sharing.layout.size <= MAX_SIZE ? sharing.layout.size : undefined;
}

function observe(statement: Statement, observer: Observer): void {
  forEachStatement(statement, (inner) => observeHead(inner, observer));
}

function mentions(statement: Statement, variable: VariableSymbol): boolean {
  let isFound = false as boolean;
  const note: Observer["read"] = (access) => (isFound ||= wholeVariableOf(access) === variable);
  observe(statement, { read: note, change: note });
  return isFound;
}

/** Stands for code that is not in view, and so may call anything. */
const UNKNOWN = Symbol("unknown");
type Callee = RoutineSymbol | typeof UNKNOWN;

class CallGraph {
  readonly #declarations: ReadonlyMap<RoutineSymbol, RoutineDeclaration>;
  readonly #callees = new Map<RoutineSymbol, ReadonlySet<Callee>>();

  constructor(routines: readonly RoutineDeclaration[]) {
    this.#declarations = new Map(routines.map((routine) => [routine.symbol, routine]));
  }

  mayLeadTo(statements: readonly Statement[], target: RoutineSymbol): boolean {
    const reached = calleesIn((observer) => statements.forEach((each) => observe(each, observer)));
    for (const callee of reached) {
      if (callee === UNKNOWN || callee === target) return true;
      for (const next of this.#calleesOf(callee)) reached.add(next);
    }
    return false;
  }

  #calleesOf(routine: RoutineSymbol): ReadonlySet<Callee> {
    const declaration = this.#declarations.get(routine);
    if (!declaration || routine.method) return new Set([UNKNOWN]);
    let callees = this.#callees.get(routine);
    if (!callees) {
      callees = calleesIn((observer) => {
        for (const item of declaration.declarations)
          if (item.kind === "bound") observeExpression(item.definition, observer);
        observe(declaration.body, observer);
      });
      this.#callees.set(routine, callees);
    }
    return callees;
  }
}

function calleesIn(walk: (observer: Observer) => void): Set<Callee> {
  const callees = new Set<Callee>();
  walk({
    call: (callee) => callees.add(callee),
    hasEffects: ({ outside }) => outside === "unknown" && callees.add(UNKNOWN),
  });
  return callees;
}
