/** 6.8.3: operators. */
import type { Feature } from "../../language/features.js";
import { assertNever } from "../../source/assert-never.js";
import type * as ast from "../../syntax/ast.js";
import { foldBinary, foldUnary } from "../constants/operators.js";
import type { Context } from "../context.js";
import { describeTypeOf } from "../messages/describe.js";
import { badOperands, signBeforeMod } from "../messages/expressions.js";
import type { Binary, BinaryOperator, Expression, Unary } from "../model/expressions.js";
import { isKindOf } from "../model/classes.js";

import { hostOf, isInteger, isLong, isOrdinal } from "../model/queries.js";
import type { OrdinalType, SetType, Type } from "../model/types.js";
import { booleanType, complexType, integerType, realType, stringType } from "../required/types.js";
import * as is from "../types/compatibility.js";
import { quotientHint, valueOf } from "./assignability.js";
import { checkExpression } from "./expressions.js";
import {
  asReal,
  forMatching,
  isLongWhenNegated,
  longOperation,
  longUnary,
  narrowed,
  widened,
} from "./long-integers.js";
import { errorAt, isError } from "./nodes.js";
import { refuseMachineForm } from "../pointers/addresses.js";

export function checkUnary(node: ast.UnaryExpression, cx: Context): Expression {
  const { file, start, end, operator } = node;
  const regrouped = cx.dialect.allows("a sign that binds to one factor") && withSignOnFactor(node);
  if (regrouped) return checkExpression(regrouped, cx);
  const operand = checkExpression(node.operand, cx);
  if (isError(operand)) return errorAt(node);
  const isText = operand.type.kind === "string" || operand.type.kind === "char";
  if (operator === "+" && isText && cx.dialect.allows("a plus sign before a string"))
    return operand;
  if (isLong(operand.type) || (operator === "-" && isLongWhenNegated(operand, cx)))
    return longUnary(node, operator, widened(operand, cx), cx);
  const type =
    operator === "not"
      ? logicalType(operand.type, operand.type, "bitwise 'not'", cx)
      : arithmeticType(operand.type, operand.type);
  if (!type) {
    const hint = "'not' binds more tightly than a comparison: write not (a = b).";
    const types = [describeTypeOf(operand)];
    cx.report(badOperands(node, operator, types, operator === "not" ? hint : undefined));
    return errorAt(node);
  }
  if (operator === "not" && type === integerType) cx.noteExtension(node, "bitwise 'not'");
  const value = valueOf(foldUnary(operator, operand, cx.settings), node, cx);
  return refined({ kind: "unary", file, start, end, type, value, operator, operand }, cx);
}

function refined(operation: Unary | Binary, cx: Context): Expression {
  return cx.dialect.refinements.operation?.(operation, cx) ?? operation;
}

/** `-a and b` as `(-a) and b`. For the other operators of a term, both readings give one result. */
function withSignOnFactor(node: ast.UnaryExpression): ast.Expression | undefined {
  const chain: ast.BinaryExpression[] = [];
  let first = node.operand;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  if (!chain.some(({ operator }) => ["and", "shl", "shr"].includes(operator))) return undefined;
  return chain.reduceRight<ast.Expression>(
    (left, operation) => ({ ...operation, start: node.start, left }),
    { ...node, end: first.end, operand: first },
  );
}

export function checkBinary(node: ast.BinaryExpression, cx: Context): Expression {
  if (node.left.kind !== "binary") return applyOperator(node, checkExpression(node.left, cx), cx);
  // A long sum nests to the left, more deeply than the stack would allow.
  const chain = [node];
  let first: ast.Expression = node.left;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  let result = checkExpression(first, cx);
  for (let i = chain.length - 1; i >= 0; i--) result = applyOperator(chain[i], result, cx);
  return result;
}

function applyOperator(node: ast.BinaryExpression, left: Expression, cx: Context): Expression {
  const { file, start, end, operatorStart } = node;
  const isRemainder =
    node.operator === "mod" && cx.dialect.allows("'mod' with the sign of its dividend");
  const operator = isRemainder ? "rem" : node.operator;
  let right = checkExpression(node.right, cx);
  if (isError(left) || isError(right)) return errorAt(node);
  const long = longOperation(node, operator, left, right, cx);
  if (long) return long;
  if (operator === "in") left = forMatching(left);
  else if (operator === "pow") right = narrowed(right, cx);
  else if (isFractional(operator, left, right)) [left, right] = [asReal(left), asReal(right)];
  const type = resultType(operator, left, right, cx);
  const movesPointer = (operator === "+" || operator === "-") && left.type.kind === "pointer";
  if (movesPointer && cx.dialect.allows("addresses"))
    return refuseMachineForm(node, "address arithmetic", cx);
  if (!type) {
    const span = { file, start: operatorStart, end: operatorStart + operator.length };
    const types = [describeTypeOf(left), describeTypeOf(right)];
    cx.report(badOperands(span, node.operator, types, operatorHint(operator, left, right, cx)));
    return errorAt(node);
  }
  if (type === integerType && (operator === "and" || operator === "or"))
    cx.noteExtension(node, `bitwise '${operator}'`);
  if (operator === "mod" && node.left.kind === "unary" && node.left.operator === "-")
    cx.report(signBeforeMod(node.left));
  const value = valueOf(foldBinary(operator, left, right, type, cx.settings), node, cx);
  return refined({ kind: "binary", file, start, end, type, value, operator, left, right }, cx);
}

function isFractional(operator: BinaryOperator, ...operands: Expression[]): boolean {
  if (operator === "/" || operator === "**") return true;
  return operands.some(({ type }) => type.kind === "real" || type.kind === "complex");
}

function resultType(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  cx: Context,
): Type | undefined {
  const a = left.type;
  const b = right.type;
  switch (operator) {
    case "+":
      return arithmeticType(a, b) ?? setType(a, b, cx) ?? concatenationType(a, b, cx);
    case "-":
    case "*":
      return arithmeticType(a, b) ?? setType(a, b, cx);
    case "><":
      return setType(a, b, cx);
    case "/":
      return fractional(arithmeticType(a, b));
    case "**":
      return is.isRealOrInteger(b) ? fractional(arithmeticType(a, b)) : undefined;
    case "pow":
      return isInteger(b) ? arithmeticType(a, b) : undefined;
    case "div":
    case "mod":
    case "rem":
    case "shl":
    case "shr":
      return isInteger(a) && isInteger(b) ? integerType : undefined;
    case "and":
    case "or":
      return logicalType(a, b, `bitwise '${operator}'`, cx);
    case "xor":
      return logicalType(a, b, "operator 'xor'", cx);
    case "and_then":
    case "or_else":
      return areBooleans(a, b) ? booleanType : undefined;
    case "in": {
      const fits = b.kind === "set" && isOrdinal(a) && is.areCompatibleOrdinals(a, b.base ?? a);
      return fits ? booleanType : undefined;
    }
    case "=":
    case "<>":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return areComparable(operator, left, right, cx) ? booleanType : undefined;
    default:
      return assertNever(operator);
  }
}

function arithmeticType(a: Type, b: Type): Type | undefined {
  if (isInteger(a) && isInteger(b)) return integerType;
  if (!is.isNumber(a) || !is.isNumber(b)) return undefined;
  return a.kind === "complex" || b.kind === "complex" ? complexType : realType;
}

function fractional(type: Type | undefined): Type | undefined {
  return type === integerType ? realType : type;
}

function areBooleans(a: Type, b: Type): boolean {
  return hostOf(a).kind === "boolean" && hostOf(b).kind === "boolean";
}

/** `onIntegers` is the feature that lets the operator work on the bits of integers. */
function logicalType(a: Type, b: Type, onIntegers: Feature, cx: Context): Type | undefined {
  if (areBooleans(a, b)) return booleanType;
  return isInteger(a) && isInteger(b) && cx.dialect.allows(onIntegers) ? integerType : undefined;
}

function concatenationType(a: Type, b: Type, { dialect }: Context): Type | undefined {
  const fits =
    dialect.allows("strings of any length") &&
    is.isStringOrChar(a, dialect) &&
    is.isStringOrChar(b, dialect);
  return fits ? stringType : undefined;
}

function setType(a: Type, b: Type, cx: Context): SetType | undefined {
  if (a.kind !== "set" || b.kind !== "set" || !is.areCompatibleSets(a, b, cx.dialect))
    return undefined;
  if (a === b || !b.base) return a;
  if (!a.base) return b;
  return { kind: "set", packed: a.packed ?? b.packed, base: hostOf(a.base) as OrdinalType };
}

function areComparable(
  operator: string,
  left: Expression,
  right: Expression,
  cx: Context,
): boolean {
  const a = left.type;
  const b = right.type;
  const { dialect } = cx;
  if (is.areCompatibleOrdinals(a, b) || (is.isRealOrInteger(a) && is.isRealOrInteger(b)))
    return true;
  if (is.isStringOrChar(a, dialect) && is.isStringOrChar(b, dialect)) {
    return (
      dialect.allows("strings of any length") ||
      is.fixedLength(a, left.value) === is.fixedLength(b, right.value)
    );
  }
  if (a.kind === "set") return operator !== "<" && operator !== ">" && !!setType(a, b, cx);
  if (operator !== "=" && operator !== "<>") return false;
  if (a.kind === "pointer" && (isKindOf(a, b) || isKindOf(b, a))) return true;
  return (is.isNumber(a) && is.isNumber(b)) || is.areCompatiblePointers(a, b, dialect);
}

function operatorHint(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  { dialect }: Context,
): string | undefined {
  const [a, b] = [left.type, right.type];
  const quotient = quotientHint(left) ?? quotientHint(right);
  if (quotient && /^(div|mod|rem|shl|shr|in)$/.test(operator)) return quotient;
  const isComparison = ["=", "<>", "<", "<=", ">", ">="].includes(operator);
  if (operator === "and" || operator === "or") {
    return `'${operator}' binds more tightly than a comparison: write (a < b) ${operator} (c < d).`;
  }
  if (operator === "div" && is.isNumber(a) && is.isNumber(b))
    return "Divide real numbers with '/'.";
  if (!isComparison || a.kind !== b.kind) return undefined;
  if (is.isString(a, dialect) && is.isString(b, dialect))
    return "ISO 7185 compares strings of equal length only.";
  if (a.kind === "record" || a.kind === "array") return "Compare their components one by one.";
  return undefined;
}
