/** TypeScript's types have no bounds or capacities, so a comment keeps them, in Pascal's notation. */
import type { Expression } from "../../check/model/expressions.js";
import type { ArrayType, OrdinalType, Type, TypeUse } from "../../check/model/types.js";
import type { Context } from "../context.js";
import { quotedSource } from "../expressions/checks.js";
import type * as js from "../js/build.js";
import { isStructured } from "./representation.js";

/** The comment that ends a declaration: the bounds of its type, and then what its author said. */
export function withBounds(
  use: TypeUse,
  trailing: readonly js.Trivia[],
  cx: Context,
): readonly js.Trivia[] {
  if (!hasBounds(use)) return trailing;
  const bounds = describe(use.type, cx);
  const [remark, ...rest] = trailing;
  if (trailing.length === 0 || remark.kind !== "comment")
    return [{ kind: "comment", lines: [bounds], placement: "trailing" }, ...trailing];
  const [first, ...others] = remark.lines;
  return [{ ...remark, lines: [first ? `${bounds}: ${first}` : bounds, ...others] }, ...rest];
}

/** The same for a variable or field. The code that makes a structure shows its discriminants. */
export function withVariableBounds(
  use: TypeUse,
  trailing: readonly js.Trivia[],
  cx: Context,
): readonly js.Trivia[] {
  return use.type.schemata && isStructured(use.type) ? trailing : withBounds(use, trailing, cx);
}

function hasBounds({ type, typeName }: TypeUse): boolean {
  if (typeName) return false;
  if (type.schemata) return true;
  if (type.kind === "file") return !!type.index || hasBounds(type.component);
  return ["subrange", "array", "set", "string"].includes(type.kind);
}

function describeUse({ type, typeName }: TypeUse, cx: Context): string {
  return typeName?.name ?? describe(type, cx);
}

function describeOrdinal(type: OrdinalType, cx: Context): string {
  return type.name ?? describe(type, cx);
}

function describe(type: Type, cx: Context): string {
  const quote = (value: Expression): string => quotedSource(value, Infinity, cx);
  const instance = type.schemata?.[0];
  if (instance) return `${instance.schema.name}(${instance.arguments.map(quote).join(", ")})`;
  const packed = "packed" in type && type.packed ? "packed " : "";
  switch (type.kind) {
    case "subrange":
      return `${quote(type.low)}..${quote(type.high)}`;
    case "string":
      return type.capacity ? `string(${quote(type.capacity)})` : "string";
    case "set":
      return type.base ? `${packed}set of ${describeOrdinal(type.base, cx)}` : "set";
    case "array":
      return packed + describeArray(type, [], cx);
    case "file": {
      const index = type.index ? ` [${describeOrdinal(type.index, cx)}]` : "";
      return `${packed}file${index} of ${describeUse(type.component, cx)}`;
    }
    case "enumeration": {
      const names = type.members.map(({ name }) => name);
      return `(${(names.length > 3 ? [names[0], "...", names.at(-1)] : names).join(", ")})`;
    }
    case "pointer":
      return type.domain.typeName ? `^${type.domain.typeName.name}` : "pointer";
    default:
      return type.kind;
  }
}

function describeArray(type: ArrayType, outer: readonly string[], cx: Context): string {
  const indices = [...outer, describeOrdinal(type.index, cx)];
  const { type: inner, typeName } = type.component;
  return inner.kind === "array" && !typeName && !inner.schemata && inner.packed === type.packed
    ? describeArray(inner, indices, cx)
    : `array [${indices.join(", ")}] of ${describeUse(type.component, cx)}`;
}
