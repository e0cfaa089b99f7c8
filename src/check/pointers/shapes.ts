/**
 * A pointer is a reference to a JavaScript value, so it stays the same object only between
 * domains of one shape, whose variables are held in the same way.
 */
import { assertNever } from "../../source/assert-never.js";
import { hostOf, numberOf, staticLength, staticRange } from "../model/queries.js";
import type { Parameter, RoutineSymbol } from "../model/symbols.js";
import type { OrdinalType, PointerType, Type } from "../model/types.js";

/** A pointer type may lead back to itself. */
const MAX_DEPTH = 4;

export function shapeOfDomain(type: PointerType, depth = 0): string {
  if (type.routine) return shapeOfRoutine(type.routine, depth);
  return type.isUntyped ? "anything" : shapeOf(type.domain.type, depth);
}

function shapeOf(type: Type, depth: number): string {
  switch (type.kind) {
    case "array":
      return `array of ${extentOf(type.component.type)}${shapeOf(type.component.type, depth)}`;
    case "file":
      return type.isText ? "text" : `file of ${shapeOf(type.component.type, depth)}`;
    case "pointer":
      return depth < MAX_DEPTH ? `pointer to ${shapeOfDomain(type, depth + 1)}` : "pointer";
    case "record":
      return type.name ?? "record";
    case "long":
      return type.isSigned ? "LongInt" : "LongCard";
    case "real":
      return type.size === 4 ? "single" : "real";
    case "integer":
    case "boolean":
    case "char":
    case "enumeration":
    case "subrange":
      return shapeOfOrdinal(type);
    case "string":
    case "set":
    case "complex":
    case "nil":
    case "error":
      return type.kind;
    default:
      return assertNever(type);
  }
}

/** The size of a component decides where the next one begins. */
function extentOf(type: Type): string {
  if (type.kind === "array") return `[${staticLength(type)}] `;
  return type.kind === "string" && type.capacity ? `[${numberOf(type.capacity)}] ` : "";
}

function shapeOfOrdinal(type: OrdinalType): string {
  const host = hostOf(type);
  if (host.kind !== "integer") return host.name ?? host.kind;
  const { low, high } = staticRange(type) ?? { low: -Infinity, high: Infinity };
  const bits = [8, 16, 32].find((n) => Math.max(-low, high + 1) <= 2 ** (low < 0 ? n - 1 : n));
  return `${low < 0 ? "int" : "uint"}${bits ?? 64}`;
}

function shapeOfRoutine({ parameters, result }: RoutineSymbol, depth: number): string {
  const shapeOfParameter = (parameter: Parameter): string =>
    parameter.kind === "routine"
      ? shapeOfRoutine(parameter, depth)
      : (parameter.role === "varParameter" ? "var " : "") + shapeOf(parameter.type, depth);
  const list = parameters.length > 0 ? `(${parameters.map(shapeOfParameter).join("; ")})` : "";
  return result ? `function${list}: ${shapeOf(result.type, depth)}` : `procedure${list}`;
}

/** Records of one name are still distinct. */
export function haveOneShape(a: PointerType, b: PointerType): boolean {
  const innermost = (type: Type): Type =>
    type.kind === "array" ? innermost(type.component.type) : type;
  const [first, second] = [innermost(a.domain.type), innermost(b.domain.type)];
  if (first.kind === "record" && first !== second) return false;
  return shapeOfDomain(a) === shapeOfDomain(b);
}
