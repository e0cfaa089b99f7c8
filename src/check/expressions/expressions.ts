/** 6.8: expressions. */
import { assertNever } from "../../source/assert-never.js";
import type * as ast from "../../syntax/ast.js";
import { checkClassRelation } from "../classes/operations.js";
import { MAX_UNSIGNED } from "../constants/values.js";
import type { Context } from "../context.js";
import { restrictedUse } from "../messages/expressions.js";
import { notConstant, numberTooLarge } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import { MAXINT } from "../model/queries.js";
import { resolve, resolveQualified } from "../names.js";
import * as required from "../required/types.js";
import { typeNamed } from "../types/denoters.js";
import { checkDereference, checkField, checkIndex, checkName } from "./accesses.js";
import { requireKind } from "./assignability.js";
import { checkCall, checkCast } from "./calls.js";
import { checkSetConstructor, checkValueConstructor } from "./constructors.js";
import { longLiteral } from "./long-integers.js";
import { errorAt, isError, spanOf } from "./nodes.js";
import { checkBinary, checkUnary } from "./operators.js";
import { checkCastPointee } from "./pointer-views.js";
import { checkAddress, refuseMachineForm } from "../pointers/addresses.js";
import { calledIfFunction, signatureOf } from "../pointers/routines.js";

/** Checks an expression whose value is used, which rules out restricted types. */
export function checkExpression(node: ast.Expression, cx: Context): Expression {
  return unrestricted(calledIfFunction(checkAnyExpression(node, cx), cx), cx);
}

export function unrestricted(expression: Expression, cx: Context): Expression {
  if (!expression.restriction) return expression;
  cx.report(restrictedUse(expression, expression.restriction.span));
  return errorAt(expression);
}

function checkPointee(node: ast.Dereference, cx: Context): Expression {
  const base = checkAnyExpression(node.base, cx);
  const signature = cx.dialect.allows("pointer to a routine") ? signatureOf(base.type) : undefined;
  // Of a function that gives a pointer, `f^` follows the result.
  const givesPointer =
    signature?.parameters.length === 0 && signature.result?.type.kind === "pointer";
  if (signature && !givesPointer) return base;
  return checkDereference(node, unrestricted(calledIfFunction(base, cx), cx), cx);
}

export function checkAnyExpression(node: ast.Expression, cx: Context): Expression {
  switch (node.kind) {
    case "identifier":
      return checkName(node, resolve(node, cx), cx);
    case "integer":
      return integerLiteral(node, cx);
    case "real":
      return realLiteral(node, cx);
    case "string":
      cx.codePageText.note(node, cx);
      return node.value.length === 1
        ? required.literal(node, required.charType, node.value.charCodeAt(0))
        : required.literal(node, required.stringType, node.value);
    case "nil":
      return required.literal(node, required.nilType, null);
    case "parenthesized":
      return checkAnyExpression(node.inner, cx);
    case "unary":
      return checkUnary(node, cx);
    case "binary":
      return checkBinary(node, cx);
    case "set":
      return checkSetConstructor(node, node.members, undefined, cx);
    case "index":
      return checkIndex(node, cx);
    case "field":
      return checkField(node, cx);
    case "dereference":
      return checkCastPointee(node, cx) ?? checkPointee(node, cx);
    case "call":
      return checkCall(node, cx);
    case "unsupported":
      return refuseMachineForm(node, node.what, cx);
    case "address":
      return checkAddress(node, node.operand, cx);
    case "valueConstructor":
      return checkValueConstructor(node, cx);
    case "typeView":
      return checkTypeView(node, cx);
    case "classRelation":
      return checkClassRelation(node, cx);
    case "inherited":
      throw new Error("'inherited' stands only before a name");
    case "error":
      return errorAt(node);
    default:
      return assertNever(node);
  }
}

/** `x::a.b` is read with a qualified name, but if `a` is a type it selects a field of the cast. */
function checkTypeView(node: ast.TypeView, cx: Context): Expression {
  const { qualifier, name } = node.type;
  if (qualifier && cx.lookUp(qualifier)?.kind === "type") {
    const { end } = qualifier;
    const type = { ...node.type, end, qualifier: undefined, name: qualifier };
    return checkField({ kind: "field", ...spanOf(node), base: { ...node, end, type }, name }, cx);
  }
  const target = typeNamed(node.type, resolveQualified(node.type, cx), cx);
  return checkCast(node, checkExpression(node.base, cx), target, cx);
}

function integerLiteral(node: ast.IntegerLiteral, cx: Context): Expression {
  const { file, start, end, value, digits, base: radix } = node;
  // A digit outside the base has been reported, and leaves no value.
  if (Number.isNaN(value)) return errorAt(node);
  if (value > MAX_UNSIGNED && cx.dialect.allows("64-bit integers")) return longLiteral(node, cx);
  if (value > MAXINT) {
    const mayBeUnsigned = cx.dialect.allows("integer beyond maxint");
    if (!mayBeUnsigned || value > MAX_UNSIGNED) {
      const limit = mayBeUnsigned ? `${MAX_UNSIGNED}: integers have 32 bits` : `maxint, ${MAXINT}`;
      cx.report(numberTooLarge(node, limit));
      return errorAt(node);
    }
    cx.noteExtension(node, "integer beyond maxint");
  }
  return { kind: "literal", file, start, end, type: required.integerType, value, digits, radix };
}

function realLiteral(node: ast.RealLiteral, cx: Context): Expression {
  const { file, start, end, value, text: digits } = node;
  if (Number.isFinite(value)) {
    return { kind: "literal", file, start, end, type: required.realType, value, digits, radix: 10 };
  }
  cx.report(numberTooLarge(node, "maxreal"));
  return errorAt(node);
}

/** Runs `check`, and requires a constant of it. */
export function constantFrom(check: () => Expression, role: string, cx: Context): Expression {
  const { isSurelyEvaluated, errorCount } = cx;
  cx.isSurelyEvaluated = true;
  const constant = check();
  cx.isSurelyEvaluated = isSurelyEvaluated;
  if (constant.value !== undefined) return constant;
  if (!isError(constant) && cx.errorCount === errorCount) cx.report(notConstant(constant, role));
  return errorAt(constant);
}

export function checkConstant(node: ast.Expression, role: string, cx: Context): Expression {
  return constantFrom(() => checkExpression(node, cx), role, cx);
}

export function checkCondition(node: ast.Expression, cx: Context): Expression {
  return requireKind(checkExpression(node, cx), "boolean", "a condition", cx);
}
