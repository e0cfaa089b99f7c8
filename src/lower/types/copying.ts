/** Copying values. Arrays and records are assigned in place, so that references to them stay valid. */
import type { Expression } from "../../check/model/expressions.js";
import type { RecordType, Type, TypeUse } from "../../check/model/types.js";
import { plainUse } from "../../check/required/types.js";
import type { Context } from "../context.js";
import { lowerAs, needsPadding } from "../expressions/conversion.js";
import * as js from "../js/build.js";
import { create, createRecord } from "./creation.js";
import { isObject } from "./fixed-strings.js";
import { attachedSchemata, lacksDiscriminants, typedArrayOf } from "./representation.js";

export function copyInto(
  target: js.Expression,
  source: js.Expression,
  type: Type,
  cx: Context,
): js.Expression {
  if (type.kind === "record") return js.method(target, "assign", source);
  if (type.kind !== "array") return js.assign(target, source);
  return typedArrayOf(type, cx.settings)
    ? js.method(target, "set", source)
    : copyElements(target, source, type.component, cx);
}

/** Gives the target. */
function copyElements(
  target: js.Expression,
  source: js.Expression,
  component: TypeUse,
  cx: Context,
): js.Expression {
  if (!isObject(component, cx)) return cx.callRuntime("copyArray", target, source);
  const copy = cx.arrow(["to", "from"], (to, from) => copyInto(to, from, component.type, cx));
  return cx.callRuntime("copyEach", target, source, copy);
}

/** A field or discriminant that is called `clone` keeps its name. */
export function hasClone(record: RecordType): boolean {
  const parts = [...record.fields.values(), ...(record.within?.schema.discriminants ?? [])];
  return !record.class && !parts.some(({ name }) => name.toLowerCase() === "clone");
}

/** A new variable with the same value. */
export function copyOf(source: js.Expression, type: Type, cx: Context): js.Expression {
  const hasDiscriminants = attachedSchemata(type).length > 0;
  if (type.kind === "record") {
    if (!hasDiscriminants && hasClone(type)) return js.method(source, "clone");
    return js.method(
      hasDiscriminants ? create(plainUse(type), cx) : createRecord(type, cx),
      "assign",
      source,
    );
  }
  if (type.kind !== "array") return source;
  const { component } = type;
  if (hasDiscriminants) return copyElements(create(plainUse(type), cx), source, component, cx);
  if (!isObject(component, cx)) return js.method(source, "slice");
  return js.method(
    source,
    "map",
    cx.arrow(["item"], (item) => copyOf(item, component.type, cx)),
  );
}

/** The value as a variable of the type that shares nothing with any other. */
export function freshValue(value: Expression, type: Type, cx: Context): js.Expression {
  const code = lowerAs(value, type, cx);
  const isConstructed = value.kind === "array" || value.kind === "record";
  const isConverted =
    (type.kind === "array" && needsPadding(value, type)) || lacksDiscriminants(value.type, type);
  return isConstructed || isConverted ? code : copyOf(code, type, cx);
}
