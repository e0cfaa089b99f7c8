/**
 * Finds the fixed strings that can be held as JavaScript strings, which are assigned and compared
 * in one step. The choice is made for each holder: a variable, parameter, constant or field, or the
 * components of an array type.
 *
 * A holder qualifies if nothing changes a part of it or refers to it, and if it is only ever given
 * strings: to make one from an array would cost more than to copy the array. All its uses must be in
 * view, so whatever other modules, files or casts can reach stays an array.
 */
import type { Argument, Expression } from "../../check/model/expressions.js";
import { operandsOf } from "../../check/model/operands.js";
import { containerOf, isCharArray, isSlice, staticLength } from "../../check/model/queries.js";
import type { Statement } from "../../check/model/statements.js";
import type { ConstantSymbol, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { ArrayType, Type, TypeUse } from "../../check/model/types.js";
import type { CheckedUnit, Declaration } from "../../check/model/units.js";
import { assertNever } from "../../source/assert-never.js";
import type { Settings } from "../../source/settings.js";
import { sharingOf } from "../types/sharing.js";
import type { EffectAnalysis } from "./effects.js";
import { Mentions } from "./mentions.js";
import type { Usage } from "./usage.js";
import {
  forEachStatement,
  observeExpression,
  observeHead,
  type Observer,
  variableOf,
} from "./walk.js";

export type Holder = TypeUse | ConstantSymbol;

export function holderOf(access: Expression): Holder | undefined {
  if (access.type.kind !== "array") return undefined;
  if (access.kind === "field") return access.field;
  if (access.kind === "index")
    return access.array.type.kind === "array" ? access.array.type.component : undefined;
  if (access.kind !== "name") return undefined;
  const { symbol } = access;
  return symbol.kind === "variable" || symbol.kind === "constant" ? symbol : undefined;
}

function isFixedString(type: Type): type is ArrayType {
  if (type.kind !== "array" || !type.packed || type.schemata) return false;
  return isCharArray(type) && staticLength(type) !== undefined;
}

/** If all holders of a named type qualify, the result also has the denoter of that name. */
export function findHeldStrings(
  checked: CheckedUnit,
  usage: Usage,
  effects: EffectAnalysis,
  settings: Settings,
): ReadonlySet<Holder> {
  return new Search(checked, usage, effects, settings).run();
}

class Search {
  readonly #checked: CheckedUnit;
  readonly #usage: Usage;
  readonly #effects: EffectAnalysis;
  readonly #settings: Settings;
  readonly #holders = new Set<Holder>();
  /** The holders that must be arrays. */
  readonly #arrays = new Set<Holder>();
  /** For each holder, those that must be arrays if it is one. */
  readonly #followers = new Map<Holder, Holder[]>();
  /** Walks types whose values are seen by code that knows only the type. */
  readonly #exposed = new Mentions({
    enter: () => true,
    type: (type) => partsOf(type).forEach((part) => this.#keepArray(part)),
  });

  constructor(checked: CheckedUnit, usage: Usage, effects: EffectAnalysis, settings: Settings) {
    this.#checked = checked;
    this.#usage = usage;
    this.#effects = effects;
    this.#settings = settings;
  }

  run(): Set<Holder> {
    const { unit, imports, declarations, body, finalization } = this.#checked;
    const { routines } = this.#usage;
    const all = [declarations, ...routines.map((routine) => routine.declarations)].flat();
    this.#collect(all);
    if ([...this.#holders].every((holder) => this.#arrays.has(holder))) return new Set();

    for (const { symbol } of imports.flatMap(({ exports }) => exports)) {
      if (symbol.kind === "routine") this.#exposed.heading(symbol);
      else if (symbol.kind === "type" || symbol.kind === "schema") this.#exposed.definition(symbol);
      else if ("type" in symbol) this.#exposed.type(symbol.type);
    }
    for (const declaration of unit.headingDeclarations) this.#exposeDeclared(declaration);
    for (const declaration of all) this.#declaration(declaration);
    for (const routine of routines) this.#statements(routine.body, routine.symbol.result);
    for (const part of [body, finalization]) if (part) this.#statements(part, undefined);
    return this.#solve(all);
  }

  #collect(declarations: readonly Declaration[]): void {
    const add = (holder: Holder, isPossible: boolean): void => {
      if (!isFixedString(holder.type)) return;
      this.#holders.add(holder);
      if (!isPossible) this.#arrays.add(holder);
    };
    // Checked code must know which characters of a variable have no value yet.
    const canStartBlank = (use: TypeUse): boolean => !this.#settings.checked && !use.initial;
    const mentions = new Mentions({
      enter: () => true,
      type: (type) => {
        for (const part of partsOf(type)) add(part, canStartBlank(part));
        if (type.kind === "pointer") add(type.domain, false);
        if (type.kind === "file") add(type.component, false);
        if (this.#needsArrays(type)) this.#exposed.type(type);
      },
      initialized: (type) => this.#exposed.type(type),
    });
    for (const declaration of declarations) {
      mentions.declaration(declaration);
      const { symbol } = declaration;
      if (symbol.kind === "constant")
        add(symbol, !!symbol.definition && symbol.definition.type.kind !== "array");
      if (symbol.kind === "variable") add(symbol, canStartBlank(symbol) && !symbol.isExternal);
      if (symbol.kind !== "routine") continue;
      if (symbol.result) add(symbol.result, false);
      const areCallsKnown = this.#usage.allCallsOf(symbol) !== undefined;
      for (const parameter of symbol.parameters) {
        if (parameter.kind === "variable" && isFixedString(parameter.type))
          add(parameter, areCallsKnown && this.#canBeValue(symbol, parameter));
      }
    }
  }

  #canBeValue(routine: RoutineSymbol, parameter: VariableSymbol): boolean {
    return parameter.role === "valueParameter" || !this.#effects.needsCopy(routine, parameter);
  }

  /** These are made, copied or stored by code that goes by types alone. */
  #needsArrays(type: Type): boolean {
    if (type.kind === "array") return !!type.schemata || !!type.conformant || !!type.isOpen;
    if (type.kind !== "record") return type.kind === "file";
    return !!type.class || !!type.within || !!sharingOf(type, this.#settings);
  }

  #declaration(declaration: Declaration): void {
    const { kind, symbol } = declaration;
    const isExternal = kind === "variable" && (symbol.isExternal || symbol.linkName);
    if (isExternal || kind === "external" || kind === "schema") this.#exposeDeclared(declaration);
    if (kind === "constant") this.#exposed.type(symbol.type);
    const code = kind === "bound" ? declaration.definition : kind === "variable" && symbol.initial;
    if (code) observeExpression(code, this.#observer);
  }

  #exposeDeclared(declaration: Declaration): void {
    this.#exposed.declaration(declaration);
    const { symbol } = declaration;
    if (symbol.kind === "variable" || symbol.kind === "constant") this.#keepArray(symbol);
    if (symbol.kind !== "routine") return;
    for (const parameter of symbol.parameters)
      if (parameter.kind === "variable") this.#keepArray(parameter);
  }

  #statements(body: Statement, result: VariableSymbol | undefined): void {
    forEachStatement(body, (statement) => {
      observeHead(statement, this.#observer);
      if (statement.kind === "return" && statement.result && result)
        this.#convert(statement.result.type, result.type);
      if (statement.kind === "assign") this.#give(statement.source, statement.target);
      if (statement.kind === "read")
        statement.targets.forEach((to) => this.#keepArray(holderOf(to)));
      if (statement.kind === "write") this.#keepArray(holderOf(statement.target));
    });
  }

  readonly #observer: Observer = {
    expression: (expression) => {
      if (!seesThroughTypes(expression)) return;
      this.#exposed.type(expression.type);
      for (const operand of operandsOf(expression)) this.#exposed.type(operand.type);
      if (expression.kind === "substring") this.#expose(expression.string);
    },
    change: (access) => this.#keepWholeOf(access),
    passByReference: (access) => this.#keepWholeOf(access),
    view: ({ operand, type }) => {
      this.#expose(operand);
      this.#exposed.type(type);
    },
    call: (routine, args) => args?.forEach((given, index) => this.#pass(given, routine, index)),
    callRequired: (name, args, row) => {
      if (name === "addr") this.#expose(args[0]);
      const transfers = name === "pack" || name === "unpack";
      args.forEach((argument, index) => {
        this.#exposed.type(argument.type);
        if (transfers || row?.effects.changedArguments.includes(index))
          this.#keepArray(holderOf(argument));
      });
    },
  };

  #give(source: Expression, target: Expression): void {
    this.#convert(source.type, target.type);
    if (source.type.kind === "array") this.#follow(holderOf(target), holderOf(source));
  }

  #pass(argument: Argument, routine: RoutineSymbol, index: number): void {
    const parameter = routine.parameters[index];
    if (argument.kind === "routine" || parameter.kind === "routine") return;
    this.#convert(argument.type, parameter.type);
    if (argument.type.kind !== "array") return;
    const holder = holderOf(argument);
    this.#follow(parameter, holder);
    // An array is passed for nothing, but one would have to be made from a string at every call.
    // A value parameter is mostly given literals, of which its callers would have to make arrays.
    const isPassedOn =
      variableOf(argument)?.role === "valueParameter" && parameter.role === "valueParameter";
    if (parameter.type.kind === "array" && !isPassedOn) this.#follow(holder, parameter);
  }

  /** Two types that are not the same have holders of their own, which might not be held alike. */
  #convert(from: Type, to: Type): void {
    if (from === to || from.kind === "nil") return;
    const isSamePointer =
      from.kind === "pointer" && to.kind === "pointer" && from.domain.type === to.domain.type;
    if (isSamePointer) return;
    for (const type of [from, to])
      if (type.kind === "pointer" || partsOf(type).length > 0) this.#exposed.type(type);
  }

  /** Bytes and addresses may run on into the whole variable. */
  #expose(access: Expression): void {
    for (let part: Expression | undefined = access; part; part = containerOf(part)) {
      this.#keepArray(holderOf(part));
      this.#exposed.type(part.type);
    }
  }

  #keepWholeOf(part: Expression): void {
    const whole = containerOf(part);
    if (whole) this.#keepArray(holderOf(whole));
  }

  #keepArray(holder: Holder | undefined): void {
    if (holder && isFixedString(holder.type)) this.#arrays.add(holder);
  }

  /** The follower must be an array if the leader is. Whatever is no holder is one. */
  #follow(follower: Holder | undefined, leader: Holder | undefined): void {
    if (!follower || !this.#holders.has(follower)) return;
    if (!leader || !this.#holders.has(leader)) this.#arrays.add(follower);
    else if (!this.#followers.get(leader)?.push(follower)) this.#followers.set(leader, [follower]);
  }

  #solve(declarations: readonly Declaration[]): Set<Holder> {
    const arrays = this.#arrays;
    for (const leader of arrays)
      for (const follower of this.#followers.get(leader) ?? []) arrays.add(follower);
    const held = new Set([...this.#holders].filter((holder) => !arrays.has(holder)));

    const types = new Set([...held].map(({ type }) => type));
    for (const { type } of arrays) types.delete(type);
    const exported = new Set(this.#checked.unit.headingDeclarations.map(({ symbol }) => symbol));
    for (const { kind, symbol } of declarations) {
      if (kind === "type" && types.has(symbol.denoter.type) && !exported.has(symbol))
        held.add(symbol.denoter);
    }
    return held;
  }
}

function partsOf(type: Type): TypeUse[] {
  if (type.kind === "array") return [type.component];
  return type.kind === "record" ? [...type.fields.values()] : [];
}

/** Whether the expression may build or take apart a value without going through its holders. */
function seesThroughTypes(expression: Expression): boolean {
  switch (expression.kind) {
    case "cast":
    case "view":
    case "array":
    case "record":
    case "classOperation":
    case "requiredCall":
      return true;
    case "substring":
      return isSlice(expression);
    case "binary":
      return expression.left.type.kind === "record" || expression.left.type.kind === "array";
    case "literal":
    case "name":
    case "withSubject":
    case "field":
    case "index":
    case "dereference":
    case "buffer":
    case "discriminant":
    case "call":
    case "unary":
    case "set":
    case "error":
      return false;
    default:
      return assertNever(expression);
  }
}
