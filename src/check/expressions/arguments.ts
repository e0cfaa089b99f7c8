/** 6.7.3: matching actual parameters to formal ones. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import * as say from "../messages/calls.js";
import { describeType, describeTypeOf, describeUse } from "../messages/describe.js";
import { restrictedUse } from "../messages/expressions.js";
import { isClass, isClassReference, isKindOf } from "../model/classes.js";
import type { Argument, Expression } from "../model/expressions.js";
import {
  containerOf,
  hostOf,
  isCharArray,
  isInteger,
  isSlice,
  isUntyped,
  staticRange,
} from "../model/queries.js";
import type { RoutineSymbol, VariableSymbol } from "../model/symbols.js";
import type { ArrayType, Type } from "../model/types.js";
import { reportWrongKind, resolveIfName } from "../names.js";
import { stringSchema } from "../required/types.js";
import { areBothText } from "../types/char-files.js";
import * as is from "../types/compatibility.js";
import { isConformant, whyNotConformable, whyNotCongruent } from "../types/conformance.js";
import { checkAssignable, reportKind, reportMismatch } from "./assignability.js";
import { checkAnyExpression } from "./expressions.js";
import { errorAt, isError, spanOf } from "./nodes.js";
import { checkSlice } from "./slices.js";
import { requireVariable, threaten } from "./variables.js";
import { checkValueFor } from "../pointers/routines.js";
import { checkListed, isOpenArray, openArrayArgument } from "../types/open-arrays.js";
import { asUntyped, isLiveView, requireObject } from "./views.js";

/** The expression of an argument that may have no field width. */
export function plainValue(argument: ast.Argument, cx: Context): ast.Expression {
  if (argument.width) cx.report(say.misplacedWidth(argument.width, "width"));
  return argument.value;
}

/** Finds the independent errors in arguments that match no parameter. */
export function checkStrayArguments(args: readonly ast.Argument[], cx: Context): void {
  if (args.length > 0) cx.faults?.note({ kind: "call" });
  for (const { value } of args) {
    // A bare name may be a routine's, or a type's.
    if (!resolveIfName(value, cx)) checkAnyExpression(value, cx);
    else noteAsAssigned(value, cx);
  }
}

function noteAsAssigned(name: ast.Expression, cx: Context): void {
  const meaning = name.kind === "identifier" ? cx.lookUp(name) : undefined;
  if (meaning?.kind === "variable") cx.assignedResults.add(meaning);
}

export function hasArgumentCount(
  span: Span,
  name: string,
  args: readonly ast.Argument[],
  least: number,
  most: number,
  cx: Context,
  declared?: Span,
): boolean {
  if (args.length >= least && args.length <= most) return true;
  if (!args.some(({ value }) => value.kind === "error")) {
    cx.report(say.argumentCount(span, name, least, most, args.length, declared));
  }
  checkStrayArguments(args, cx);
  return false;
}

export function checkArguments(
  span: Span,
  { name, parameters, span: declared }: RoutineSymbol,
  args: readonly ast.Argument[],
  cx: Context,
): Argument[] {
  const count = parameters.length;
  const least =
    parameters.findLastIndex((each) => each.kind === "routine" || !each.defaultValue) + 1;
  if (!hasArgumentCount(span, name, args, least, count, cx, declared)) return [];
  const checked: Argument[] = [];
  for (const formal of parameters) {
    if (checked.length >= args.length && formal.kind === "variable" && formal.defaultValue) {
      checked.push({ ...formal.defaultValue, ...spanOf(span) });
      continue;
    }
    const node = plainValue(args[checked.length], cx);
    if (formal.kind === "routine") {
      checked.push(routineArgument(node, formal, cx));
      continue;
    }
    const actual = dataArgument(node, formal, cx);
    if (isConformant(formal.type)) {
      const first = parameters.findIndex((p) => p.kind === "variable" && p.type === formal.type);
      if (first < checked.length) requireSameArray(checked[first], actual, formal, cx);
    }
    checked.push(actual);
  }
  return checked;
}

function routineArgument(node: ast.Expression, formal: RoutineSymbol, cx: Context): Argument {
  const wanted = `a declared ${formal.result ? "function" : "procedure"}`;
  const routine = resolveIfName(node, cx);
  if (routine?.kind === "routine") {
    const reason = whyNotCongruent(formal, routine, cx.dialect);
    if (reason) cx.report(say.notCongruent(node, routine.name, reason, formal.span));
    return { kind: "routine", ...spanOf(node), routine };
  }
  if (routine) reportWrongKind(node, routine, wanted, cx);
  else reportKind(checkAnyExpression(node, cx), wanted, roleOf(formal), cx);
  return errorAt(node);
}

function roleOf({ name }: { name: string }): string {
  return `the argument for '${name}'`;
}

function dataArgument(node: ast.Expression, formal: VariableSymbol, cx: Context): Expression {
  const { type, role } = formal;
  const isList = node.kind === "set" && node.members.every(({ high }) => !high);
  if (isList && isOpenArray(type) && role !== "varParameter") return checkListed(node, type, cx);
  const slice = isOpenArray(type) || isConformant(type) ? checkSlice(node, cx) : undefined;
  const actual =
    slice ??
    (role === "varParameter" ? checkAnyExpression(node, cx) : checkValueFor(type, node, cx));
  if (isError(actual) || formal.type.kind === "error") return actual;
  if (actual.restriction && formal.restriction && actual.restriction !== formal.restriction) {
    cx.report(restrictedUse(actual, actual.restriction.span));
  }
  return formal.role === "varParameter"
    ? varArgument(node, actual, formal, cx)
    : valueArgument(actual, formal, cx);
}

function valueArgument(actual: Expression, formal: VariableSymbol, cx: Context): Expression {
  const { type } = formal;
  if (isOpenArray(type)) return openArrayArgument(actual, formal, cx);
  if (isConformant(type)) {
    const isText = actual.type.kind === "string" || hostOf(actual.type).kind === "char";
    let reason = isText ? whyStringMisfits(type, actual, cx) : whyNotConformable(type, actual.type);
    if (isConformant(actual.type) && !cx.dialect.allows("a conformant array passed on by value")) {
      reason ??= "a conformant array can only be passed on to a var parameter";
    }
    if (reason) cx.report(say.notConformable(actual, formal.name, reason, formal.span));
    return actual;
  }
  const schema = type.schemata && is.openSchemaOf(type);
  if (schema && schema !== stringSchema && !is.instanceOf(actual.type, schema)) {
    return reportMismatch(formal, actual, roleOf(formal), cx, formal.span);
  }
  return checkAssignable(formal, actual, roleOf(formal), cx, formal.span);
}

/** A string value conforms as a `packed array [1..length] of char`. */
function whyStringMisfits(formal: ArrayType, actual: Expression, cx: Context): string | undefined {
  const indexType = formal.conformant?.low.type ?? formal.index;
  if (
    !isCharArray(formal) ||
    !isInteger(indexType) ||
    !is.isStringOrChar(actual.type, cx.dialect)
  ) {
    return `it is of type '${describeTypeOf(actual)}'`;
  }
  if (!formal.packed && !cx.dialect.allows("any array of char as a string"))
    return "a string is a packed array";
  const range = staticRange(indexType);
  const length = typeof actual.value === "string" ? actual.value.length : 1;
  return range && (range.low > 1 || range.high < length)
    ? `its indices 1..${length} are not within '${describeType(indexType)}'`
    : undefined;
}

function requireSameArray(
  first: Argument,
  actual: Expression,
  formal: VariableSymbol,
  cx: Context,
): void {
  if (first.kind === "routine" || is.isSameType(first.type, actual.type)) return;
  const lengths = [first, actual].map(({ type, value }) => is.fixedLength(type, value));
  const isText = first.type.kind === "string" || actual.type.kind === "string";
  if (isText && (lengths[0] === lengths[1] || lengths.includes(undefined))) return;
  const reason = "arrays that share bounds must be of one type";
  cx.report(say.notConformable(actual, formal.name, reason, formal.span));
}

function varArgument(
  node: ast.Expression,
  given: Expression,
  formal: VariableSymbol,
  cx: Context,
): Expression {
  const actual = requireVariable(
    node,
    given,
    `the argument for the var parameter '${formal.name}'`,
    cx,
  );
  if (isError(actual)) return actual;
  if (!formal.protected) threaten(actual, cx);
  if (isUntyped(formal.type)) return asUntyped(actual, cx);
  if (!formal.protected && !isLiveView(actual, cx)) requireObject(actual, "as a var argument", cx);
  if (actual.kind === "substring" && !isSlice(actual)) {
    cx.report(say.badVarArgument(actual, "a substring"));
    return actual;
  }
  const part = unaddressablePart(actual);
  if (part) cx.tolerate(say.badVarArgument(actual, part), `${part} as a var argument`);

  if (isOpenArray(formal.type)) return openArrayArgument(actual, formal, cx);
  if (isConformant(formal.type)) {
    const reason = whyNotConformable(formal.type, actual.type);
    if (reason) cx.report(say.notConformable(actual, formal.name, reason, formal.span));
  } else if (
    !isOfFormalType(formal.type, actual.type) &&
    !areBothText(formal.type, actual.type, actual, cx)
  ) {
    const [wanted, found] = [describeUse(formal), describeTypeOf(actual)];
    const breach = say.varTypeMismatch(actual, formal.name, wanted, found, formal.span);
    const isHarmless =
      !is.openSchemaOf(formal.type) && is.areInterchangeable(formal.type, actual.type);
    if (isHarmless) cx.tolerate(breach, "var argument of a similar type");
    else if (formal.type.kind === "string" && actual.type.kind === "string")
      cx.tolerate(breach, "strings of another capacity as var arguments");
    else cx.report(breach);
  }
  return actual;
}

function isOfFormalType(formal: Type, actual: Type): boolean {
  // A variable of a descendant class could be given an ancestor, but an object keeps its type.
  if (isClass(formal) || isClassReference(formal))
    return isKindOf(actual, formal) && (isClass(formal) || isKindOf(formal, actual));
  const schema = is.openSchemaOf(formal);
  if (schema) return !!is.instanceOf(actual, schema);
  if (formal.kind === "file" && formal.form === "any") return actual.kind === "file";
  // A structure carries its discriminants, so it must have come from the schema that is named.
  const isStructure = formal.kind === "array" || formal.kind === "record" || formal.kind === "file";
  const named = isStructure ? formal.schemata?.[0].schema : undefined;
  return is.isSameType(formal, actual) && (!named || !!is.instanceOf(actual, named));
}

/** What the standard forbids as a var argument, since an implementation may pack or watch it. */
function unaddressablePart(
  variable: Expression,
): "a tag field" | "a component of a string" | "a component of a packed variable" | undefined {
  if (variable.kind === "field" && variable.record.type.kind === "record") {
    const list = variable.field.variant ?? variable.record.type;
    if (list.variantPart?.tag === variable.field) return "a tag field";
  }
  const outer = containerOf(variable)?.type;
  if (outer?.kind === "string") return "a component of a string";
  const isPacked = (outer?.kind === "array" || outer?.kind === "record") && outer.packed;
  return isPacked ? "a component of a packed variable" : undefined;
}
