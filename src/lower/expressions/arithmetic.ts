/** Operators on integers, reals and complex numbers. */
import type { Binary, Expression, Unary } from "../../check/model/expressions.js";
import { isInteger, numberOf, type Range } from "../../check/model/queries.js";
import { INTEGERS, involvesUnsigned32, isWithin, rangeOfOperation } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { lowerExpression } from "./expression.js";
import { lowerLowBits } from "./wrapping.js";
import { isWideOperation, lowerWideOperation } from "./wide-bits.js";

/** `0 * -1` is -0 in JavaScript. That must not be stored, but an operand may be "loose" about it. */
export type Zero = "exact" | "loose";

export function lowerNumber(expression: Expression, cx: Context, zero: Zero): js.Expression {
  const isOperation = expression.kind === "unary" || expression.kind === "binary";
  return isOperation && isInteger(expression.type)
    ? lowerNumeric(expression, cx, zero)
    : lowerExpression(expression, cx);
}

export function lowerNumeric(operation: Unary | Binary, cx: Context, zero: Zero): js.Expression {
  if (operation.type.kind === "complex") return lowerComplexOperation(operation, cx);
  if (operation.type.kind === "real")
    return realResult(lowerRealOperation(operation, cx), operation, cx);
  const code =
    operation.kind === "unary"
      ? lowerIntegerSign(operation, cx, zero)
      : lowerIntegerOperation(operation, cx);
  const needsPlainZero =
    zero === "exact" &&
    operation.kind === "binary" &&
    isUnguarded(cx) &&
    mayBeNegativeZero(operation, cx);
  return needsPlainZero ? js.binary(code, "||", js.literal(0)) : code;
}

/** No check or wrapping follows each operation. Those also turn -0 into 0. */
function isUnguarded(cx: Context): boolean {
  return !cx.isChecked && cx.settings.overflow !== "wrap";
}

function mayBeNegativeZero(expression: Expression, cx: Context): boolean {
  if (expression.kind !== "unary" && expression.kind !== "binary") return false;
  if (expression.value !== undefined && expression.value !== 0) return false;
  if (expression.kind === "unary") return expression.operator !== "not";
  const { operator, left, right } = expression;
  if (operator === "+") return mayBeNegativeZero(right, cx) && mayBeNegativeZero(left, cx);
  if (operator === "-") return !numberOf(right) && mayBeNegativeZero(left, cx);
  if (operator !== "*") return false;
  const [a, b] = [cx.rangeOf(left), cx.rangeOf(right)];
  const mayBeZero = ({ low, high }: typeof a): boolean => low <= 0 && high >= 0;
  if ((mayBeZero(a) && b.low < 0) || (mayBeZero(b) && a.low < 0)) return true;
  return mayBeNegativeZero(right, cx) || mayBeNegativeZero(left, cx);
}

/** Checks or wraps the result of an operation that may overflow. */
export function integerResult(code: js.Expression, source: Expression, cx: Context): js.Expression {
  if (isUnguarded(cx)) return code;
  const isUnsigned = involvesUnsigned32(source);
  if (cx.settings.overflow === "wrap")
    return js.binary(code, isUnsigned ? ">>>" : "|", js.literal(0));
  return cx.callRuntime(isUnsigned ? "checkWideInteger" : "checkInteger", code);
}

export function realResult(code: js.Expression, source: Expression, cx: Context): js.Expression {
  const isSafe = !cx.isChecked || source.kind === "unary" || source.value !== undefined;
  return isSafe ? code : cx.callRuntime("checkReal", code);
}

function lowerIntegerSign(unary: Unary, cx: Context, zero: Zero): js.Expression {
  const { operator, operand, value } = unary;
  if (operator === "+") return lowerNumber(operand, cx, zero);
  if (operator === "not") {
    const inverted: js.Expression = {
      kind: "unary",
      operator: "~",
      operand: lowerLowBits(operand, cx),
    };
    return involvesUnsigned32(operand) ? js.binary(inverted, ">>>", js.literal(0)) : inverted;
  }
  const code = lowerNumber(operand, cx, "loose");
  if (value === numberOf(operand) && value !== undefined) return code;
  if (value !== undefined) return js.negative(code);
  if (!isUnguarded(cx)) return integerResult(js.negative(code), unary, cx);
  return zero === "loose" ? js.negative(code) : js.binary(js.literal(0), "-", code);
}

const BITWISE = { and: "&", or: "|", xor: "^", shl: "<<", shr: ">>>" } as const;

function lowerIntegerOperation(binary: Binary, cx: Context): js.Expression {
  const { operator } = binary;
  if (isWideOperation(binary, cx)) return lowerWideOperation(binary, cx);
  if (operator === "mod" || operator === "rem") return lowerRemainder(binary, cx);
  const [left, right] = [binary.left, binary.right].map((operand) =>
    operator in BITWISE ? lowerLowBits(operand, cx) : lowerNumber(operand, cx, "loose"),
  );
  const wraps = cx.settings.overflow === "wrap";
  switch (operator) {
    case "+":
    case "-":
    case "*": {
      if (isUnguarded(cx)) return js.binary(left, operator, right);
      const fits =
        isWithin(unwrappedRangeOf(binary, cx), INTEGERS) &&
        (operator !== "*" || !mayBeNegativeZero(binary, cx));
      if (fits) return js.binary(left, operator, right);
      if (operator !== "*" || !wraps)
        return integerResult(js.binary(left, operator, right), binary, cx);
      const product = js.math("imul", left, right);
      return involvesUnsigned32(binary) ? integerResult(product, binary, cx) : product;
    }
    case "div":
      if (isUnguarded(cx))
        return js.call(cx.refer(cx.module.runtime("wideDiv", true, "div")), [left, right]);
      if (!involvesUnsigned32(binary))
        return cx.callRuntime(cx.isChecked && !wraps ? "checkedDiv" : "div", left, right);
      return cx.callRuntime("trunc", cx.callRuntime("divide", left, right));
    case "pow": {
      const times = wraps ? [js.member(js.word("Math"), "imul")] : [];
      return integerResult(cx.callRuntime("powInteger", left, right, ...times), binary, cx);
    }
    case "and":
    case "or":
    case "xor":
    case "shl":
    case "shr": {
      const bits = js.binary(left, BITWISE[operator], right);
      const isUnsigned = involvesUnsigned32(binary);
      const isRight =
        operator === "shr" ? isUnsigned || (numberOf(binary.right) ?? 0) % 32 > 0 : !isUnsigned;
      return isRight ? bits : js.binary(bits, isUnsigned ? ">>>" : "|", js.literal(0));
    }
    default:
      throw new Error(`${operator} is not an integer operator`);
  }
}

/** The range of an operation's result before that is wrapped or checked. */
function unwrappedRangeOf(binary: Binary, cx: Context): Range {
  return rangeOfOperation(binary, cx.rangeOf(binary.left), cx.rangeOf(binary.right));
}

function lowerRemainder({ operator, left, right }: Binary, cx: Context): js.Expression {
  const isNatural = cx.rangeOf(left).low >= 0 && cx.rangeOf(right).low > 0;
  const dividend = lowerNumber(left, cx, isNatural ? "exact" : "loose");
  const divisor = lowerNumber(right, cx, "loose");
  return isNatural
    ? js.binary(dividend, "%", divisor)
    : cx.callRuntime(operator === "mod" ? "mod" : "rem", dividend, divisor);
}

/** An overflow anywhere shows in the final result, except in a divisor or an exponent. */
function lowerRealOperand(operand: Expression, cx: Context): js.Expression {
  const isOperation = operand.kind === "unary" || operand.kind === "binary";
  return isOperation && operand.type.kind === "real"
    ? lowerRealOperation(operand, cx)
    : lowerNumber(operand, cx, "loose");
}

function lowerRealOperation(operation: Unary | Binary, cx: Context): js.Expression {
  if (operation.kind === "unary") {
    const operand = lowerExpression(operation.operand, cx);
    return operation.operator === "-" ? js.negative(operand) : operand;
  }
  const { operator } = operation;
  const left = lowerRealOperand(operation.left, cx);
  if (operator === "+" || operator === "-" || operator === "*") {
    return js.binary(left, operator, lowerRealOperand(operation.right, cx));
  }
  const right = lowerNumber(operation.right, cx, "loose");
  if (operator !== "/") return cx.callRuntime(operator === "pow" ? "pow" : "power", left, right);
  return numberOf(operation.right)
    ? js.binary(left, "/", right)
    : cx.callRuntime("divide", left, right);
}

export function lowerComplex(expression: Expression, cx: Context): js.Expression {
  const code = lowerExpression(expression, cx);
  return expression.type.kind === "complex" ? code : cx.callRuntime("cmplx", code);
}

const COMPLEX_METHODS: Partial<Record<Binary["operator"], string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "dividedBy",
};

function lowerComplexOperation(operation: Unary | Binary, cx: Context): js.Expression {
  if (operation.kind === "unary") {
    const operand = lowerComplex(operation.operand, cx);
    return operation.operator === "-" ? js.method(operand, "negated") : operand;
  }
  const { operator, left, right } = operation;
  const method = COMPLEX_METHODS[operator];
  if (method) return js.method(lowerComplex(left, cx), method, lowerComplex(right, cx));
  return js.method(
    lowerComplex(left, cx),
    operator === "pow" ? "pow" : "power",
    lowerExpression(right, cx),
  );
}
