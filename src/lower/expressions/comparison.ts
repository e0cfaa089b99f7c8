/** Relational operators (6.8.3.5). */
import type { Binary, Expression, RelationalOperator } from "../../check/model/expressions.js";
import { isUntyped, staticLength } from "../../check/model/queries.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { isCallStep } from "../order/steps.js";
import { areEqualFixedStrings, isHeld } from "../types/fixed-strings.js";
import { isBoolean, isChar } from "../types/representation.js";
import { lowerComplex, lowerNumber } from "./arithmetic.js";
import { lowerAs } from "./conversion.js";
import { lowerCondition, lowerExpression } from "./expression.js";
import { lowerOrdinal } from "./ordinals.js";
import { isText, lowerCharacters } from "./strings.js";

const OPERATORS = { "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" } as const;

export function lowerComparison({ operator, left, right }: Binary, cx: Context): js.Expression {
  return compare(left, operator as RelationalOperator, right, cx);
}

export function compare(
  left: Expression,
  operator: RelationalOperator,
  right: Expression,
  cx: Context,
): js.Expression {
  const isEquality = operator === "=" || operator === "<>";
  const equality = (test: js.Expression): js.Expression => (operator === "=" ? test : js.not(test));
  if (left.type.kind === "set") return compareSets(left, operator, right, cx);
  if (left.type.kind === "complex" || right.type.kind === "complex") {
    return equality(js.method(lowerComplex(left, cx), "equals", lowerComplex(right, cx)));
  }
  if (isText(left.type) || isText(right.type)) {
    const operands = [lowerCharacters(left, cx), lowerCharacters(right, cx)];
    const length = exactLength(left, cx);
    if (length !== undefined && length === exactLength(right, cx))
      return js.binary(operands[0], OPERATORS[operator], operands[1]);
    if (!isEquality)
      return js.binary(
        cx.callRuntime("comparePadded", ...operands),
        OPERATORS[operator],
        js.literal(0),
      );
    return equality(
      areSameLengthArrays(left, right) && !isHeld(left, cx) && !isHeld(right, cx)
        ? areEqualFixedStrings(operands, cx)
        : cx.callRuntime("equalPadded", ...operands),
    );
  }
  // A typed pointer may be a view of what the untyped one leads to.
  const untyped = [left.type, right.type].find((type) => type.kind === "pointer" && type.isUntyped);
  const isMixed = [left, right].some(
    ({ type }) => type.kind === "pointer" && isUntyped(type.domain.type),
  );
  if (untyped && (cx.usage.usesRawMemory || isMixed))
    return js.binary(lowerAs(left, untyped, cx), OPERATORS[operator], lowerAs(right, untyped, cx));
  if (cx.settings.forRunning && !isEquality && isChar(left.type))
    return js.binary(rankOf(left, cx), OPERATORS[operator], rankOf(right, cx));
  if (isBoolean(left.type)) return compareBooleans(left, operator, right, cx);
  return js.binary(
    lowerNumber(left, cx, "loose"),
    OPERATORS[operator],
    lowerNumber(right, cx, "loose"),
  );
}

/** Numbers are compared much faster than strings. */
function rankOf(char: Expression, cx: Context): js.Expression {
  return typeof char.value === "number"
    ? js.literal(char.value)
    : js.call(cx.refer(cx.module.library("shared/ranks", "rank")), [lowerExpression(char, cx)]);
}

/** The length of a text that is a JavaScript string and always as long. Two such need no padding. */
function exactLength(text: Expression, cx: Context): number | undefined {
  if (text.type.kind === "array") return isHeld(text, cx) ? staticLength(text.type) : undefined;
  return typeof text.value === "string" ? text.value.length : undefined;
}

function areSameLengthArrays({ type: a }: Expression, { type: b }: Expression): boolean {
  if (a.kind !== "array" || b.kind !== "array") return false;
  return a === b || (staticLength(a) !== undefined && staticLength(a) === staticLength(b));
}

function isPlainTruthValue(expression: Expression): boolean {
  return expression.kind === "literal"
    ? expression.value !== undefined
    : expression.kind === "name" && !expression.symbol.owner;
}

/** TypeScript narrows a Boolean variable to `true` or `false`, but never a call or a comparison. */
function isNeverNarrowed(expression: Expression): boolean {
  if (expression.kind !== "binary")
    return expression.kind === "requiredCall" || isCallStep(expression);
  return !isBoolean(expression.left.type) && expression.operator !== "in";
}

function compareBooleans(
  left: Expression,
  operator: RelationalOperator,
  right: Expression,
  cx: Context,
): js.Expression {
  if (operator === "=" || operator === "<>") {
    const [constant, other] = isPlainTruthValue(right) ? [right, left] : [left, right];
    if (isPlainTruthValue(constant)) {
      return (constant.value === 1) === (operator === "=")
        ? lowerExpression(other, cx)
        : js.not(lowerCondition(other, cx));
    }
    if (isNeverNarrowed(left) || isNeverNarrowed(right)) {
      return js.binary(lowerExpression(left, cx), OPERATORS[operator], lowerExpression(right, cx));
    }
  }
  return js.binary(lowerOrdinal(left, cx), OPERATORS[operator], lowerOrdinal(right, cx));
}

function compareSets(
  left: Expression,
  operator: RelationalOperator,
  right: Expression,
  cx: Context,
): js.Expression {
  const subject = lowerExpression(left, cx);
  if (operator === "<=" || operator === ">=") {
    return js.method(
      subject,
      operator === "<=" ? "isSubsetOf" : "isSupersetOf",
      lowerExpression(right, cx),
    );
  }
  const isEmpty = right.kind === "set" && right.members.length === 0;
  const test = isEmpty
    ? js.method(subject, "isEmpty")
    : js.method(subject, "equals", lowerExpression(right, cx));
  return operator === "=" ? test : js.not(test);
}
