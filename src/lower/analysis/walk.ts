/** Walks checked statements and expressions, telling an observer what they read, change and call. */
import type {
  Argument,
  ClassOperation,
  Dereference,
  Expression,
  RequiredCall,
  View,
} from "../../check/model/expressions.js";
import { containerOf } from "../../check/model/queries.js";
import type { Allocation, Statement } from "../../check/model/statements.js";
import type { LabelSymbol, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import { changesOutside, type RoutineEffects } from "../../language/effects.js";
import type { RequiredName, RoutineRow } from "../../language/routines.js";
import { assertNever } from "../../source/assert-never.js";

export interface Observer {
  /** Each expression, other than the variables that an access selects from. */
  expression?(expression: Expression): void;
  /** A variable, or a part of one. */
  read?(access: Expression): void;
  /** A `var` argument comes with its parameter. A protected one is passed by reference but not changed. */
  change?(access: Expression, parameter?: VariableSymbol): void;
  passByReference?(access: Expression, parameter?: VariableSymbol): void;
  /** Also told, without arguments, of a routine that may be called from elsewhere. */
  call?(routine: RoutineSymbol, args?: readonly Argument[]): void;
  callRequired?(
    name: RequiredName | "read" | "write",
    args: readonly Expression[],
    row?: RoutineRow,
  ): void;
  /** What a predefined routine, `read` or `write` does. */
  hasEffects?(effects: RoutineEffects): void;
  view?(view: View): void;
  literal?(literal: Expression): void;
  /** An array or record constructor. */
  construct?(type: Type): void;
  goto?(label: LabelSymbol): void;
  /** `Copy` of an object. */
  copy?(): void;
}

/** The whole variable that an access is a part of: a declared one, or one made by `new`. */
export function wholeVariableOf(access: Expression): VariableSymbol | Dereference | undefined {
  if (access.kind === "dereference") return access;
  if (access.kind === "name") return access.symbol.kind === "variable" ? access.symbol : undefined;
  const whole = wholeOf(access);
  return whole && wholeVariableOf(whole);
}

/** What an access selects from. */
export function wholeOf(access: Expression): Expression | undefined {
  if (access.kind === "buffer") return access.fileVariable;
  return access.kind === "discriminant" ? access.of : containerOf(access);
}

/** A variable, or fields in one: it is the same object whenever it is evaluated. */
export function isFixedPath(access: Expression): boolean {
  return access.kind === "field"
    ? isFixedPath(access.record)
    : access.kind === "name" || access.kind === "withSubject";
}

/** Observes what must be evaluated to find a variable, but not the variable itself. */
export function observePath(access: Expression, observer: Observer): void {
  if (access.kind === "name" || access.kind === "withSubject") return;
  if (access.kind === "dereference") return observeExpression(access.pointer, observer);
  if (access.kind === "view") {
    // A change to some of its bytes keeps the others, so the operand always counts as read.
    observeExpression(access.operand, observer);
    return observer.view?.(access);
  }
  const whole = wholeOf(access);
  if (!whole) return observeExpression(access, observer);
  observePath(whole, observer);
  if (access.kind === "index") observeExpression(access.index, observer);
  if (access.kind === "substring") observeAll([access.low, access.high], observer);
}

function observeTarget(access: Expression, observer: Observer): void {
  observePath(access, observer);
  observer.change?.(access);
}

function observeAll(expressions: readonly (Expression | undefined)[], observer: Observer): void {
  for (const expression of expressions) if (expression) observeExpression(expression, observer);
}

function observeCall(routine: RoutineSymbol, args: readonly Argument[], observer: Observer): void {
  args.forEach((argument, index) => {
    if (argument.kind === "routine") return observer.call?.(argument.routine);
    observeExpression(argument, observer);
    const parameter = routine.parameters[index];
    if (parameter.kind !== "variable" || parameter.role !== "varParameter") return;
    observer.passByReference?.(argument, parameter);
    if (!parameter.protected) observer.change?.(argument, parameter);
  });
  observer.call?.(routine, args);
}

function observeRequired(
  { name, row, arguments: args }: Pick<RequiredCall, "name" | "row" | "arguments">,
  observer: Observer,
): void {
  observeAll(args, observer);
  if (name === "addr") observer.passByReference?.(args[0]);
  const { effects } = row;
  for (const index of effects.changedArguments)
    if (index < args.length) observer.change?.(args[index]);
  observer.hasEffects?.(effects);
  observer.callRequired?.(name, args, row);
}

function observeClassOperation({ operator, operand }: ClassOperation, observer: Observer): void {
  if (operand) observeExpression(operand, observer);
  if (operator !== "copy") return;
  observer.copy?.();
  // It reads an object that no access names, and may not be repeated.
  observer.hasEffects?.(changesOutside());
}

export function observeExpression(expression: Expression, observer: Observer): void {
  observer.expression?.(expression);
  switch (expression.kind) {
    case "literal":
      return observer.literal?.(expression);
    case "error":
      return;
    case "name":
    case "withSubject":
    case "field":
    case "index":
    case "substring":
    case "dereference":
    case "buffer":
    case "discriminant":
    case "view":
      if (expression.kind === "name" && expression.symbol.kind === "routine")
        return observer.call?.(expression.symbol);
      observePath(expression, observer);
      return observer.read?.(expression);
    case "call":
      return observeCall(expression.routine, expression.arguments, observer);
    case "requiredCall":
      return observeRequired(expression, observer);
    case "unary":
    case "cast":
      return observeExpression(expression.operand, observer);
    case "classOperation":
      return observeClassOperation(expression, observer);
    case "binary":
      observeExpression(expression.left, observer);
      return observeExpression(expression.right, observer);
    case "set":
      for (const { low, high } of expression.members) observeAll([low, high], observer);
      return;
    case "array":
      observer.construct?.(expression.type);
      for (const { indices, component } of expression.elements) {
        observeAll([...indices.flatMap(({ low, high }) => [low, high]), component], observer);
      }
      return observeAll([expression.otherwise], observer);
    case "record":
      observer.construct?.(expression.type);
      for (const { component } of expression.fields) observeExpression(component, observer);
      return;
    default:
      return assertNever(expression);
  }
}

const usesFile = changesOutside(0);

export function disposedVariable({ pointer, type }: Allocation): Dereference {
  const { file, start, end } = pointer;
  return { kind: "dereference", file, start, end, type, value: undefined, pointer };
}

/** Observes a statement's own expressions. The control variable of a `for` is left to the caller. */
export function observeHead(statement: Statement, observer: Observer): void {
  switch (statement.kind) {
    case "assign":
      observeExpression(statement.source, observer);
      return observeTarget(statement.target, observer);
    case "call":
      return observeCall(statement.routine, statement.arguments, observer);
    case "requiredCall":
      return observeRequired(statement, observer);
    case "read":
      observeExpression(statement.source, observer);
      if (statement.source.type.kind === "file") {
        observer.change?.(statement.source);
        observer.hasEffects?.(usesFile);
      }
      for (const target of statement.targets) observeTarget(target, observer);
      return observer.callRequired?.("read", [statement.source]);
    case "write":
      for (const { item, width, digits } of statement.items) {
        observeAll([item, width, digits], observer);
      }
      observeTarget(statement.target, observer);
      if (statement.target.type.kind === "file") observer.hasEffects?.(usesFile);
      return observer.callRequired?.("write", [statement.target]);
    case "new":
      observeAll(statement.type.schemata?.[0].arguments ?? [], observer);
      return observeTarget(statement.pointer, observer);
    case "dispose":
      return observeTarget(disposedVariable(statement), observer);
    case "goto":
      return observer.goto?.(statement.label);
    case "if":
    case "while":
      return observeExpression(statement.condition, observer);
    case "case":
      return observeExpression(statement.selector, observer);
    case "repeat":
      return observeExpression(statement.until, observer);
    case "for":
      return observeAll([statement.from, statement.to], observer);
    case "forIn":
      return observeExpression(statement.set, observer);
    case "with":
      for (const { record } of statement.subjects) observeExpression(record, observer);
      return;
    case "return":
      return observeAll([statement.result], observer);
    case "raise":
      observeAll([statement.exception], observer);
      return observer.hasEffects?.(changesOutside());
    case "try":
    case "labelled":
    case "compound":
    case "empty":
    case "break":
    case "continue":
      return;
    default:
      return assertNever(statement);
  }
}

const none: readonly Statement[] = [];

export function childrenOf(statement: Statement): readonly Statement[] {
  switch (statement.kind) {
    case "compound":
    case "repeat":
      return statement.statements;
    case "labelled":
      return [statement.statement];
    case "try": {
      const { body, handlers, otherwise, finalizer } = statement;
      return [body, ...handlers.map((handler) => handler.body), otherwise, finalizer].filter(
        (part) => part !== undefined,
      );
    }
    case "if":
      return statement.else ? [statement.then, statement.else] : [statement.then];
    case "case": {
      const bodies = statement.arms.map((arm) => arm.body);
      return statement.otherwise ? [...bodies, statement.otherwise] : bodies;
    }
    case "while":
    case "for":
    case "forIn":
    case "with":
      return [statement.body];
    case "assign":
    case "call":
    case "requiredCall":
    case "read":
    case "write":
    case "new":
    case "dispose":
    case "raise":
    case "goto":
    case "return":
    case "empty":
    case "break":
    case "continue":
      return none;
    default:
      return assertNever(statement);
  }
}

export function forEachStatement(statement: Statement, visit: (inner: Statement) => void): void {
  visit(statement);
  for (const child of childrenOf(statement)) forEachStatement(child, visit);
}

/** Whether a call of such a routine must run exactly once, and in its turn. */
export function hasEffects({ changedArguments, outside }: RoutineEffects): boolean {
  return changedArguments.length > 0 || outside === "changes" || outside === "unknown";
}

/** Whether the expression calls a declared function, or a predefined one that has effects. */
export function hasCalls(expression: Expression): boolean {
  if (expression.kind === "name" || expression.value !== undefined) return false;
  let found = false;
  observeExpression(expression, {
    call: () => (found = true),
    hasEffects: (effects) => (found ||= hasEffects(effects)),
  });
  return found;
}

/** The variable that an expression names as a whole. */
export function variableOf(expression: Expression): VariableSymbol | undefined {
  return expression.kind === "name" && expression.symbol.kind === "variable"
    ? expression.symbol
    : undefined;
}
