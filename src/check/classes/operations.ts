/** `is`, coercion and `Copy`. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkDereference } from "../expressions/accesses.js";
import { plainValue } from "../expressions/arguments.js";
import { reportKind } from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { errorAt, isError } from "../expressions/nodes.js";
import * as say from "../messages/classes.js";
import { describeType, describeTypeOf } from "../messages/describe.js";
import {
  classBehind,
  type ClassType,
  descendsFrom,
  isClass,
  isClassReference,
  isRoot,
  lineageOf,
} from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import type { Type } from "../model/types.js";
import { resolveIfName } from "../names.js";
import { booleanType } from "../required/types.js";
import { classNamed } from "./inheritance.js";
import { classOperation } from "./members.js";

function mayBe(given: ClassType, wanted: ClassType): boolean {
  const kinds = [given.class.kind, wanted.class.kind];
  if (kinds.includes("property") && !kinds.includes("object")) return true;
  return descendsFrom(given, wanted) || descendsFrom(wanted, given);
}

/** A reference, or the address of one of Borland's objects, that may lead to the wanted class. */
function pointerFor(operand: Expression, wanted: ClassType, cx: Context): Expression | undefined {
  const { type } = operand;
  const pointer = isClass(type) ? classOperation(operand, "refer", operand, type) : operand;
  const given = classBehind(pointer.type);
  if (type.kind === "nil" || (given && mayBe(given, wanted))) return pointer;
  if (!isError(operand))
    cx.report(say.unrelatedClass(operand, describeTypeOf(operand), wanted.name));
  return undefined;
}

export function checkClassRelation(node: ast.ClassRelation, cx: Context): Expression {
  const operand = checkExpression(node.operand, cx);
  const meaning = resolveIfName(node.className, cx) ?? { kind: "field" };
  const wanted = classNamed(node.className, meaning, cx);
  if (!wanted || meaning.kind !== "type") return errorAt(node);
  if (node.operator === "as") return coerced(node, operand, wanted, meaning.denoter.type, cx);
  const pointer = pointerFor(operand, wanted, cx);
  return pointer ? classOperation(node, "is", pointer, wanted, booleanType) : errorAt(node);
}

/** Undefined if the cast has nothing to do with classes or objects. */
export function checkCoercion(
  span: Span,
  operand: Expression,
  type: Type,
  cx: Context,
): Expression | undefined {
  const given = operand.type;
  const isAlike = isClass(type) ? isClass(given) : isClassReference(type) || !!classBehind(given);
  const wanted = isClass(type) ? type : classBehind(type);
  if (wanted && isAlike) return coerced(span, operand, wanted, type, cx);
  if (!isClassReference(given) || type.kind === "error") return undefined;
  cx.report(say.unrelatedClass(span, describeTypeOf(operand), describeType(type)));
  return errorAt(span);
}

/** One of Borland's objects stays the variable that it is. */
function coerced(
  span: Span,
  operand: Expression,
  wanted: ClassType,
  type: Type,
  cx: Context,
): Expression {
  const pointer = pointerFor(operand, wanted, cx);
  if (!pointer) return errorAt(span);
  if (!isClass(type)) return classOperation(span, "coerce", pointer, wanted, type);
  return checkDereference(span, classOperation(span, "coerce", pointer, wanted), cx);
}

/** The report's `Copy` has one argument. A dialect may have another, for strings, that has more. */
export function isCopyOfObject({ callee, args }: ast.Call, cx: Context): boolean {
  if (callee.kind !== "identifier" || callee.key !== "copy" || args.length !== 1) return false;
  return cx.dialect.allows("classes") && cx.lookUp(callee) === cx.dialect.library.get("copy");
}

export function checkCopy(span: Span, argument: ast.Argument, cx: Context): Expression {
  const operand = checkExpression(plainValue(argument, cx), cx);
  const type = classBehind(operand.type);
  if (type && lineageOf(type).some(isRoot)) return classOperation(span, "copy", operand, type);
  return reportKind(
    operand,
    "of a class that descends from Root",
    "the only argument of 'copy'",
    cx,
  );
}
