/**
 * Finds the simple `var` parameters that need no box. One that is only read is passed as a value,
 * and one that a procedure changes is returned and assigned by the caller.
 *
 * That is copying in and out, so it is done only where nothing could tell: every call is in view,
 * nothing else reaches the argument while the routine runs, and nobody looks at the argument if the
 * routine is left by a jump or an error.
 */
import type { Argument, Dereference, Expression } from "../../check/model/expressions.js";
import type { Owner, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit, RoutineDeclaration } from "../../check/model/units.js";
import type { Settings } from "../../source/settings.js";
import { hasVaryingBounds } from "../types/bounds.js";
import { isBoolean, isOpenParameter, isStructured } from "../types/representation.js";
import type { SharedBytes } from "./aliasing.js";
import { isAssignedFirst } from "./first-assignment.js";
import { type Place, PlaceAnalysis, placeOf, type Places, UNSEEN } from "./places.js";
import { liesWithin, TargetAnalysis } from "./targets.js";
import type { Usage } from "./usage.js";
import { hasCalls, observeExpression, observePath, variableOf, wholeVariableOf } from "./walk.js";

/** "out" is returned without being passed. */
export type Passing = "in" | "out" | "inOut";

export function findPassing(
  checked: CheckedUnit,
  usage: Usage,
  sharedBytes: SharedBytes,
  settings: Settings,
  needsBox: ReadonlySet<VariableSymbol>,
): ReadonlyMap<VariableSymbol, Passing> {
  // Checked code would trap on copying an undefined variable. A stub may be filled in with any call.
  if (settings.checked || checked.stubs.length > 0) return new Map();
  return new Decision(checked, usage, sharedBytes, settings).passing(needsBox);
}

/** The variables that are passed to some parameter that needs a box. */
export function findLentInBoxes(
  { lenders }: Usage,
  passing: ReadonlyMap<VariableSymbol, Passing>,
): Set<VariableSymbol> {
  return new Set(
    [...lenders].flatMap(([parameter, variables]) =>
      passing.has(parameter) ? [] : [...variables],
    ),
  );
}

export function isReturned(passing: Passing | undefined): boolean {
  return passing === "out" || passing === "inOut";
}

/** One argument of one call, with the places through which it may be reached. */
interface Site {
  readonly routine: RoutineSymbol;
  readonly args: readonly Argument[];
  readonly argument: Expression;
  readonly aliases: Places;
  /** What is read to find the argument. */
  readonly path: readonly Expression[];
  readonly pathAliases: Places;
}

class Decision {
  readonly #usage: Usage;
  readonly #declarations: ReadonlyMap<RoutineSymbol, RoutineDeclaration>;
  readonly #targets: TargetAnalysis;
  readonly #places: PlaceAnalysis;
  readonly #given = new Map<VariableSymbol, Argument[]>();
  /** Whether code may still run, and read what outlives a routine, after an error or `halt`. */
  readonly #isWatched: boolean;
  /** Whether a `try` statement elsewhere may lie between a routine and one nested in it. */
  readonly #mayBeCaughtElsewhere: boolean;
  readonly #changed = new Set<VariableSymbol>();

  constructor(
    { unit, imports }: CheckedUnit,
    usage: Usage,
    sharedBytes: SharedBytes,
    settings: Settings,
  ) {
    this.#usage = usage;
    this.#declarations = new Map(usage.routines.map((routine) => [routine.symbol, routine]));
    this.#targets = new TargetAnalysis(this.#given, unit, usage, sharedBytes, settings);
    this.#places = new PlaceAnalysis(this.#declarations, sharedBytes);
    this.#isWatched =
      unit.kind === "module" || imports.length > 0 || settings.dialect.allows("addresses");
    this.#mayBeCaughtElsewhere =
      usage.mayRunInOuterTry &&
      usage.routines.some(
        ({ symbol }) => symbol.owner?.kind === "routine" && usage.isUsedAsValue(symbol),
      );
    const exported = new Set(unit.headingDeclarations.map(({ symbol }) => symbol));
    for (const { symbol } of usage.routines) {
      const calls = exported.has(symbol) ? undefined : usage.allCallsOf(symbol);
      for (const [index, parameter] of symbol.parameters.entries())
        if (calls && isSimpleReference(parameter))
          this.#given.set(
            parameter,
            calls.map((args) => args[index]),
          );
    }
  }

  passing(needsBox: ReadonlySet<VariableSymbol>): Map<VariableSymbol, Passing> {
    const usage = this.#usage;
    this.#findChanged();
    const sites = new Map<VariableSymbol, (Site | undefined)[]>();
    for (const parameter of this.#given.keys())
      if (!needsBox.has(parameter) && this.#isCandidate(parameter))
        sites.set(parameter, this.#sitesOf(parameter));
    for (const labels of usage.nonLocalLabels.values())
      for (const label of labels) this.#places.follow(label);

    const passing = new Map<VariableSymbol, Passing>();
    for (const [parameter, calls] of sites) {
      const isChanged = this.#changed.has(parameter);
      if (calls.every((site) => site && this.#mayCopy(site, isChanged)))
        passing.set(parameter, isChanged ? "inOut" : "in");
    }
    // A parameter that is passed on in a box may as well come in one.
    const boxed = [...usage.lenders.keys()].filter((parameter) => !passing.has(parameter));
    for (const parameter of boxed)
      for (const lender of usage.lenders.get(parameter) ?? [])
        if (passing.delete(lender)) boxed.push(lender);
    this.#findOutOnly(passing);
    return passing;
  }

  #findChanged(): void {
    const usage = this.#usage;
    const changed = this.#changed;
    for (const parameter of this.#given.keys())
      if (usage.of(parameter).isAssigned) changed.add(parameter);
    for (const parameter of usage.lenders.keys())
      if (!this.#given.has(parameter) && !parameter.protected) changed.add(parameter);
    for (const parameter of changed)
      for (const lender of usage.lenders.get(parameter) ?? [])
        if (this.#given.has(lender)) changed.add(lender);
  }

  /** Routines come before their callers, except for `forward` ones, so one pass finds nearly all. */
  #findOutOnly(passing: Map<VariableSymbol, Passing>): void {
    const needsNoValue = (other: VariableSymbol): boolean => passing.get(other) === "out";
    for (const [variable, kind] of passing) {
      const routine = this.#declarations.get(variable.owner as RoutineSymbol);
      if (kind !== "inOut" || !routine || this.#usage.nonLocalLabels.has(routine.symbol)) continue;
      const { isShared } = this.#usage.of(variable);
      if (isAssignedFirst(routine, { variable, isShared, needsNoValue }))
        passing.set(variable, "out");
    }
  }

  #isCandidate(parameter: VariableSymbol): boolean {
    const usage = this.#usage;
    const routine = parameter.owner as RoutineSymbol;
    const { isReferredTo, controlsLoop } = usage.of(parameter);
    if (isReferredTo || controlsLoop) return false;
    if (isOpenParameter(parameter) || hasVaryingBounds(parameter.type)) return false;
    if (parameter.type.kind === "string" && usage.resizedStrings.size > 0) return false;
    // A finalizer could change the parameter after `return` has taken its value.
    return !this.#changed.has(parameter) || (!routine.result && !usage.blocksWithTry.has(routine));
  }

  #sitesOf(parameter: VariableSymbol): (Site | undefined)[] {
    const routine = parameter.owner as RoutineSymbol;
    const index = routine.parameters.indexOf(parameter);
    return (this.#usage.allCallsOf(routine) ?? []).map((args) => {
      const argument = args[index];
      if (argument.kind === "routine" || argument.type !== parameter.type) return undefined;
      if (!isAssignable(argument) || hasCalls(argument)) return undefined;
      const shared = this.#sharedParametersIn(routine, args);
      const path: Expression[] = [];
      let isPlain = true as boolean;
      observePath(argument, {
        read: (access) => {
          if (access.value === undefined) path.push(access);
        },
        hasEffects: ({ outside }) => (isPlain &&= outside === "none"),
      });
      let pathAliases = 0n;
      for (const access of path) {
        const aliases = isStructured(access.type) ? undefined : this.#aliasesOf(access, shared);
        if (aliases === undefined) return undefined;
        pathAliases |= aliases;
      }
      const aliases = this.#aliasesOf(argument, shared);
      return isPlain && aliases !== undefined
        ? { routine, args, argument, aliases, path, pathAliases }
        : undefined;
    });
  }

  /** The simple `var` parameters of enclosing routines that a call, or one among its arguments, may use. */
  #sharedParametersIn(routine: RoutineSymbol, args: readonly Argument[]): VariableSymbol[] {
    const around = new Set(blocksAround(routine));
    const call = (callee: RoutineSymbol): void =>
      blocksAround(callee).forEach((block) => around.add(block));
    for (const argument of args)
      if (argument.kind !== "routine") observeExpression(argument, { call });
    return [...around]
      .flatMap((block) => (block.kind === "routine" ? block.parameters : []))
      .filter(isSimpleReference)
      .filter((parameter) => this.#usage.of(parameter).isShared);
  }

  /** The places by which another routine may reach this variable. None if it may be any. */
  #aliasesOf(access: Expression, shared: readonly VariableSymbol[]): Places | undefined {
    const places = this.#places;
    const own = placeOf(access);
    // Only a function among the arguments could change it.
    if (own && this.#isPrivate(access)) return places.follow(own);
    const targets = this.#targets.of(access);
    if (!targets || !own) return undefined;
    let aliases = UNSEEN | places.follow(own);
    for (const place of targets) aliases |= places.follow(place);
    for (const parameter of shared)
      if (this.#targets.mayStandFor(parameter, access)) aliases |= places.follow(parameter);
    return aliases;
  }

  /** A routine's own variable that no inner routine uses and no pointer leads to. */
  #isPrivate(access: Expression): boolean {
    const variable = variableOf(access);
    if (!variable || variable.role === "varParameter" || variable.owner?.kind !== "routine")
      return false;
    const { isShared, isReferredTo } = this.#usage.of(variable);
    return !isShared && !isReferredTo && !this.#usage.mayBePointedTo(variable);
  }

  #mayCopy(site: Site, isChanged: boolean): boolean {
    const { routine, args, argument, aliases, path, pathAliases } = site;
    const { used, written } = this.#places.ofCall(routine);
    if ((isChanged ? used | written : written) & aliases) return false;
    if (this.#mayBeChangedByArguments(args, aliases | pathAliases)) return false;
    // The caller finds the variable again to assign it.
    if (isChanged && written & pathAliases) return false;
    for (const [index, other] of args.entries()) {
      const parameter = routine.parameters[index];
      if (other.kind === "routine" || !isSimpleReference(parameter)) continue;
      const isOtherChanged = !this.#given.has(parameter) || this.#changed.has(parameter);
      const meets = (access: Expression): boolean => this.#targets.mayBeSame(access, other);
      if (other !== argument && (isChanged || isOtherChanged) && meets(argument)) return false;
      if (isChanged && isOtherChanged && path.some(meets)) return false;
    }
    if (!isChanged) return true;
    const isBit = argument.kind === "index" && isBoolean(argument.type);
    return !isBit && !this.#isSeenIfInterrupted(site, written);
  }

  #mayBeChangedByArguments(args: readonly Argument[], places: Places): boolean {
    const calls = args.filter((argument) => argument.kind !== "routine").filter(hasCalls);
    if (calls.length === 0) return false;
    // A parameter that is lent to a function may stand for any of the places.
    let lendsParameter = false as boolean;
    for (const call of calls)
      observeExpression(call, {
        change: (access) => (lendsParameter ||= isSimpleReference(wholeVariableOf(access))),
      });
    return lendsParameter || (this.#places.writtenBy(calls) & places) !== 0n;
  }

  /** Whether a change that is never copied out could be missed. `written` has the labels that the call goes to. */
  #isSeenIfInterrupted({ routine, argument }: Site, written: Places): boolean {
    const usage = this.#usage;
    const variable = variableOf(argument);
    const owner = variable?.role === "varParameter" ? undefined : variable?.owner;
    if (owner && this.#isPrivate(argument)) {
      if (!usage.blocksWithTry.has(owner) && !usage.nonLocalLabels.has(owner)) return false;
      if (written & UNSEEN) return true;
    }
    if (usage.hasTry || this.#mayBeCaughtElsewhere) return true;
    const endsWithRoutine = [...(this.#targets.of(argument) ?? [""])].every(isLocalVariable);
    if (!endsWithRoutine && this.#isWatched) return true;
    for (const block of blocksAround(routine)) {
      const labels = usage.nonLocalLabels.get(block) ?? [];
      if (!labels.some((label) => written & this.#places.follow(label))) continue;
      const isLeft = block.kind === "routine" ? owner !== block && liesWithin(owner, block) : true;
      if (!endsWithRoutine || !isLeft) return true;
    }
    return false;
  }
}

/** Only their variables and labels can be reached by name from a routine, or from any that it calls. */
function blocksAround({ owner }: RoutineSymbol): Owner[] {
  if (!owner) return [];
  return owner.kind === "routine" ? [owner, ...blocksAround(owner)] : [owner];
}

function isLocalVariable(place: Place): boolean {
  return typeof place !== "string" && place.kind === "variable" && place.owner?.kind === "routine";
}

function isSimpleReference(
  parameter: RoutineSymbol | VariableSymbol | Dereference | undefined,
): parameter is VariableSymbol {
  return (
    parameter?.kind === "variable" &&
    parameter.role === "varParameter" &&
    !isStructured(parameter.type)
  );
}

/** Whether one JavaScript assignment sets it. A part of a string needs more. */
function isAssignable(access: Expression): boolean {
  if (access.kind === "index") return access.array.type.kind === "array";
  return access.kind === "name" || access.kind === "field" || access.kind === "dereference";
}
