/** Calls of the routines that a row describes. */
import { changesOutside, pure } from "../../language/effects.js";
import type {
  ParameterKind,
  RequiredName,
  ResultKind,
  RoutineRow,
} from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { valueAs } from "../constants/components.js";
import { foldFunction } from "../constants/functions.js";
import type { Context } from "../context.js";
import { hasArgumentCount, plainValue } from "../expressions/arguments.js";
import {
  checkAssignable,
  positionTypeOf,
  reportKind,
  reportMismatch,
  requireKind,
  valueOf,
} from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { longFunction, takesLong, widened } from "../expressions/long-integers.js";
import { declaredUse, errorAt, isError, nameOf, spanOf } from "../expressions/nodes.js";
import { asTarget, requireVariable } from "../expressions/variables.js";
import { asUntyped, asVariable, requireObject } from "../expressions/views.js";
import { neverBound, notBindable } from "../messages/calls.js";
import { describeUse } from "../messages/describe.js";
import { standardFileMissing } from "../messages/names.js";
import { holdsFile } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import {
  containsFile,
  hostOf,
  isInteger,
  isLong,
  isUntypedFile,
  numberOf,
} from "../model/queries.js";
import type { Type } from "../model/types.js";
import { hiddenKey, type RequiredRoutine } from "../scope.js";
import { areCompatibleOrdinals, isRealOrInteger, isSameType } from "../types/compatibility.js";
import { ignoresIoErrors } from "../unchecked-io.js";
import { standardFiles } from "./scope.js";
import * as types from "./types.js";
import { refuseMachineForm } from "../pointers/addresses.js";

/** The file that a call means when it names none. */
export function implicitFile(span: Span, name: "input" | "output", cx: Context): Expression {
  const key = hiddenKey("file", name);
  if (!cx.scope.lookUp(key, span)) {
    cx.report(standardFileMissing(span, name, cx.unit.kind));
    // Once is enough.
    let outermost = cx.block;
    while (outermost.parent) outermost = outermost.parent;
    outermost.region.bindings.set(key, { meaning: standardFiles[name], origin: "imported", span });
  }
  return nameOf({ file: span.file, start: span.start, end: span.start }, standardFiles[name]);
}

const OPENERS: readonly RequiredName[] = ["reset", "rewrite"];
const COMPONENT_ROUTINES: readonly RequiredName[] = ["get", "put", "update"];

/** Undefined after an error. */
export function checkRequiredArguments(
  span: Span,
  routine: RequiredRoutine,
  args: readonly ast.Argument[],
  cx: Context,
): Expression[] | undefined {
  const { params, optional, repeatsLast, defaultFile, effects } = routine.row;
  const name = routine.spelling;
  if (defaultFile && args.length === 0) return [implicitFile(span, defaultFile, cx)];
  const most = repeatsLast ? Infinity : params.length + (optional ? 1 : 0);
  if (!hasArgumentCount(span, name, args, params.length, most, cx)) return undefined;
  if (optional?.[1] && args.length === most) cx.useFeature(span, optional[1]);
  const checked: Expression[] = [];
  for (const [i, argument] of args.entries()) {
    const node = plainValue(argument, cx);
    const role = most === 1 ? `the argument of '${name}'` : `argument ${i + 1} of '${name}'`;
    const opened = i === 1 && OPENERS.includes(routine.name) ? checked[0] : undefined;
    const isRecordSize = opened && isUntypedFile(opened.type);
    const kind = isRecordSize
      ? "integer"
      : (params.at(i) ?? optional?.[0] ?? params[params.length - 1]);
    let actual = checkExpression(node, cx);
    const movesPointer = actual.type.kind === "pointer" && ["inc", "dec"].includes(routine.name);
    if (movesPointer && cx.dialect.allows("addresses"))
      actual = refuseMachineForm(span, "address arithmetic", cx);
    if (takesLong(routine.name) && isLong((checked[0] ?? actual).type))
      actual = isLong(actual.type) ? actual : widened(requireKind(actual, "integer", role, cx), cx);
    else if (!isOrdOfPointer(routine, actual, cx) && !(opened && isError(opened)))
      actual = checkArgument(actual, kind, checked[0], role, cx);
    if (effects.changedArguments.includes(i)) actual = asTarget(node, actual, role, cx);
    else if (actual.type.kind === "file") actual = requireVariable(node, actual, role, cx);
    if (kind === "bytes") actual = asUntyped(asVariable(actual, cx), cx);
    else if (effects.changedArguments.includes(i)) requireObject(actual, `as ${role}`, cx);
    checked.push(actual);
  }
  if (checked.some(isError)) return undefined;
  if (
    COMPONENT_ROUTINES.includes(routine.name) &&
    isError(requireKind(checked[0], "componentFile", `the argument of '${name}'`, cx))
  )
    return undefined;
  if (routine.name === "pack") checkTransfer(checked[0], checked[1], checked[2], cx);
  if (routine.name === "unpack") checkTransfer(checked[1], checked[2], checked[0], cx);
  return checked;
}

function isOrdOfPointer({ name }: RequiredRoutine, { type }: Expression, cx: Context): boolean {
  const isPointer = type.kind === "pointer" || type.kind === "nil";
  return name === "ord" && isPointer && cx.dialect.allows("'ord' of a pointer");
}

/** The analyses take `ord` for the number of an ordinal, so this is a routine of its own. */
const pointerNumberRow: RoutineRow = {
  params: [],
  result: "integer",
  runtime: "pointerNumber",
  module: "common/pointers",
  effects: pure,
};

/** A call of a function of a dialect's runtime, whose arguments have been checked. */
export function libraryCall(span: Span, row: RoutineRow, args: readonly Expression[]): Expression {
  const type = resultType(row.result!, args);
  const call = { name: "library", row, arguments: args, value: undefined } as const;
  return { kind: "requiredCall", ...spanOf(span), type, ...call };
}

function checkArgument(
  actual: Expression,
  kind: ParameterKind,
  first: Expression | undefined,
  role: string,
  cx: Context,
): Expression {
  switch (kind) {
    case "realOnly":
      return actual.type.kind !== "real" &&
        !cx.dialect.allows("narrower number for a required function")
        ? reportKind(actual, "a real number", role, cx)
        : requireKind(actual, "real", role, cx);
    case "complex":
      return isRealOrInteger(actual.type) &&
        cx.dialect.allows("narrower number for a required function")
        ? asComplex(actual)
        : requireKind(actual, kind, role, cx);
    case "bytes":
      return actual;
    case "binding":
      return checkAssignable(types.plainUse(types.bindingType), actual, role, cx);
    case "timeStamp":
      return checkAssignable(types.plainUse(types.timeStampType), actual, role, cx);
    case "position": {
      const index = positionTypeOf(first?.type, cx);
      return checkAssignable(types.plainUse(index ?? types.errorType), actual, role, cx);
    }
    case "member": {
      const base = first?.type.kind === "set" ? first.type.base : undefined;
      return checkAssignable(types.plainUse(base ?? types.errorType), actual, role, cx);
    }
    case "bindableFile": {
      if (actual.type.kind !== "file" && declaredUse(actual)?.bindable) {
        cx.report(neverBound(actual));
        return actual;
      }
      const file = requireKind(actual, "file", role, cx);
      if (!isError(file) && !mayBeBindable(file)) {
        cx.tolerate(notBindable(file, role), "binding a file that is not bindable");
      }
      return file;
    }
    default:
      return requireKind(actual, kind, role, cx);
  }
}

/** The checker makes calls of `cmplx` itself, whatever the dialect calls it. */
export const cmplxRow: RoutineRow = {
  clause: "6.7.6.3",
  params: ["real", "real"],
  result: "complex",
  runtime: "cmplx",
  effects: pure,
};

function asComplex(re: Expression): Expression {
  const type = types.complexType;
  const parts = [re, types.literal(re, types.integerType, 0)];
  return {
    kind: "requiredCall",
    ...spanOf(re),
    type,
    value: valueAs(type, re),
    name: "cmplx",
    row: cmplxRow,
    arguments: parts,
  };
}

/** 6.7.3.3: a file that is a var parameter is as bindable as its argument. */
function mayBeBindable(file: Expression): boolean {
  if (declaredUse(file)?.bindable) return true;
  if (file.kind !== "name" || file.symbol.kind !== "variable") return false;
  const { role, owner, name } = file.symbol;
  if (role === "varParameter") return true;
  return owner?.kind !== "routine" && !!owner?.parameterKeys.has(name.toLowerCase());
}

/** 6.7.5.4: `pack` and `unpack`. */
function checkTransfer(
  unpacked: Expression,
  start: Expression,
  packed: Expression,
  cx: Context,
): void {
  const [loose, tight] = [unpacked.type, packed.type];
  if (loose.kind !== "array" || tight.kind !== "array") return;
  if (!areCompatibleOrdinals(loose.index, start.type)) {
    reportMismatch(types.plainUse(loose.index), start, "the starting index", cx);
  }
  if (!isSameType(loose.component.type, tight.component.type)) {
    reportKind(packed, `an array of '${describeUse(loose.component)}'`, "the packed array", cx);
  } else if (containsFile(loose)) {
    cx.report(holdsFile(unpacked, "a component that is copied", describeUse(loose.component)));
  }
}

/** What can be bound is the implementation's choice (6.7.5.6), and ours is files alone. */
export function bindsNothing(row: RoutineRow, args: readonly Expression[]): boolean {
  return row.params[0] === "bindableFile" && args[0].type.kind !== "file";
}

function emptyBinding(span: Span): Expression {
  const type = types.bindingType;
  const fields = type.fixed.map((field) => ({
    field,
    component: types.literal(span, field.type, field.type.kind === "string" ? "" : 0),
  }));
  return { kind: "record", ...spanOf(span), type, value: undefined, fields, variants: [] };
}

export function checkRequiredFunction(
  span: Span,
  routine: RequiredRoutine,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  const checked = checkRequiredArguments(span, routine, args, cx);
  const { name, row } = routine;
  const { result } = row;
  if (!checked || !result) return errorAt(span);
  if (bindsNothing(row, checked)) return emptyBinding(span);
  if (takesLong(name) && isLong(checked[0].type)) return longFunction(span, name, checked, cx);
  if (name === "ord" && isOrdOfPointer(routine, checked[0], cx)) {
    cx.noteExtension(span, "'ord' of a pointer");
    return libraryCall(span, pointerNumberRow, checked);
  }
  if (row.unchecked && ignoresIoErrors(span, cx)) {
    const effects = changesOutside(...row.effects.changedArguments);
    const module = "common/unchecked-io";
    return libraryCall(
      span,
      { params: [], result, module, runtime: row.unchecked, effects },
      checked,
    );
  }
  const type = resultType(result, checked);
  const numbers = checked.map(numberOf).filter((number) => number !== undefined);
  const value =
    row.fold && numbers.length === checked.length
      ? row.fold(...numbers)
      : valueOf(foldFunction(name, checked, cx.settings), span, cx);
  return { kind: "requiredCall", ...spanOf(span), type, value, name, row, arguments: checked };
}

const fixedResults = {
  integer: types.integerType,
  real: types.realType,
  complex: types.complexType,
  boolean: types.booleanType,
  char: types.charType,
  string: types.stringType,
  binding: types.bindingType,
};

function resultType(kind: ResultKind, args: readonly Expression[]): Type {
  const first = args.at(0)?.type ?? types.errorType;
  switch (kind) {
    case "text":
      return hostOf(first).kind === "char" ? types.charType : types.stringType;
    case "widest":
      return args.every(({ type }) => isInteger(type)) ? types.integerType : types.realType;
    case "argument":
      return first.kind === "real" ? types.realType : hostOf(first);
    case "magnitude":
      return isInteger(first) ? types.integerType : types.realType;
    case "realOrComplex":
      return first.kind === "complex" ? types.complexType : types.realType;
    case "position":
      return first.kind === "file" && first.index ? hostOf(first.index) : types.integerType;
    default:
      return fixedResults[kind];
  }
}
