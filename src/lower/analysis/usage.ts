/** How a unit uses its variables and labels, which decides how they are declared. */
import type { Expression } from "../../check/model/expressions.js";
import type { Statement } from "../../check/model/statements.js";
import type { LabelSymbol, Owner, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import type { CheckedUnit, Declaration, RoutineDeclaration } from "../../check/model/units.js";
import {
  childrenOf,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
} from "./walk.js";

interface VariableUsage {
  /** The entire variable is a `var` argument somewhere. */
  isPassedByReference: boolean;
  isChanged: boolean;
  /** Used by a routine other than its owner. */
  isShared: boolean;
  isChangedElsewhere: boolean;
  controlsLoop: boolean;
  isUsedOutsideItsLoops: boolean;
  /** A routine is called inside a loop that it controls. */
  spansCall: boolean;
}

const unused: Readonly<VariableUsage> = {
  isPassedByReference: false,
  isChanged: false,
  isShared: false,
  isChangedElsewhere: false,
  controlsLoop: false,
  isUsedOutsideItsLoops: false,
  spansCall: false,
};

export class Usage {
  /** Every routine with a block, nested ones included. */
  readonly routines: RoutineDeclaration[] = [];
  /** The labels that inner routines go to, by the block that declares them. */
  readonly nonLocalLabels = new Map<Owner | undefined, LabelSymbol[]>();
  /** The types of the records and arrays that are assigned as a whole. */
  readonly assignedTypes = new Set<Type>();
  hasConstructors = false;
  /** Whether any file may be bound to an external one, and so must be closed when it goes. */
  namesFiles: boolean;
  readonly #variables = new Map<VariableSymbol, VariableUsage>();
  readonly #controlling = new Set<VariableSymbol>();
  #owner: Owner;

  constructor({ unit, imports, declarations, body, finalization }: CheckedUnit) {
    this.#owner = unit;
    this.namesFiles = imports.length > 0;
    this.#block(unit, declarations, [body, finalization]);
  }

  of(variable: VariableSymbol): Readonly<VariableUsage> {
    return this.#variables.get(variable) ?? unused;
  }

  #block(
    owner: Owner,
    declarations: readonly Declaration[],
    bodies: readonly (Statement | undefined)[],
  ): void {
    for (const declaration of declarations) {
      if (declaration.kind === "routine") {
        this.routines.push(declaration);
        this.#block(declaration.symbol, declaration.declarations, [declaration.body]);
      } else if (declaration.kind === "external") {
        this.namesFiles = true;
      } else if (declaration.kind === "bound") {
        this.#owner = owner;
        observeExpression(declaration.definition, this.#observer);
        // Bounds are computed where they are declared, so their variables must stay there too.
        observeExpression(declaration.definition, { read: (access) => this.#pin(access) });
      }
    }
    this.#owner = owner;
    for (const body of bodies) if (body) this.#statement(body);
  }

  #statement(statement: Statement): void {
    observeHead(statement, this.#observer);
    if (statement.kind === "assign") this.assignedTypes.add(statement.target.type);
    const variable =
      statement.kind === "for" || statement.kind === "forIn" ? statement.variable : undefined;
    if (variable) {
      this.#controlling.add(variable);
      this.#change(variable).controlsLoop = true;
    }
    for (const child of childrenOf(statement)) this.#statement(child);
    if (variable) this.#controlling.delete(variable);
  }

  readonly #observer: Observer = {
    read: (access) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") this.#use(root);
    },
    change: (access) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") this.#change(root);
    },
    passByReference: (access) => {
      if (access.kind !== "name" || access.symbol.kind !== "variable") return;
      this.#use(access.symbol).isPassedByReference = true;
    },
    callRequired: (name, args) => {
      if (name === "pack" || name === "unpack") this.assignedTypes.add(args[0].type);
      const opens = name === "reset" || name === "rewrite" || name === "extend";
      if (name === "bind" || name === "assign" || (opens && args.length > 1))
        this.namesFiles = true;
    },
    call: () => {
      for (const variable of this.#controlling) this.#use(variable).spansCall = true;
    },
    construct: () => (this.hasConstructors = true),
    goto: (label) => {
      const known = this.nonLocalLabels.get(label.owner) ?? [];
      if (label.owner === this.#owner || known.includes(label)) return;
      this.nonLocalLabels.set(label.owner, [...known, label]);
    },
  };

  #pin(access: Expression): void {
    const root = wholeVariableOf(access);
    if (root?.kind === "variable") this.#use(root).isShared = true;
  }

  #use(variable: VariableSymbol): VariableUsage {
    let usage = this.#variables.get(variable);
    if (!usage) this.#variables.set(variable, (usage = { ...unused }));
    if (variable.owner !== this.#owner) usage.isShared = true;
    if (!this.#controlling.has(variable)) usage.isUsedOutsideItsLoops = true;
    return usage;
  }

  #change(variable: VariableSymbol): VariableUsage {
    const usage = this.#use(variable);
    usage.isChanged = true;
    if (variable.owner !== this.#owner) usage.isChangedElsewhere = true;
    return usage;
  }
}
