/** Questions about types and expressions that the checker and the lowering both ask. */
import { assertNever } from "../../source/assert-never.js";
import type { Expression } from "./expressions.js";
import type { ArrayType, LongType, OrdinalType, Type } from "./types.js";

export const MAXINT = 2147483647;
export const MAXCHAR = 255;

export interface Range {
  readonly low: number;
  readonly high: number;
}

export function hostOf(type: Type): Type {
  return type.kind === "subrange" ? type.host : type;
}

export function isInteger(type: Type): boolean {
  return hostOf(type).kind === "integer";
}

export function isLong(type: Type): type is LongType {
  return type.kind === "long";
}

export function isOrdinal(type: Type): type is OrdinalType {
  const { kind } = hostOf(type);
  return kind === "integer" || kind === "char" || kind === "boolean" || kind === "enumeration";
}

/** The value of a constant ordinal or real expression. */
export function numberOf(expression: Expression): number | undefined {
  return typeof expression.value === "number" ? expression.value : undefined;
}

/** The first and last ordinal numbers of a type, if they are known at translation time. */
export function staticRange(type: OrdinalType): Range | undefined {
  switch (type.kind) {
    case "subrange": {
      const low = numberOf(type.low);
      const high = numberOf(type.high);
      return low === undefined || high === undefined ? undefined : { low, high };
    }
    case "enumeration":
      return { low: 0, high: type.members.length - 1 };
    case "boolean":
      return { low: 0, high: 1 };
    case "char":
      return { low: 0, high: MAXCHAR };
    case "integer":
      return { low: -MAXINT - 1, high: MAXINT };
    case "complex":
      return undefined;
    default:
      return assertNever(type);
  }
}

export function staticLength(type: ArrayType): number | undefined {
  const range = staticRange(type.index);
  return range && range.high - range.low + 1;
}

export function isSlice(expression: Expression): boolean {
  return expression.kind === "substring" && expression.type.kind === "array";
}

export function isCharArray(type: Type): boolean {
  return type.kind === "array" && hostOf(type.component.type).kind === "char";
}

export function isUntyped(type: Type): boolean {
  return type.kind === "record" && type.isUntyped === true;
}

export function isUntypedFile(type: Type): boolean {
  return type.kind === "file" && type.form === "untyped";
}

const recordsWithFiles = new WeakMap<Type, boolean>();

/** Whether a variable of this type is a file or has one inside it. */
export function containsFile(type: Type): boolean {
  if (type.kind === "array") return containsFile(type.component.type);
  if (type.kind !== "record") return type.kind === "file";
  let found = recordsWithFiles.get(type.declared);
  if (found === undefined) {
    found = [...type.fields.values()].some((field) => containsFile(field.type));
    recordsWithFiles.set(type.declared, found);
  }
  return found;
}

/** The structure that an expression selects from, without following a pointer or a file. */
export function containerOf(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "field":
    case "withSubject":
      return expression.record;
    case "index":
      return expression.array;
    case "substring":
      return expression.string;
    case "view":
      return expression.operand;
    case "literal":
    case "name":
    case "discriminant":
    case "dereference":
    case "buffer":
    case "call":
    case "requiredCall":
    case "unary":
    case "binary":
    case "cast":
    case "classOperation":
    case "set":
    case "array":
    case "record":
    case "error":
      return undefined;
    default:
      return assertNever(expression);
  }
}
