/**
 * What running a statement or routine may change, calls included. The answers err towards "it may",
 * and let the lowering leave out copies and temporaries that nobody could observe.
 */
import type { Expression, Dereference } from "../../check/model/expressions.js";
import type { Statement } from "../../check/model/statements.js";
import type {
  LabelSymbol,
  Owner,
  RoutineSymbol,
  VariableSymbol,
} from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import type { RoutineDeclaration } from "../../check/model/units.js";
import { isStructured } from "../types/representation.js";
import { overlap, type SharedBytes } from "./aliasing.js";
import type { Usage } from "./usage.js";
import {
  forEachStatement,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
} from "./walk.js";

/** Past this many changed variables they are no longer listed, which keeps the analysis linear. */
const MAX_LISTED = 64;

export class Effects {
  readonly variables = new Set<VariableSymbol>();
  /** The types of the changed variables that were made by `new`. */
  readonly dynamicTypes = new Set<Type>();
  /** Labels that called routines go to. */
  readonly jumps = new Set<LabelSymbol>();
  /** Uses files or other state outside the program, or stops the program. */
  isVisible = false;
  /** Anything that another routine could reach may be changed. */
  isUnbounded = false;

  get #size(): number {
    const flags = Number(this.isVisible) + Number(this.isUnbounded);
    return this.variables.size + this.dynamicTypes.size + this.jumps.size + flags;
  }

  /** Adds what a call does to all but the callee's own variables. Tells whether that is news. */
  absorb(callee: RoutineSymbol, effects: Effects): boolean {
    const before = this.#size;
    this.isVisible ||= effects.isVisible;
    this.isUnbounded ||=
      effects.isUnbounded || effects.variables.size + effects.dynamicTypes.size > MAX_LISTED;
    for (const label of effects.jumps) if (label.owner !== callee) this.jumps.add(label);
    if (!this.isUnbounded) {
      for (const variable of effects.variables) {
        if (variable.owner !== callee) this.variables.add(variable);
      }
      for (const type of effects.dynamicTypes) this.dynamicTypes.add(type);
    }
    return this.#size !== before;
  }
}

export class EffectAnalysis {
  readonly #usage: Usage;
  readonly #sharedBytes: SharedBytes;
  readonly #routines = new Map<RoutineSymbol, Effects>();
  #declarations: Map<RoutineSymbol, RoutineDeclaration> | undefined;

  #hasMethods: boolean | undefined;

  constructor(usage: Usage, sharedBytes: SharedBytes) {
    this.#usage = usage;
    this.#sharedBytes = sharedBytes;
  }

  ofRoutine(routine: RoutineSymbol): Effects {
    if (!this.#routines.has(routine)) this.#solve(routine);
    return this.#routines.get(routine) ?? this.#unknown();
  }

  /** A call of a virtual method may run any that overrides it, in any module. */
  ofCall(callee: RoutineSymbol): Effects {
    return callee.method?.isVirtual ? this.#unknown() : this.ofRoutine(callee);
  }

  /** What has no block here may call a virtual method that has, and that may go to a label of the unit. */
  #unknown(): Effects {
    const effects = unknownEffects();
    this.#hasMethods ??= this.#usage.routines.some(({ symbol }) => symbol.method?.isVirtual);
    for (const [owner, labels] of this.#hasMethods ? this.#usage.nonLocalLabels : [])
      if (owner?.kind !== "routine") for (const label of labels) effects.jumps.add(label);
    return effects;
  }

  ofStatement(statement: Statement): Effects {
    return this.#closed(directEffects(undefined, statement, []));
  }

  ofExpressions(expressions: readonly Expression[]): Effects {
    return this.#closed(directEffects(undefined, undefined, expressions));
  }

  /** Whether the value of an expression in `owner`'s block may differ after these effects. */
  mayChange(effects: Effects, expression: Expression, owner: Owner): boolean {
    let changes = false;
    observeExpression(expression, {
      read: (access) => (changes ||= this.mayChangeContents(effects, access, owner)),
      call: () => (changes = true),
      hasEffects: (effects) => (changes ||= effects.outside !== "none"),
    });
    return changes;
  }

  /** Whether a routine could tell a structured value parameter from a reference to its argument. */
  needsCopy(routine: RoutineSymbol, parameter: VariableSymbol): boolean {
    if (this.#usage.of(parameter).isChanged) return true;
    return this.#mayChangeAlias(this.ofRoutine(routine), parameter.type, routine);
  }

  /** Whether the variable that an access denotes now may hold something else after these effects. */
  mayChangeContents(effects: Effects, access: Expression, owner: Owner): boolean {
    const root = wholeVariableOf(access);
    if (!root || access.kind === "discriminant") return false;
    if (root.kind === "dereference" || root.role === "varParameter") {
      return this.#mayChangeAlias(effects, root.type, owner);
    }
    if (effects.variables.has(root)) return true;
    if (this.#usage.mayBePointedTo(root) && mayChangeThroughPointer(effects)) return true;
    if (root.owner === owner && owner.kind !== "module") {
      return effects.isUnbounded && this.#usage.of(root).isChangedElsewhere;
    }
    if (effects.isUnbounded) return true;
    return [...effects.variables].some(
      (variable) => variable.role === "varParameter" && this.#mayAlias(root, variable.type),
    );
  }

  /** Whether the effects may reach a variable of this type that came from outside `owner`. */
  #mayChangeAlias(effects: Effects, type: Type, owner: Owner): boolean {
    if (effects.isUnbounded) return true;
    for (const changed of effects.dynamicTypes) if (this.#overlap(changed, type)) return true;
    for (const variable of effects.variables) {
      const isPrivate =
        variable.owner === owner &&
        variable.role !== "varParameter" &&
        !this.#usage.mayBePointedTo(variable);
      if (!isPrivate && this.#mayAlias(variable, type)) return true;
    }
    return false;
  }

  #mayAlias(variable: VariableSymbol, type: Type): boolean {
    const canBeReferredTo =
      variable.role === "varParameter" ||
      variable.owner?.kind === "module" ||
      isStructured(variable.type) ||
      variable.type.kind === "string" ||
      this.#usage.of(variable).isPassedByReference;
    if (!canBeReferredTo) return false;
    if (this.#overlap(variable.type, type)) return true;
    return variable.role === "varParameter" && this.#sharedBytes.mayHoldBoth(variable.type, type);
  }

  #overlap(a: Type, b: Type): boolean {
    const { isUnlimited, includesStructures } = this.#sharedBytes;
    if (includesStructures || overlap(a, b)) return true;
    return isUnlimited && !(isStructured(a) && isStructured(b));
  }

  #closed({ effects, callees }: Direct): Effects {
    for (const callee of callees) effects.absorb(callee, this.ofCall(callee));
    return effects;
  }

  /** Works out the effects of a routine, and of those that it calls that are not yet known. */
  #solve(first: RoutineSymbol): void {
    const known = this.#routines;
    const declared = (this.#declarations ??= new Map(
      this.#usage.routines.map((routine) => [routine.symbol, routine]),
    ));
    const callers = new Map<RoutineSymbol, RoutineSymbol[]>([[first, []]]);
    for (const symbol of callers.keys()) {
      const routine = declared.get(symbol);
      if (!routine || known.has(symbol)) continue;
      const bounds = routine.declarations.flatMap((item) =>
        item.kind === "bound" ? item.definition : [],
      );
      const { effects, callees } = directEffects(symbol, routine.body, bounds);
      known.set(symbol, effects);
      for (const callee of callees) {
        if (!callers.get(callee)?.push(symbol)) callers.set(callee, [symbol]);
      }
    }
    const pending = new Set([...callers.keys()].reverse());
    for (const callee of pending) {
      pending.delete(callee);
      const effects = (callee.method?.isVirtual ? undefined : known.get(callee)) ?? this.#unknown();
      for (const caller of callers.get(callee) ?? []) {
        if (known.get(caller)?.absorb(callee, effects)) pending.add(caller);
      }
    }
  }
}

/** A pointer that was cast may lead to an array of another length, so only the components tell. */
function changedPartOf({ type }: Dereference): Type {
  return type.kind === "array" ? type.component.type : type;
}

/** A `var` parameter may stand for whatever a pointer leads to. */
function mayChangeThroughPointer({ isUnbounded, dynamicTypes, variables }: Effects): boolean {
  return (
    isUnbounded ||
    dynamicTypes.size > 0 ||
    [...variables].some(({ role }) => role === "varParameter")
  );
}

/** Those of a routine that is imported, external or a parameter. */
function unknownEffects(): Effects {
  const effects = new Effects();
  effects.isUnbounded = effects.isVisible = true;
  return effects;
}

interface Direct {
  readonly effects: Effects;
  readonly callees: ReadonlySet<RoutineSymbol>;
}

/** With a `routine`, its own gotos out of it count as jumps. */
function directEffects(
  routine: RoutineSymbol | undefined,
  body: Statement | undefined,
  expressions: readonly Expression[],
): Direct {
  const effects = new Effects();
  const callees = new Set<RoutineSymbol>();
  const observer: Observer = {
    change: (access) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") effects.variables.add(root);
      else if (root) effects.dynamicTypes.add(changedPartOf(root));
    },
    call: (callee) => callees.add(callee),
    hasEffects: ({ outside }) => {
      effects.isVisible ||= outside !== "none";
      effects.isUnbounded ||= outside === "unknown";
    },
    goto: (label) => {
      if (routine && label.owner !== routine) effects.jumps.add(label);
    },
  };
  for (const expression of expressions) observeExpression(expression, observer);
  if (body) {
    forEachStatement(body, (statement) => {
      observeHead(statement, observer);
      if (statement.kind === "for" || statement.kind === "forIn") {
        effects.variables.add(statement.variable);
      }
    });
  }
  return { effects, callees };
}
