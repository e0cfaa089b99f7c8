/** How messages name types, values and meanings: in Pascal's words and the user's names. */
import { counted } from "../../source/counts.js";
import { declaredUse } from "../expressions/nodes.js";
import type { Expression } from "../model/expressions.js";
import { hostOf } from "../model/queries.js";
import type { Type, TypeUse } from "../model/types.js";
import type { Meaning } from "../scope.js";

const MAX_LISTED_MEMBERS = 4;

export function describeUse({ type, typeName, restriction }: TypeUse): string {
  return typeName?.name ?? `${restriction ? "restricted " : ""}${describeType(type)}`;
}

/** The type of an expression, under the name that its declaration gave. */
export function describeTypeOf(expression: Expression): string {
  const use = declaredUse(expression);
  return use ? describeUse(use) : describeType(expression.type);
}

export function describeType(type: Type): string {
  if (type.name) return type.name;
  if (type.schemata) {
    const [{ schema, open, arguments: values }] = type.schemata;
    return open ? schema.name : `${schema.name}(${values.map(describeBound).join(", ")})`;
  }
  const packed = "packed" in type && type.packed ? "packed " : "";
  switch (type.kind) {
    case "enumeration": {
      const names = type.members.slice(0, MAX_LISTED_MEMBERS).map(({ name }) => name);
      return `(${names.join(", ")}${type.members.length > names.length ? ", …" : ""})`;
    }
    case "subrange":
      return `${describeBound(type.low)}..${describeBound(type.high)}`;
    case "array":
      if (type.isOpen) return `array of ${describeUse(type.component)}`;
      return `${packed}array [${describeType(type.index)}] of ${describeUse(type.component)}`;
    case "record":
      return `${packed}record … end`;
    case "set":
      return type.base ? `${packed}set of ${describeType(type.base)}` : "[]";
    case "file":
      return `${packed}file of ${describeUse(type.component)}`;
    case "pointer":
      if (type.routine) return type.routine.result ? "function" : "procedure";
      return `^${type.domain.typeName?.name ?? type.domain.type.schemata?.[0].schema.name ?? type.domain.type.name ?? "…"}`;
    default:
      return type.kind;
  }
}

function describeBound(bound: Expression): string {
  if (bound.kind === "name" && bound.symbol.kind !== "bound") return bound.symbol.name;
  if (typeof bound.value === "number") return describeOrdinal(bound.value, bound.type);
  return bound.file.text.slice(bound.start, bound.end) || "…";
}

export function describeOrdinal(value: number, type: Type): string {
  const host = hostOf(type);
  if (host.kind === "enumeration") return host.members[value]?.name ?? String(value);
  if (host.kind === "boolean") return String(value !== 0);
  if (host.kind !== "char") return String(value);
  return value >= 32 && value < 127 ? `'${String.fromCharCode(value)}'` : `chr(${value})`;
}

export function describeMeaning(meaning: Meaning): string {
  switch (meaning.kind) {
    case "routine":
      return meaning.result ? "a function" : "a procedure";
    case "required":
    case "special":
    case "intrinsic":
      return "a required routine";
    case "protected":
      return "a variable";
    case "bound":
      return "a bound of a conformant array";
    case "interface":
      return "an interface";
    case "method":
      return meaning.method.method.role === "routine"
        ? describeMeaning(meaning.method).replace("a ", "a method that is a ")
        : `a ${meaning.method.method.role}`;
    case "withField":
      return "a field";
    case "withDiscriminant":
      return "a discriminant";
    default:
      return `a ${meaning.kind}`;
  }
}

export function countOf(count: number, noun: string): string {
  return count === 0 ? `no ${noun}s` : counted(count, noun);
}
