/** 6.7.6: the required functions, applied to constants whose types have been checked. */
import type { RequiredName } from "../../language/routines.js";
import type { Settings } from "../../source/settings.js";
import { describeOrdinal, describeType } from "../messages/describe.js";
import type { Expression, SetValue } from "../model/expressions.js";
import { hostOf, isOrdinal, MAXCHAR, staticRange } from "../model/queries.js";
import type { Type } from "../model/types.js";
import { complex, foldComplexFunction, polar, toComplex } from "./complex.js";
import { multiply } from "./operators.js";
import { cardinality } from "./sets.js";
import { compare, Fault, integerResult, realResult, stringValue, type Folded } from "./values.js";

const stringRelations = { eq: "=", ne: "<>", lt: "<", le: "<=", gt: ">", ge: ">=" };

export function foldFunction(
  name: RequiredName,
  args: readonly Expression[],
  settings: Settings,
): Folded {
  if (args.length === 0 || args.some(({ value }) => value === undefined)) return undefined;
  const [first] = args;
  if (first.type.kind === "complex") return foldComplexFunction(name, toComplex(first.value));
  const [x, y, z] = args.map(({ value }) => value as number) as [number, number?, number?];
  const isReal = first.type.kind === "real";
  switch (name) {
    case "abs":
      return isReal ? Math.abs(x) : integerResult(Math.abs(x), settings, x);
    case "sqr":
      return isReal ? realResult(x * x) : multiply(x, x, settings);
    case "sqrt":
      return x < 0 ? new Fault("'sqrt' of a negative number") : Math.sqrt(x);
    case "ln":
      return x <= 0 ? new Fault("'ln' of a number that is not positive") : Math.log(x);
    case "sin":
    case "cos":
    case "exp":
      return realResult(Math[name](x));
    case "arctan":
      return Math.atan(x);
    case "cmplx":
      return complex(x, y ?? 0);
    case "polar":
      return polar(x, y ?? 0);
    case "trunc":
      return integerResult(Math.trunc(x), { ...settings, overflow: "error" });
    case "round":
      return integerResult(Math.sign(x) * Math.round(Math.abs(x)), {
        ...settings,
        overflow: "error",
      });
    case "card":
      return cardinality(first.value as SetValue);
    case "ord":
      return x;
    case "chr":
      return x >= 0 && x <= MAXCHAR ? x : new Fault(`there is no char with the number ${x}`);
    case "succ":
      return step(x, y ?? 1, hostOf(first.type), settings);
    case "pred":
      return step(x, -(y ?? 1), hostOf(first.type), settings);
    case "odd":
      return x & 1;
    case "length":
      return stringValue(first).length;
    case "index":
      return stringValue(first).indexOf(stringValue(args[1])) + 1;
    case "substr":
      return substr(stringValue(first), y ?? 1, z);
    case "trim":
      return stringValue(first).replace(/ +$/, "");
    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      return compare(stringRelations[name], stringValue(first), stringValue(args[1]));
    default:
      return undefined;
  }
}

function step(from: number, steps: number, type: Type, settings: Settings): Folded {
  if (type.kind === "integer") return integerResult(from + steps, settings, from);
  if (isWithin(from + steps, type)) return from + steps;
  const side = steps > 0 ? "after" : "before";
  return new Fault(
    `'${describeType(type)}' has no such value ${side} ${describeOrdinal(from, type)}`,
  );
}

/** False only if the value is certainly outside the type. */
export function isWithin(value: number, type: Type): boolean {
  const range = isOrdinal(type) ? staticRange(type) : undefined;
  return !range || (value >= range.low && value <= range.high);
}

function substr(text: string, from: number, count = text.length - from + 1): Folded {
  return from < 1 || count < 0 || from + count - 1 > text.length
    ? new Fault(`the substring lies outside a string of length ${text.length}`)
    : text.slice(from - 1, from - 1 + count);
}
