/**
 * Finds the labels that inner procedures can reach by returning the label's name, which each caller
 * passes on. Throwing takes as long as a thousand statements, and an interpreter may leave a routine
 * by `goto` for every statement that it runs.
 *
 * Each call on the way then needs a test. So a label is left to `throw` if there are many such calls,
 * as for an error exit, or if the program can reach it only once.
 */
import type { Statement } from "../../check/model/statements.js";
import type { LabelSymbol, Owner, RoutineSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit } from "../../check/model/units.js";
import { unlike } from "../naming.js";
import { labelName, labelsOn } from "../statements/goto.js";
import type { EffectAnalysis } from "./effects.js";
import { isReturned, type Passing } from "./passing.js";
import type { Usage } from "./usage.js";
import { forEachStatement } from "./walk.js";

/** The mean number of calls of the procedures that lead to a label. */
const MAX_CALLS_EACH = 3;

export class ReturnedJumps {
  /** What is returned for each of the labels. No two are alike. */
  readonly #names = new Map<LabelSymbol, string>();
  readonly #byProcedure = new Map<Owner, LabelSymbol[]>();

  constructor(
    { unit, body }: CheckedUnit,
    usage: Usage,
    effects: EffectAnalysis,
    passing: ReadonlyMap<object, Passing>,
  ) {
    if (usage.nonLocalLabels.size === 0) return;
    const bodies = new Map<Owner | undefined, Statement | undefined>(
      usage.routines.map((routine) => [routine.symbol, routine.body]),
    );
    if (unit.kind === "program") bodies.set(unit, body);
    const leavers = new Map<LabelSymbol, RoutineSymbol[]>();
    for (const { symbol } of usage.routines) {
      for (const label of effects.ofRoutine(symbol).jumps)
        if (label.owner !== symbol && !leavers.get(label)?.push(symbol))
          leavers.set(label, [symbol]);
    }
    const canReturn = (routine: RoutineSymbol): boolean =>
      !routine.result &&
      !usage.blocksWithTry.has(routine) &&
      !routine.parameters.some((parameter) => isReturned(passing.get(parameter)));
    const taken = new Set<string>();
    for (const [label, routines] of leavers) {
      const { owner } = label;
      const calls = routines.reduce(
        (sum, each) => sum + (usage.allCallsOf(each)?.length ?? Infinity),
        0,
      );
      if (calls > MAX_CALLS_EACH * routines.length || !routines.every(canReturn)) continue;
      if (!owner || usage.blocksWithTry.has(owner)) continue;
      const rest = statementsFrom(label, bodies.get(owner));
      if (
        owner.kind === "routine" ? rest.length === 0 : !rest.some((each) => mayJump(each, effects))
      )
        continue;
      const name = unlike(labelName(label), (text) => taken.has(text));
      taken.add(name);
      this.#names.set(label, name);
      for (const routine of routines) this.#byProcedure.set(routine, [...this.of(routine), label]);
    }
  }

  nameOf(label: LabelSymbol): string | undefined {
    return this.#names.get(label);
  }

  /** The labels whose names a procedure may return. */
  of(procedure: Owner): readonly LabelSymbol[] {
    return this.#byProcedure.get(procedure) ?? [];
  }
}

/** None, unless the label marks one of the block's outermost statements. */
function statementsFrom(label: LabelSymbol, body: Statement | undefined): readonly Statement[] {
  const statements = body?.kind === "compound" ? body.statements : [];
  const at = statements.findIndex((statement) => labelsOn(statement).includes(label));
  return at < 0 ? [] : statements.slice(at);
}

function mayJump(statement: Statement, effects: EffectAnalysis): boolean {
  let hasGoto = false as boolean;
  forEachStatement(statement, ({ kind }) => (hasGoto ||= kind === "goto"));
  return hasGoto || effects.ofStatement(statement).jumps.size > 0;
}
