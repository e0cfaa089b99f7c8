/** 6.4.5 and 6.4.6: when types are the same, compatible, or assignable. The error type suits all. */
import type { Dialect } from "../../language/dialect.js";
import { assertNever } from "../../source/assert-never.js";
import { isKindOf, isClassReference } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import {
  hostOf,
  isInteger,
  isLong,
  isOrdinal,
  isUntyped,
  staticLength,
  staticRange,
} from "../model/queries.js";
import type { SchemaSymbol } from "../model/symbols.js";
import type { PointerType, SchemaInstance, SetType, Type } from "../model/types.js";
import { originOf } from "./substitution.js";
import { haveOneShape } from "../pointers/shapes.js";
import { whyNotCongruent } from "./conformance.js";

/** Types from a schema are the same unless their discriminants are known to differ. */
export function isSameType(a: Type, b: Type): boolean {
  if (a === b || a.kind === "error" || b.kind === "error") return true;
  if (a.kind === "string" && b.kind === "string") {
    return !!a.capacity && !!b.capacity && !differ(a.capacity, b.capacity) && shareSchema(a, b);
  }
  if (originOf(a) !== originOf(b) || !shareSchema(a, b)) return false;
  if (a.kind === "array" && b.kind === "array") {
    return isSameType(a.index, b.index) && isSameType(a.component.type, b.component.type);
  }
  if (a.kind === "record" && b.kind === "record" && a.within && b.within) {
    return !anyDiffer(a.within.arguments, b.within.arguments);
  }
  if (a.kind !== "subrange" || b.kind !== "subrange") return true;
  return !differ(a.low, b.low) && !differ(a.high, b.high);
}

function differ(a: Expression, b: Expression): boolean {
  return a.value !== undefined && b.value !== undefined && a.value !== b.value;
}

function anyDiffer(a: readonly Expression[], b: readonly Expression[]): boolean {
  return a.some((value, i) => differ(value, b[i]));
}

function shareSchema(a: Type, b: Type): boolean {
  if (!a.schemata || !b.schemata) return true;
  for (const instance of a.schemata) {
    const other = instanceOf(b, instance.schema);
    if (other) return !anyDiffer(instance.arguments, other.arguments);
  }
  return false;
}

export function instanceOf(type: Type, schema: SchemaSymbol): SchemaInstance | undefined {
  return type.schemata?.find((instance) => instance.schema === schema);
}

/** The schema that a parameter or a domain names without discriminants. */
export function openSchemaOf(type: Type): SchemaSymbol | undefined {
  return type.schemata?.[0].open ? type.schemata[0].schema : undefined;
}

export function isRealOrInteger(type: Type): boolean {
  return type.kind === "real" || isInteger(type);
}

export function isNumber(type: Type): boolean {
  return type.kind === "complex" || isRealOrInteger(type);
}

export function areCompatibleOrdinals(a: Type, b: Type): boolean {
  const [first, second] = [hostOf(a), hostOf(b)];
  if (first.kind === "error" || second.kind === "error") return true;
  return first.kind === "enumeration"
    ? first === second
    : first.kind === second.kind && isOrdinal(first);
}

/** 6.4.3.3. Most dialects take any array of chars that integers index. */
export function isString(type: Type, dialect: Dialect): boolean {
  if (type.kind !== "array") return type.kind === "string";
  const { index, component } = type;
  if (hostOf(component.type).kind !== "char" || component.restriction) return false;
  if (index.kind !== "subrange" || index.host.kind !== "integer") return false;
  if (dialect.allows("any array of char as a string")) return true;
  const hasChars = component.type.kind === "char";
  return (
    type.packed &&
    hasChars &&
    index.low.value === 1 &&
    (dialect.allows("strings of any length") || index.high.value !== 1)
  );
}

/** Extended Pascal lets a char stand wherever a string may. */
export function isStringOrChar(type: Type, dialect: Dialect): boolean {
  return (
    isString(type, dialect) ||
    (hostOf(type).kind === "char" && dialect.allows("strings of any length"))
  );
}

/** The length of every value of a fixed string, or of a constant one. */
export function fixedLength(type: Type, value?: Expression["value"]): number | undefined {
  if (type.kind === "array") return staticLength(type);
  return typeof value === "string" ? value.length : undefined;
}

export function areCompatibleSets(a: SetType, b: SetType, dialect: Dialect): boolean {
  const differInPacking = a.packed !== undefined && b.packed !== undefined && a.packed !== b.packed;
  if (differInPacking && !dialect.allows("packed and unpacked types mixed")) return false;
  return !a.base || !b.base || areCompatibleOrdinals(a.base, b.base);
}

/** The default dialect takes pointers to one type as alike, as most compilers do. */
export function areCompatiblePointers(a: Type, b: Type, dialect: Dialect): boolean {
  if (a.kind !== "pointer" || b.kind !== "pointer") {
    return (a.kind === "nil" || a.kind === "pointer") && (b.kind === "nil" || b.kind === "pointer");
  }
  if (isSameType(a, b)) return true;
  if (a.isUntyped || b.isUntyped) return !isClassReference(a) && !isClassReference(b);
  if (a.routine && b.routine) return !whyNotCongruent(a.routine, b.routine, dialect);
  if ((a.isAddress || b.isAddress) && haveOneShape(a, b)) return true;
  return dialect.allows("pointer types mixed that have one domain") && haveOneDomain(a, b);
}

function haveOneDomain(a: PointerType, b: PointerType): boolean {
  if (a.routine || b.routine) return a === b;
  if (a.domain.restriction !== b.domain.restriction) return false;
  const schema = openSchemaOf(a.domain.type);
  return schema ? schema === openSchemaOf(b.domain.type) : a.domain.type === b.domain.type;
}

/** Leaves aside files, restrictions, and whether the value is in range. */
export function isAssignable(
  target: Type,
  { type, value }: Pick<Expression, "type" | "value">,
  dialect: Dialect,
): boolean {
  if (isUntyped(target)) return false;
  if (target === type || target.kind === "error" || type.kind === "error") return true;
  if (isKindOf(type, target)) return true;
  if (isLong(type)) return isLong(target) || isNumber(target);
  switch (target.kind) {
    case "long":
      return isInteger(type);
    case "real":
      return isRealOrInteger(type);
    case "complex":
      return isNumber(type);
    case "set":
      return type.kind === "set" && areCompatibleSets(target, type, dialect);
    case "pointer":
      return areCompatiblePointers(target, type, dialect);
    case "string":
      return isStringOrChar(type, dialect);
    case "array":
      if (isSameType(target, type)) return true;
      if (!isString(target, dialect) || !isStringOrChar(type, dialect)) return false;
      return (
        dialect.allows("strings of any length") || fixedLength(target) === fixedLength(type, value)
      );
    case "record":
    case "file":
    case "nil":
      return isSameType(target, type);
    case "integer":
    case "boolean":
    case "char":
    case "enumeration":
    case "subrange":
      if (areCompatibleOrdinals(target, type)) return true;
      return (
        hostOf(target).kind === "char" &&
        dialect.allows("strings of any length") &&
        isString(type, dialect)
      );
    default:
      return assertNever(target);
  }
}

/** Distinct types that the default dialect lets a var parameter mix, since nothing can go wrong. */
export function areInterchangeable(a: Type, b: Type): boolean {
  if (a.kind === "pointer") return b.kind === "pointer" && haveOneDomain(a, b);
  if (a.kind === "real") return b.kind === "real" && (a.size ?? 8) === (b.size ?? 8);
  if (!isOrdinal(a) || !isOrdinal(b) || !areCompatibleOrdinals(a, b)) return false;
  const [first, second] = [staticRange(a), staticRange(b)];
  return !!first && first.low === second?.low && first.high === second.high;
}

/** 6.4.1: what `protected` can keep from changing. */
export function isProtectable(type: Type): boolean {
  if (type.kind === "array") return isProtectable(type.component.type);
  if (type.kind !== "record") return type.kind !== "file" && type.kind !== "pointer";
  return [...type.fields.values()].every((field) => isProtectable(field.type));
}
