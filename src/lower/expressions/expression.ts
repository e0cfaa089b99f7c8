/** Expressions, each in the representation of its own type. */
import type { Binary, Expression, Literal } from "../../check/model/expressions.js";
import { hostOf, isLong } from "../../check/model/queries.js";
import { assertNever } from "../../source/assert-never.js";
import { hasEffects } from "../analysis/walk.js";
import { lowerClassOperation } from "../classes/calls.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { evaluated } from "../order/sequence.js";
import { isStandIn } from "../order/stand-in.js";
import type { Position } from "../order/steps.js";
import { longLiteral, lowerLong } from "../types/long-integers.js";
import { isBoolean, isChar } from "../types/representation.js";
import { lowerValueOf, lowerTruth } from "./access.js";
import { lowerNumeric } from "./arithmetic.js";
import { lowerComparison } from "./comparison.js";
import { lowerArrayConstructor, lowerRecordConstructor } from "./constructors.js";
import { fromOrdinal, lowerCast, lowerOrdinal } from "./ordinals.js";
import { lowerRequiredFunction } from "./required.js";
import { lowerMembership, lowerSetConstructor, lowerSetOperation } from "./sets.js";
import { lowerString } from "./strings.js";

export function lowerExpression(expression: Expression, cx: Context): js.Expression {
  switch (expression.kind) {
    case "literal":
      return isStandIn(expression) ? expression.code() : lowerLiteral(expression, cx);
    case "name":
    case "withSubject":
    case "field":
    case "index":
    case "substring":
    case "dereference":
    case "buffer":
    case "discriminant":
    case "view":
      return lowerValueOf(expression, cx);
    case "call":
      return unordered();
    case "requiredCall":
      return hasEffects(expression.row.effects)
        ? unordered()
        : lowerRequiredFunction(expression, cx);
    case "unary":
      if (isLong(expression.type)) return lowerLong(expression, cx);
      if (isBoolean(expression.type)) return js.not(lowerCondition(expression.operand, cx));
      return lowerNumeric(expression, cx, "exact");
    case "binary":
      return lowerBinary(expression, cx);
    case "classOperation":
      return lowerClassOperation(expression, cx);
    case "cast":
      return isLong(expression.type) || isLong(expression.operand.type)
        ? lowerLong(expression, cx)
        : lowerCast(expression, cx);
    case "set":
      return lowerSetConstructor(expression, cx);
    case "array":
      return lowerArrayConstructor(expression, cx);
    case "record":
      return lowerRecordConstructor(expression, cx);
    case "error":
      throw new Error("a program with errors cannot be lowered");
    default:
      return assertNever(expression);
  }
}

function unordered(): never {
  throw new Error("a call is lowered without a Sequence to give it its turn");
}

/** A Boolean that is only tested, so that 0 and 1 will do for false and true. */
export function lowerCondition(condition: Expression, cx: Context): js.Expression {
  if (condition.kind === "index") return lowerTruth(condition, cx);
  return isLogical(condition)
    ? lowerTest(condition, "expression", cx)
    : lowerExpression(condition, cx);
}

/** A condition that is evaluated on its own, with whatever calls it has. */
export function lowerTest(condition: Expression, position: Position, cx: Context): js.Expression {
  if (condition.kind === "unary") return js.not(lowerTest(condition.operand, position, cx));
  const operator = condition.kind === "binary" && LOGICAL[condition.operator];
  if (!operator) return evaluated(condition, position, cx, lowerCondition);
  const left = lowerTest(condition.left, position, cx);
  return js.binary(left, operator, lowerTest(condition.right, "expression", cx));
}

/** Whether it is an `and` or `or` of Booleans, which skips its right operand when it can. */
export function isLogical(expression: Expression): boolean {
  return (
    expression.kind === "binary" && expression.operator in LOGICAL && isBoolean(expression.type)
  );
}

const LOGICAL: Partial<Record<Binary["operator"], "&&" | "||">> = {
  and: "&&",
  and_then: "&&",
  or: "||",
  or_else: "||",
};

function lowerBinary(binary: Binary, cx: Context): js.Expression {
  const { operator, left, right } = binary;
  switch (hostOf(binary.type).kind) {
    case "boolean": {
      const logical = LOGICAL[operator];
      if (logical)
        return js.binary(
          evaluated(left, "expression", cx),
          logical,
          evaluated(right, "expression", cx),
        );
      if (operator === "in") return lowerMembership(left, right, cx);
      if (operator !== "xor") return lowerComparison(binary, cx);
      return js.binary(lowerOrdinal(left, cx), "!==", lowerOrdinal(right, cx));
    }
    case "long":
      return lowerLong(binary, cx);
    case "set":
      return lowerSetOperation(binary, cx);
    case "string":
      return js.binary(lowerString(left, cx), "+", lowerString(right, cx));
    default:
      return lowerNumeric(binary, cx, "exact");
  }
}

const RADIX_PREFIXES: Partial<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

function lowerLiteral({ type, value, digits, radix = 10 }: Literal, cx: Context): js.Expression {
  if (value === null || typeof value === "string") return js.literal(value);
  if (typeof value === "bigint") return longLiteral(value, { radix });
  if (typeof value !== "number") throw new Error("a literal has no simple value");
  if (isChar(type) || isBoolean(type) || hostOf(type).kind === "enumeration") {
    return fromOrdinal(js.literal(value), type, cx);
  }
  if (digits === undefined) return js.literal(value);
  if (type.kind === "real") return js.literal(value, digits.replace(/^0+(?=\d)/, ""));
  const prefix = RADIX_PREFIXES[radix];
  // A literal that wrapped round to a negative number is no longer what its digits say.
  if (prefix && value >= 0) return js.literal(value, prefix + digits.toLowerCase());
  return js.literal(value, radix === 10 ? undefined : `${value} /* ${radix}#${digits} */`);
}
