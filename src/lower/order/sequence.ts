/**
 * The one mechanism for the order of evaluation.
 *
 * Invariant: each operand, index and target is evaluated exactly once, from left to right. A
 * construct hands its operands to a `Sequence` in that order, and lowers those that it gets back.
 * In them every call, and every read of something that a call beside it may change, has become a
 * step (see placement.ts). Operands with no call among them come back as they are. A call can be
 * lowered in no other way.
 */
import type {
  Argument,
  ClassOperation,
  Expression,
  RequiredCall,
} from "../../check/model/expressions.js";
import { containerOf, isCharArray, isSlice, isUntyped } from "../../check/model/queries.js";
import type { RoutineSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import { assertNever } from "../../source/assert-never.js";
import type { Effects } from "../analysis/effects.js";
import { hasCalls, hasEffects } from "../analysis/walk.js";
import { lowerClassOperation } from "../classes/calls.js";
import type { Context } from "../context.js";
import { lowerObject } from "../expressions/access.js";
import { lowerFunctionCall } from "../expressions/calls.js";
import { lowerAs } from "../expressions/conversion.js";
import { isLogical, lowerExpression } from "../expressions/expression.js";
import { lowerRequiredFunction } from "../expressions/required.js";
import { lowerString } from "../expressions/strings.js";
import type * as js from "../js/build.js";
import { capitalized } from "../naming.js";
import { copyOf } from "../types/copying.js";
import { fixedStringOf, heldString, isHeld } from "../types/fixed-strings.js";
import { isOpen, isStructured } from "../types/representation.js";
import { mapOperands } from "./operands.js";
import { standIn } from "./stand-in.js";
import { type NamedStep, type Position, Steps } from "./steps.js";

const STRING: Type = { kind: "string", capacity: undefined };

/** The operands of one call or statement, if there is a call among them. */
interface Neighbours {
  readonly operands: readonly Expression[];
  effects?: Effects;
}

export class Sequence {
  readonly #cx: Context;
  readonly #steps: Steps;
  #neighbours: Neighbours | undefined;
  /** Arrays and records that were taken as values, and whose contents nothing has read yet. */
  readonly #uncopied: { readonly step: NamedStep; readonly access: Expression }[] = [];
  readonly #copied = new Set<NamedStep>();
  /** The construct reads a variable after all its operands, and one of those may change it. */
  #readsChangedVariable = false;

  constructor(operands: readonly (Argument | undefined)[], cx: Context) {
    this.#cx = cx;
    this.#steps = new Steps(cx);
    this.#neighbours = neighboursAmong(operands);
  }

  /** The value that the expression has when its turn comes. */
  value(expression: Expression, name?: string): Expression {
    if (!this.#neighbours || expression.value !== undefined) return expression;
    switch (expression.kind) {
      case "literal":
      case "error":
        return expression;
      case "name":
      case "withSubject":
      case "field":
      case "index":
      case "substring":
      case "dereference":
      case "buffer":
      case "view":
        return this.#read(this.target(expression), expression, name);
      case "discriminant":
        return { ...expression, of: this.target(expression.of) };
      case "call": {
        const { routine, arguments: args } = expression;
        return this.#call(expression, name, () =>
          lowerFunctionCall({ ...expression, arguments: this.arguments(routine, args) }, this.#cx),
        );
      }
      case "classOperation":
        return this.#classOperation(expression, name);
      case "requiredCall":
        return this.#requiredCall(expression, name);
      case "binary":
        if (isLogical(expression)) return this.#logical(expression, name);
        return this.#operation(name, () => mapOperands(expression, (part) => this.value(part)));
      case "unary":
      case "cast":
      case "set":
      case "array":
      case "record":
        return this.#operation(name, () => mapOperands(expression, (part) => this.value(part)));
      default:
        return assertNever(expression);
    }
  }

  /** A value that is about to be written out. An array of char is then kept as a string. */
  text(expression: Expression): Expression {
    const count = this.#uncopied.length;
    const value = this.value(expression);
    if (this.#uncopied.length === count || !isCharArray(value.type)) return value;
    this.#uncopied.length = count;
    const source = standIn(value, STRING, () => lowerString(value, this.#cx));
    return this.#stepFor(source, "text").operand;
  }

  /** The variable that an access denotes when its turn comes. Its contents are not to be read. */
  target(access: Expression): Expression {
    if (!this.#neighbours) return access;
    switch (access.kind) {
      case "name":
      case "withSubject":
        return access;
      case "field":
        return { ...access, record: this.target(access.record) };
      case "index": {
        const array = this.target(access.array);
        const index = this.value(access.index, "index");
        if (this.#liesInMovedBuffer(access)) this.#steps.saveLastCall();
        return { ...access, array, index };
      }
      case "substring": {
        const string = this.target(access.string);
        const low = this.value(access.low, "first");
        return { ...access, string, low, high: this.value(access.high, "last") };
      }
      case "view":
        return { ...access, operand: this.target(access.operand) };
      case "buffer":
        if (isStructured(access.type)) this.willRead(access);
        return { ...access, fileVariable: this.target(access.fileVariable) };
      case "dereference": {
        const pointer = this.value(this.#cx.frame.pointerOf(access), "pointer");
        if (isOpen(access)) this.#cx.frame.pinPointer(access, pointer);
        return { ...access, pointer };
      }
      default:
        return this.value(access);
    }
  }

  /** Like `target`, for a variable that the construct reads once all its operands have run. */
  variable(access: Expression): Expression {
    this.willRead(access);
    return this.target(access);
  }

  willRead(access: Expression): void {
    this.#readsChangedVariable ||= this.#mayChange(access);
  }

  /** The variable that an access denotes, and the value that it has at that moment. */
  updated(access: Expression): { target: Expression; old: Expression } {
    const target = this.target(access);
    return { target, old: this.#read(target, access) };
  }

  arguments({ parameters }: RoutineSymbol, args: readonly Argument[]): Argument[] {
    return args.map((argument, index) => {
      const parameter = parameters[index];
      if (argument.kind === "routine" || parameter.kind === "routine") return argument;
      // Nothing beside it changes an argument that is passed without a box.
      if (this.#cx.passing.has(parameter)) return argument;
      if (parameter.role === "varParameter" && isHeld(argument, this.#cx))
        return this.variable(argument);
      return parameter.role === "varParameter" || isSlice(argument)
        ? this.target(argument)
        : this.value(argument, parameter.name);
    });
  }

  requiredArguments(call: Pick<RequiredCall, "name" | "row" | "arguments">): Expression[] {
    const { changedArguments } = call.row.effects;
    return call.arguments.map((argument, index) => {
      if (argument.type.kind === "file" || call.name === "addr") return this.target(argument);
      return changedArguments.includes(index) || isUntyped(argument.type)
        ? this.variable(argument)
        : this.value(argument);
    });
  }

  /** Saves an operand that this sequence gave, so that later statements cannot change it. */
  keep(operand: Expression, name: string): Expression {
    if (operand.value !== undefined) return operand;
    const known = this.#steps.stepOf(operand);
    const step = known ?? this.#stepFor(operand, name);
    step.mustBeSaved = true;
    step.name = name;
    return known ? operand : step.operand;
  }

  /** Finishes code that the statement runs once, before anything else and in this order. */
  finishAll(
    parts: readonly js.Expression[],
    position: Position = "statement",
  ): readonly js.Expression[] {
    if (this.#readsChangedVariable) this.#steps.saveLastCall();
    return this.#steps.place(parts, position);
  }

  finish(code: js.Expression, position: Position = "statement"): js.Expression {
    return this.finishAll([code], position)[0];
  }

  /** Makes all calls before the statement. These operands can then be used anywhere in it. */
  settle(...operands: Expression[]): void {
    const holes = this.#steps.holesIn(operands);
    // Whatever can be used twice can be used any number of times.
    this.#steps.place([...holes, ...holes], "statement");
  }

  #mayChange(access: Expression): boolean {
    const neighbours = this.#neighbours;
    if (!neighbours) return false;
    const { effects, frame } = this.#cx;
    neighbours.effects ??= effects.ofExpressions(neighbours.operands);
    return effects.mayChangeContents(neighbours.effects, access, frame.owner);
  }

  /** A file that is moved may take another object for its buffer, so that is looked up after the calls. */
  #liesInMovedBuffer(access: Expression): boolean {
    const whole = containerOf(access);
    return whole
      ? this.#liesInMovedBuffer(whole)
      : access.kind === "buffer" && this.#mayChange(access);
  }

  #stepFor(source: Expression, name: string): NamedStep {
    return this.#steps.add(source, lowerExpression(source, this.#cx), false, name);
  }

  #read(placed: Expression, access: Expression, name = nameForOld(access)): Expression {
    if (!this.#mayChange(access)) return placed;
    // JavaScript would read a string before the position in it.
    const cx = this.#cx;
    const isString = (whole: Expression): boolean =>
      whole.type.kind !== "array" || isHeld(whole, cx);
    if (placed.kind === "index" && isString(placed.array))
      return { ...placed, array: this.#read(placed.array, access, "text") };
    if (placed.kind === "substring" && isString(placed.string))
      return { ...placed, string: this.#read(placed.string, access, "text") };
    if (!isStructured(placed.type)) return this.#stepFor(placed, name).operand;
    const held = heldString(placed, cx);
    if (held) return this.#readHeld(placed, held, name);
    const code = cx.isChecked ? lowerAs(placed, placed.type, cx) : lowerObject(placed, cx, "use");
    const step = this.#steps.add(placed, code, false, name);
    this.#uncopied.push({ step, access });
    return step.operand;
  }

  /** A fixed string that is held as a JavaScript string cannot change once it has been read. */
  #readHeld(placed: Expression, held: js.Expression, name: string): Expression {
    const cx = this.#cx;
    const step = this.#steps.add(
      standIn(placed, STRING, () => held),
      held,
      false,
      name,
    );
    return this.#steps.operandFor(step, (text) => ({
      ...standIn(placed, placed.type, () => fixedStringOf(text(), undefined, cx)),
      text,
    }));
  }

  /** An operation that reads the contents of arrays or records is a step, so that it does so in turn. */
  #operation(name: string | undefined, rebuild: () => Expression, isStep = false): Expression {
    const count = this.#uncopied.length;
    const rebuilt = rebuild();
    if (this.#uncopied.length === count && !isStep) return rebuilt;
    this.#uncopied.length = count;
    return this.#stepFor(rebuilt, name ?? "value").operand;
  }

  /** The right operand may be skipped, so `and` and `or` are one step and order their own operands. */
  #logical(operation: Expression, name = "condition"): Expression {
    const cx = this.#cx;
    if (hasCalls(operation))
      return this.#call(operation, name, () => lowerExpression(operation, cx));
    return this.#stepFor(operation, name).operand;
  }

  #requiredCall(call: RequiredCall, name: string | undefined): Expression {
    const { effects } = call.row;
    const rebuild = (): RequiredCall => ({ ...call, arguments: this.requiredArguments(call) });
    if (!hasEffects(effects)) return this.#operation(name, rebuild, effects.outside !== "none");
    return this.#call(call, name, () => lowerRequiredFunction(rebuild(), this.#cx));
  }

  #classOperation(operation: ClassOperation, name: string | undefined): Expression {
    const { operator, operand } = operation;
    if (!operand) return operation;
    if (operator === "refer") return { ...operation, operand: this.target(operand) };
    const rebuild = (): ClassOperation => ({ ...operation, operand: this.value(operand) });
    if (operator !== "copy") return rebuild();
    // Each copy is another object, so it is made once and in its turn.
    return this.#call(operation, name, () => lowerClassOperation(rebuild(), this.#cx));
  }

  #call(call: Expression, name: string | undefined, lower: () => js.Expression): Expression {
    const cx = this.#cx;
    const outer = this.#neighbours;
    const count = this.#uncopied.length;
    this.#neighbours = neighboursAmong(
      "arguments" in call ? call.arguments : call.kind === "classOperation" ? [call.operand] : [],
    );
    const code = lower();
    this.#neighbours = outer;
    this.#uncopied.length = count;
    if (count > 0) this.#copyBefore(cx.effects.ofExpressions([call]));
    return this.#steps.add(call, code, true, name ?? "value").operand;
  }

  /** An array or record is taken by reference, unless a later call may change it before it is read. */
  #copyBefore(effects: Effects): void {
    const cx = this.#cx;
    for (const { step, access } of this.#uncopied) {
      if (this.#copied.has(step) || !cx.effects.mayChangeContents(effects, access, cx.frame.owner))
        continue;
      step.code = copyOf(step.code, access.type, cx);
      this.#copied.add(step);
    }
  }
}

function neighboursAmong(candidates: readonly (Argument | undefined)[]): Neighbours | undefined {
  const operands = candidates.filter((item) => item !== undefined && item.kind !== "routine");
  return operands.some(hasCalls) ? { operands } : undefined;
}

function nameForOld(access: Expression): string {
  if (access.kind === "name") return `old${capitalized(access.symbol.name)}`;
  return access.kind === "field" ? `old${capitalized(access.field.name)}` : "value";
}

/** Lowers an expression that is the only operand of its construct. */
export function evaluated(
  expression: Expression,
  position: Position,
  cx: Context,
  lower: (operand: Expression, cx: Context) => js.Expression = lowerExpression,
): js.Expression {
  if (isLogical(expression) || !hasCalls(expression)) return lower(expression, cx);
  const sequence = new Sequence([expression], cx);
  return sequence.finish(lower(sequence.value(expression), cx), position);
}

/** Evaluates an expression before the current statement, and names it. */
export function kept(expression: Expression, name: string, cx: Context): Expression {
  const sequence = new Sequence([expression], cx);
  const isVariable = isStructured(expression.type);
  const operand = sequence.keep(
    isVariable ? sequence.target(expression) : sequence.value(expression),
    name,
  );
  sequence.settle();
  return operand;
}
