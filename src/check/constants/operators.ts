/** 6.8.3: the operators, applied to constants whose types have been checked. */
import { assertNever } from "../../source/assert-never.js";
import type { Settings } from "../../source/settings.js";
import type { BinaryOperator, Expression, SetValue, Unary } from "../model/expressions.js";
import { hostOf } from "../model/queries.js";
import type { Type } from "../model/types.js";
import { complex, foldComplexOperation, toComplex } from "./complex.js";
import { foldSetOperation, hasMember } from "./sets.js";
import {
  compare,
  Fault,
  integerResult,
  MAX_STRING_LENGTH,
  realResult,
  stringValue,
  unknownOperator,
  type Folded,
} from "./values.js";

const divisionByZero = new Fault("division by zero");
const badPowerOfZero = new Fault("zero to a power that is not positive");

export function foldUnary(
  operator: Unary["operator"],
  { value, type }: Expression,
  settings: Settings,
): Folded {
  if (value === undefined || operator === "+") return value;
  if (typeof value !== "number") return complex(-toComplex(value).re, -toComplex(value).im);
  const { kind } = hostOf(type);
  if (operator === "not") return kind === "boolean" ? 1 - value : ~value;
  return kind === "real" ? -value : integerResult(-value, settings);
}

export function foldBinary(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  result: Type,
  settings: Settings,
): Folded {
  const a = left.value;
  const b = right.value;
  if (a === undefined || b === undefined) return undefined;
  if (operator === "in") return Number(hasMember(b as SetValue, a as number));
  if (result.kind === "string") return concatenate(stringValue(left), stringValue(right));
  if (typeof a === "string" || typeof b === "string") {
    const [x, y] = [stringValue(left), stringValue(right)];
    return compare(operator, x.padEnd(y.length), y.padEnd(x.length));
  }
  if (left.type.kind === "set") return foldSetOperation(operator, a as SetValue, b as SetValue);
  if (a === null || b === null) return compare(operator, a, b);
  if (typeof a !== "number" || typeof b !== "number") {
    return foldComplexOperation(operator, toComplex(a), toComplex(b));
  }
  return result.kind === "real"
    ? foldReals(operator, a, b)
    : foldOrdinals(operator, a, b, settings);
}

function concatenate(a: string, b: string): Folded {
  if (a.length + b.length <= MAX_STRING_LENGTH) return a + b;
  return new Fault(`a string longer than the limit of ${MAX_STRING_LENGTH} characters`);
}

function foldReals(operator: BinaryOperator, a: number, b: number): Folded {
  switch (operator) {
    case "+":
      return realResult(a + b);
    case "-":
      return realResult(a - b);
    case "*":
      return realResult(a * b);
    case "/":
      return b === 0 ? divisionByZero : realResult(a / b);
    case "**":
    case "pow":
      if (a === 0 && b <= 0) return badPowerOfZero;
      if (a < 0 && operator === "**") return new Fault("'**' of a negative number");
      return realResult(a ** b);
    default:
      return unknownOperator(operator);
  }
}

/** Booleans are 0 and 1, so the bitwise operators serve for them too. */
function foldOrdinals(operator: BinaryOperator, a: number, b: number, settings: Settings): Folded {
  switch (operator) {
    case "+":
      return integerResult(a + b, settings, a, b);
    case "-":
      return integerResult(a - b, settings, a, b);
    case "*":
      return multiply(a, b, settings);
    case "div":
      return b === 0 ? divisionByZero : integerResult(Math.trunc(a / b), settings, a);
    case "mod":
      if (b <= 0) return b === 0 ? divisionByZero : new Fault("'mod' by a negative number");
      return ((a % b) + b) % b;
    case "rem":
      return b === 0 ? divisionByZero : (a % b) + 0;
    case "pow":
      return integerPower(a, b, settings);
    case "and":
    case "and_then":
      return a & b;
    case "or":
    case "or_else":
      return a | b;
    case "xor":
      return a ^ b;
    case "shl":
      return a << b;
    case "shr":
      return (a >>> b) | 0;
    case "=":
    case "<>":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return compare(operator, a, b);
    case "/":
    case "**":
    case "><":
    case "in":
      return unknownOperator(operator);
    default:
      return assertNever(operator);
  }
}

export function multiply(a: number, b: number, settings: Settings): Folded {
  return integerResult(settings.overflow === "wrap" ? Math.imul(a, b) : a * b, settings, a, b);
}

function integerPower(base: number, exponent: number, settings: Settings): Folded {
  if (base === 0 && exponent <= 0) return badPowerOfZero;
  // 6.8.3.2: x pow -n is (1 div x) pow n.
  if (exponent < 0) return Math.abs(base) === 1 ? base ** -exponent : 0;
  const times = settings.overflow === "wrap" ? Math.imul : (x: number, y: number) => x * y;
  let power = 1;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) power = times(power, base);
    base = times(base, base);
  }
  return integerResult(power, settings);
}
