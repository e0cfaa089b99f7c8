/** The layouts of files, and those through which the bytes of variables are reached. Each is made once, where it can be. */
import { declaredUse } from "../../check/expressions/nodes.js";
import { layoutOf } from "../../check/layout.js";
import type { Expression } from "../../check/model/expressions.js";
import { hostOf } from "../../check/model/queries.js";
import type { FileType, RecordType, Type, TypeUse } from "../../check/model/types.js";
import { plainUse } from "../../check/required/types.js";
import { Mentions } from "../analysis/mentions.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import { annotationOfType } from "./annotations.js";
import { isAmbiguous, lowerLayout, sharedValueLayout } from "./file-layouts.js";
import { isStructured } from "./representation.js";

/** Whether no part of the type is a record whose variants nothing tells apart. */
export function hasByteForm(type: Type, cx: Context): boolean {
  if (type.kind === "array") return hasByteForm(type.component.type, cx);
  if (type.kind !== "record") return true;
  return (
    !isAmbiguous(type, cx) &&
    [...type.fields.values()].every((field) => hasByteForm(field.type, cx))
  );
}

function isAtTopLevel(type: Type, cx: Context): boolean {
  let isLocal = false as boolean;
  new Mentions({
    enter: (definition) => {
      isLocal ||= definition.owner?.kind === "routine" && !cx.hoisted.has(definition);
      return false;
    },
    value: () => (isLocal = true),
  }).type(type);
  return !isLocal;
}

/** Whether the modules that this one imports have been loaded by the time that it is. */
function importsAreLoaded({ module }: Context): boolean {
  return !module.cycle && !module.isLoadedEarly;
}

/** A layout at the top level is made before the declaration that needs it, and what that declares. */
export function canNameBoundsOf(type: Type, cx: Context): boolean {
  let canName = importsAreLoaded(cx);
  new Mentions({
    enter: (definition) => {
      canName &&= definition.kind !== "enumeration" || definition.name !== undefined;
      return true;
    },
  }).type(type);
  return canName;
}

/** TypeScript would infer a narrower type for a typed array than its variables have. */
function typedLayout(type: Type, cx: Context): js.Expression {
  const code = lowerLayout(plainUse(type), cx);
  return type.kind === "array" && code.kind === "call"
    ? { ...code, typeArgument: annotationOfType(type, cx) }
    : code;
}

/** The layout that follows the class of a record, if its module also declares a file of it. */
function declaredLayout(record: RecordType, cx: Context): Binding | undefined {
  return importsAreLoaded(cx)
    ? cx.module.bindingOf(record.fields, record.owner, true)
    : cx.module.bindings.get(record.fields);
}

export function declareLayout(record: RecordType, cx: Context): js.Statement[] {
  const binding = cx.module.bindings.get(record.fields);
  return binding
    ? [js.blank, js.variable("const", binding, typedLayout(record, cx)), js.blank]
    : [];
}

export function layoutOfComponents({ component }: FileType, cx: Context): js.Expression {
  const { type, typeName, initial } = component;
  // The layout also makes the buffer variable, and a string's shows the name of its capacity.
  if (initial || type.kind === "string") return lowerLayout(component, cx);
  return namedLayout(component, typeName?.name ?? "component", cx);
}

/** `hint` names the layout of a type without a name. */
export function namedLayout(
  { type }: Pick<TypeUse, "type">,
  hint: string,
  cx: Context,
): js.Expression {
  const declared = type.kind === "record" && declaredLayout(type, cx);
  if (declared) return cx.refer(declared);
  const layout = layoutOf(type, cx.settings.layout);
  const { kind } = hostOf(type);
  if (!layout || kind === "char" || kind === "boolean") return typedLayout(type, cx);
  const make = (key: string | object, name: string): js.Expression =>
    js.name(
      cx.shared(key, name, (binding) => js.variable("const", binding, typedLayout(type, cx))),
    );
  if (kind === "integer" || kind === "enumeration") {
    const name = `${layout.signed ? "int" : "uint"}${8 * layout.size}Layout`;
    return make(name, name);
  }
  if (kind === "string" || kind === "real" || kind === "complex")
    return sharedValueLayout(type, cx);
  if (!isStructured(type) || !isAtTopLevel(type, cx)) return typedLayout(type, cx);
  return make(type, `${type.name ?? hint}Layout`);
}

export function layoutOfOperand(operand: Expression, cx: Context): js.Expression {
  const named =
    operand.kind === "name" ? operand.symbol : operand.kind === "field" ? operand.field : undefined;
  return namedLayout(operand, named?.name ?? declaredUse(operand)?.typeName?.name ?? "item", cx);
}
