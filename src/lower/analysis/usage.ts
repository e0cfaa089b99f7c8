/** How a unit uses its variables and labels, which decides how they are declared. */
import { isMethod, isRoot, originalOf } from "../../check/model/classes.js";
import { involvesView } from "../../check/byte-paths.js";
import type { Argument, Expression } from "../../check/model/expressions.js";
import { containerOf, isUntyped } from "../../check/model/queries.js";
import type { Statement } from "../../check/model/statements.js";
import type {
  LabelSymbol,
  Owner,
  RoutineSymbol,
  VariableSymbol,
} from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import type { CheckedUnit, Declaration, RoutineDeclaration } from "../../check/model/units.js";
import { Mentions } from "./mentions.js";
import {
  childrenOf,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
} from "./walk.js";
import type { Settings } from "../../source/settings.js";
import { isStubRow } from "../../check/model/stubs.js";

interface VariableUsage {
  /** The entire variable is a `var` argument somewhere. */
  isPassedByReference: boolean;
  /** Something other than a parameter needs a reference to it. */
  isReferredTo: boolean;
  /** Changed other than by being a `var` argument. */
  isAssigned: boolean;
  isChanged: boolean;
  /** Used by a routine other than its owner, or mentioned by a declaration. */
  isShared: boolean;
  isChangedElsewhere: boolean;
  controlsLoop: boolean;
  isUsedOutsideItsLoops: boolean;
  /** A routine is called inside a loop that it controls. */
  spansCall: boolean;
  isChangedInItsLoop: boolean;
  /** `@` is applied to it, or to a part of it. */
  isAddressed: boolean;
  /** It, or a part of it, is a `var` argument somewhere. */
  isLent: boolean;
}

/** The code in the file of externals may do anything with a variable that it supplies. */
const usedElsewhere: Partial<VariableUsage> = {
  isShared: true,
  isChanged: true,
  isChangedElsewhere: true,
  isUsedOutsideItsLoops: true,
};

const unused: Readonly<VariableUsage> = {
  isPassedByReference: false,
  isReferredTo: false,
  isAssigned: false,
  isChanged: false,
  isShared: false,
  isChangedElsewhere: false,
  controlsLoop: false,
  isUsedOutsideItsLoops: false,
  spansCall: false,
  isChangedInItsLoop: false,
  isAddressed: false,
  isLent: false,
};

/** The same for all accesses to one variable or field, or to the components of one. */
export function stringKeyOf(access: Expression): { readonly name?: string } {
  if (access.kind === "name") return access.symbol;
  if (access.kind === "field") return access.field;
  return access.kind === "index" ? stringKeyOf(access.array) : access.type;
}

export class Usage {
  /** Every routine with a block, nested ones included. */
  readonly routines: RoutineDeclaration[] = [];
  /** The labels that inner routines go to, by the block that declares them. */
  readonly nonLocalLabels = new Map<Owner | undefined, LabelSymbol[]>();
  /** The types of the records and arrays that are assigned as a whole. */
  readonly assignedTypes = new Set<Type>();
  /** The strings whose lengths are assigned, by `stringKeyOf`. Each value is only an identity. */
  readonly resizedStrings = new Map<object, object>();
  /** The entire variables that are passed to each `var` parameter. */
  readonly lenders = new Map<VariableSymbol, Set<VariableSymbol>>();
  /** Whether a routine may keep the address of a `var` argument. */
  mayAddressArguments: boolean;
  hasConstructors = false;
  readonly blocksWithTry = new Set<Owner>();
  /** Whether a `try` statement of another unit may be running while one of its routines is. */
  readonly mayRunInOuterTry: boolean;
  /** Whether objects of its classes may be copied, here or in another module. */
  mayCopyObjects: boolean;
  mayHalt: boolean;
  /** A cast is a `var` argument somewhere, so parameters of unrelated types may be one variable. */
  passesViews = false;
  readonly usesRawMemory: boolean;
  readonly measuredTypes: ReadonlySet<Type>;
  readonly hasAddresses: boolean;
  /** Whether any file may be bound to an external one, and so must be closed when it goes. */
  namesFiles: boolean;
  readonly #variables = new Map<VariableSymbol, VariableUsage>();
  readonly #calls = new Map<RoutineSymbol, (readonly Argument[] | undefined)[]>();
  readonly #controlling = new Set<VariableSymbol>();
  /** A bound may be read wherever its type is used, so its variables stay where they are declared. */
  readonly #mentions = new Mentions({
    enter: () => true,
    value: (symbol) => {
      if (symbol.kind === "variable" && symbol.role === "declared")
        this.#use(symbol).isShared = true;
    },
  });
  /** The declarations of the blocks that no stub so far can see. */
  readonly #withoutStub = new Map<Owner, readonly Declaration[]>();
  #owner: Owner;

  constructor(
    { unit, imports, declarations, body, finalization, usesRawMemory, measuredTypes }: CheckedUnit,
    { dialect }: Settings,
  ) {
    this.mayAddressArguments =
      dialect.allows("addresses") && (unit.kind === "module" || imports.length > 0);
    this.mayRunInOuterTry =
      dialect.allows("exceptions") && (unit.kind === "module" || imports.length > 0);
    this.usesRawMemory = usesRawMemory;
    this.measuredTypes = measuredTypes;
    for (const type of measuredTypes) this.assignedTypes.add(type);
    this.hasAddresses = dialect.allows("addresses");
    this.#owner = unit;
    this.namesFiles = imports.length > 0;
    this.mayCopyObjects = this.mayHalt = unit.kind === "module" || imports.length > 0;
    this.#block(unit, declarations, [body, finalization]);
  }

  get hasTry(): boolean {
    return this.blocksWithTry.size > 0;
  }

  of(variable: VariableSymbol): Readonly<VariableUsage> {
    return this.#variables.get(variable) ?? unused;
  }

  /** The arguments of each call in this unit. Nothing, if the routine is also used as a value. */
  allCallsOf(routine: RoutineSymbol): (readonly Argument[])[] | undefined {
    const calls = this.#calls.get(routine);
    return calls?.every((args) => args !== undefined) ? calls : undefined;
  }

  isUsedAsValue(routine: RoutineSymbol): boolean {
    return this.#calls.has(routine) && !this.allCallsOf(routine);
  }

  /** Whether a pointer may lead to the variable, or into it. */
  mayBePointedTo(variable: VariableSymbol): boolean {
    const { isAddressed, isLent } = this.of(variable);
    const isInReach = isLent || variable.owner?.kind === "module";
    return isAddressed || (this.mayAddressArguments && isInReach);
  }

  #block(
    owner: Owner,
    declarations: readonly Declaration[],
    bodies: readonly (Statement | undefined)[],
  ): void {
    this.#withoutStub.set(owner, declarations);
    for (const declaration of declarations) {
      this.#owner = owner;
      this.#mentions.declaration(declaration);
      if (declaration.kind === "routine") {
        this.routines.push(declaration);
        this.#block(declaration.symbol, declaration.declarations, [declaration.body]);
      } else if (declaration.kind === "external") {
        this.namesFiles = this.mayHalt = true;
      } else if (declaration.kind === "variable") {
        // Routines and addresses are the only initial values that are not known.
        const { initial } = declaration.symbol;
        if (initial && initial.value === undefined) observeExpression(initial, this.#observer);
      } else if (declaration.kind === "bound") {
        observeExpression(declaration.definition, this.#observer);
      }
    }
    this.#owner = owner;
    for (const body of bodies) if (body) this.#statement(body);
  }

  #statement(statement: Statement): void {
    observeHead(statement, this.#observer);
    if (statement.kind === "try") this.blocksWithTry.add(this.#owner);
    if (statement.kind === "with")
      for (const { record } of statement.subjects) this.#referToBytes(record);
    if (statement.kind === "assign") this.assignedTypes.add(statement.target.type);
    const variable =
      statement.kind === "for" || statement.kind === "forIn" ? statement.variable : undefined;
    const isNested = !!variable && this.#controlling.has(variable);
    if (variable) {
      this.#controlling.add(variable);
      this.#change(variable).controlsLoop = true;
      this.#use(variable).isChangedInItsLoop ||= isNested;
    }
    for (const child of childrenOf(statement)) this.#statement(child);
    if (variable && !isNested) this.#controlling.delete(variable);
  }

  readonly #observer: Observer = {
    read: (access) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") this.#use(root);
    },
    change: (access, parameter) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") {
        const usage = this.#change(root);
        usage.isChangedInItsLoop ||= this.#controlling.has(root);
        usage.isAssigned ||= !parameter || access.kind !== "name";
      }
      if (access.kind === "index" && access.index.value === 0) this.#resize(access.array);
      this.#referToBytes(access);
    },
    view: ({ operand, type }) => {
      this.#layOut(operand);
      this.assignedTypes.add(type);
    },
    passByReference: (access, parameter) => {
      const root = wholeVariableOf(access);
      if (root?.kind === "variable") this.#use(root).isLent = true;
      this.#referToBytes(access);
      this.passesViews ||= involvesView(access) && !isUntyped(access.type);
      if (access.kind !== "name" || access.symbol.kind !== "variable") return;
      const usage = this.#use(access.symbol);
      usage.isPassedByReference = true;
      if (!parameter) usage.isReferredTo = true;
      else
        this.lenders.set(parameter, (this.lenders.get(parameter) ?? new Set()).add(access.symbol));
    },
    callRequired: (name, args, row) => {
      if (!row) return;
      if (name === "addr") this.#address(args[0]);
      if (isStubRow(row)) {
        this.#openToStub(this.#owner);
        for (const symbol of row.mentioned)
          if (symbol.kind === "routine") this.#observer.call?.(symbol);
      }
      if (name === "setlength") this.#resize(args[0]);
      this.mayHalt ||= name === "halt" || row.effects.outside === "unknown";
      const { effects, params } = row;
      for (const [index, { type }] of args.entries())
        if (effects.changedArguments.includes(index)) this.assignedTypes.add(type);
      // Whatever a routine is told about a file, other than a position in it, may be its name.
      const isAboutFile = args.some(({ type }) => type.kind === "file");
      const isToldMore = args.some(
        ({ type }, i) => type.kind !== "file" && params[i] !== "position",
      );
      this.namesFiles ||= effects.outside === "unknown" || (isAboutFile && isToldMore);
    },
    copy: () => (this.mayCopyObjects = true),
    call: (routine, args) => {
      const calls = this.#calls.get(routine) ?? [];
      this.#calls.set(routine, calls);
      // A method may be called through another that it overrides.
      calls.push(routine.method ? undefined : args);

      // The only method of Root that gives an object is Clone.
      if (isMethod(routine) && isRoot(originalOf(routine).method.class))
        this.mayCopyObjects ||= routine.result?.type.kind === "pointer";
      for (const variable of this.#controlling) this.#use(variable).spansCall = true;
    },
    construct: () => (this.hasConstructors = true),
    goto: (label) => {
      const known = this.nonLocalLabels.get(label.owner) ?? [];
      if (label.owner === this.#owner || known.includes(label)) return;
      this.nonLocalLabels.set(label.owner, [...known, label]);
    },
  };

  /** A layout copies records with their `assign`, and the bytes may run on into the whole variable. */
  #layOut(access: Expression): void {
    for (let part: Expression | undefined = access; part; part = containerOf(part))
      this.assignedTypes.add(part.type);
  }

  #address(access: Expression): void {
    this.#layOut(access);
    const root = wholeVariableOf(access);
    if (root?.kind !== "variable") return;
    this.#change(root).isAddressed = true;
    this.mayAddressArguments ||= root.role === "varParameter";
  }

  #resize(string: Expression): void {
    if (string.type.kind === "string") this.resizedStrings.set(stringKeyOf(string), {});
  }

  /** Whoever fills in a stub may read or change any variable that can be seen from it. */
  #openToStub(owner: Owner | undefined): void {
    const declarations = owner && this.#withoutStub.get(owner);
    if (!declarations) return;
    this.#withoutStub.delete(owner);
    const heading = owner.kind === "routine" ? [...owner.parameters, owner.result] : [];
    for (const symbol of [...heading, ...declarations.map((each) => each.symbol)]) {
      if (symbol?.kind !== "variable") continue;
      const usage = this.#use(symbol);
      usage.isShared = usage.isUsedOutsideItsLoops = true;
      if (!symbol.protected) usage.isChanged = usage.isChangedElsewhere = true;
    }
    if (owner.kind === "routine") this.#openToStub(owner.owner);
  }

  /** The bytes of a simple variable are reached through a reference to it. */
  #referToBytes(access: Expression): void {
    const root = involvesView(access) ? wholeVariableOf(access) : undefined;
    if (root?.kind !== "variable") return;
    const usage = this.#use(root);
    usage.isPassedByReference = usage.isReferredTo = true;
  }

  #use(variable: VariableSymbol): VariableUsage {
    let usage = this.#variables.get(variable);
    if (!usage) this.#variables.set(variable, (usage = { ...unused }));
    if (variable.isExternal) Object.assign(usage, usedElsewhere);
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
