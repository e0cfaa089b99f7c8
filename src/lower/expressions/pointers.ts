/** Addresses, untyped pointers and procedural values. */
import { declaredUse } from "../../check/expressions/nodes.js";
import { layoutOf } from "../../check/layout.js";
import { isClassReference, isKindOf } from "../../check/model/classes.js";
import type { Expression, RequiredCall } from "../../check/model/expressions.js";
import { isUntyped, staticLength } from "../../check/model/queries.js";
import type { ArrayType, PointerType, RecordType, Type } from "../../check/model/types.js";
import { hasKnownBytes } from "../../check/pointers/raw-memory.js";
import { shapeOfDomain } from "../../check/pointers/shapes.js";
import { integerRange, plainUse } from "../../check/required/types.js";
import { openSchemaOf } from "../../check/types/compatibility.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { standIn } from "../order/stand-in.js";
import { createVariable } from "../statements/allocation.js";
import { annotationOf, annotationOfType, pointeeAnnotation } from "../types/annotations.js";
import { createArray } from "../types/creation.js";
import { callMemory } from "../types/memory.js";
import { hasByteForm, namedLayout } from "../types/named-layouts.js";
import { isStructured } from "../types/representation.js";
import { lowerObject } from "./access.js";
import { lowerExpression } from "./expression.js";
import { lowerReference } from "./references.js";
import { lowerBytes } from "./views.js";

function callPointers(
  name: "pointerRef" | "ofLength" | "withCapacity" | "untyped" | "typed" | "typedAs",
  args: js.Expression[],
  cx: Context,
  typeArgument?: js.TypeText,
): js.Expression {
  return js.call(cx.refer(cx.module.library("shared/pointers", name)), args, typeArgument);
}

export function lowerAddress({ arguments: [variable] }: RequiredCall, cx: Context): js.Expression {
  if (variable.kind === "dereference") return lowerExpression(variable.pointer, cx);
  if (isStructured(variable.type)) return lowerObject(variable, cx, "use");
  const reference = lowerReference(variable, cx);
  const isOwnBox =
    variable.kind === "name" &&
    variable.symbol.kind === "variable" &&
    variable.symbol.role !== "varParameter";
  if (isOwnBox) return reference;
  const addressOf = cx.module.library("shared/pointers", "addressOf");
  addressOf.givesObject = true;
  return js.call(cx.refer(addressOf), [reference]);
}

export function lowerAllocation(call: RequiredCall, cx: Context): js.Expression {
  const { domain } = call.type as PointerType;
  const { type } = domain;
  const [length] = call.arguments.map((argument) => lowerExpression(argument, cx));
  if (!length) return createVariable(domain, cx);
  return type.kind === "array"
    ? createArray(type, type.component.initial, cx, length)
    : cx.callRuntime("after", createVariable(domain, cx), length);
}

/** A pointer as another pointer type, which the checker has found it may have. */
export function lowerAsPointer(value: Expression, type: PointerType, cx: Context): js.Expression {
  const from = value.type;
  const string = from.kind === "pointer" && from.domain.type.kind === "string" && from.domain.type;
  if (string && string.capacity && !openSchemaOf(string) && openSchemaOf(type.domain.type)) {
    const args = [value, string.capacity].map((part) => lowerExpression(part, cx));
    return callPointers("withCapacity", args, cx);
  }
  const isDescent = isKindOf(type, from) && !isKindOf(from, type) && !isClassReference(type);
  if (isDescent) return lowerTyped(lowerExpression(value, cx), type, cx);
  if (from.kind !== "pointer") return lowerExpression(value, cx);
  if (type.isUntyped)
    return from.isUntyped ? lowerExpression(value, cx) : lowerUntyped(value, from, cx);
  const code = lowerExpression(value, cx);
  const converted = from.isUntyped ? lowerTyped(code, type, cx) : code;
  const [given, wanted] = [from, type].map((each) => trueLengthOf(each, cx));
  if (given === wanted || (from.isAddress && (given ?? Infinity) <= (wanted ?? Infinity)))
    return converted;
  return callPointers("ofLength", wanted ? [converted, js.literal(wanted)] : [converted], cx);
}

/** An array type that stands for any length is declared with one or two components, or fills a segment. */
function trueLengthOf({ domain: { type } }: PointerType, cx: Context): number | undefined {
  const length = type.kind === "array" && !type.schemata ? staticLength(type) : undefined;
  const size = length && layoutOf(type, cx.settings.layout)?.size;
  return length && length > 2 && size && size < 32_000 ? length : undefined;
}

/** A pointer variable that is cast to another pointer type, and is still a variable. */
export function lowerPointerView(
  variable: Expression,
  type: PointerType,
  cx: Context,
): js.Expression {
  const converter = (from: Type, to: PointerType): js.Expression =>
    cx.arrow(["pointer"], (pointer) =>
      lowerAsPointer(
        standIn(variable, from, () => pointer),
        to,
        cx,
      ),
    );
  const converters = [
    converter(variable.type, type),
    converter(type, variable.type as PointerType),
  ];
  const own = annotationOfType(variable.type, cx);
  const types = [...own, ", ", ...annotationOfType(type, cx)];
  return callPointers("pointerRef", [lowerReference(variable, cx), ...converters], cx, types);
}

function lowerUntyped(pointer: Expression, type: PointerType, cx: Context): js.Expression {
  const code = lowerExpression(pointer, cx);
  const domain = type.domain.type;
  if (isUntyped(domain)) return callMemory("pointerTo", [code], cx);
  const shape = js.literal(shapeOfDomain(type));
  const isAddress = pointer.kind === "requiredCall" && pointer.name === "addr";
  const layout = layoutBehind(type, isAddress, cx);
  if (!layout) {
    if (!isDeclaredRecord(domain)) return callPointers("untyped", [code, shape], cx);
    return cx.usage.usesRawMemory ? callPointers("untyped", [code], cx) : code;
  }
  // The bytes of `@a[i]` run on into the rest of the array.
  const part = isAddress ? pointer.arguments[0] : undefined;
  const form =
    part?.kind === "index" || part?.kind === "field" ? lowerBytes(part, "refer", cx) : layout();
  return callMemory("untypedWith", [code, shape, form], cx);
}

function lowerTyped(code: js.Expression, type: PointerType, cx: Context): js.Expression {
  if (isUntyped(type.domain.type)) return callMemory("bytesAt", [code], cx);
  const record = classOf(type, cx);
  const shape = record ?? js.literal(shapeOfDomain(type));
  const layout = layoutBehind(type, false, cx);
  if (layout)
    return callMemory("typedWith", [code, shape, layout()], cx, pointeeAnnotation(type, cx));
  return record
    ? callPointers("typedAs", [code, record], cx)
    : callPointers("typed", [code, shape], cx, pointeeAnnotation(type, cx));
}

function classOf({ domain: { type } }: PointerType, cx: Context): js.Expression | undefined {
  return isDeclaredRecord(type) ? js.name(cx.binding(type.declared, type.owner)) : undefined;
}

function isDeclaredRecord(type: Type): type is RecordType {
  return type.kind === "record" && type.owner !== undefined;
}

const withOneComponent = new WeakMap<ArrayType, ArrayType>();

/** Most untyped pointers only carry records, so a layout goes along only where bytes are likely to be used. */
function layoutBehind(
  { domain }: PointerType,
  isAddress: boolean,
  cx: Context,
): (() => js.Expression) | undefined {
  let { type } = domain;
  const isWanted =
    isAddress ||
    type.kind === "array" ||
    cx.usage.usesRawMemory ||
    cx.usage.measuredTypes.has(type);
  if (!isWanted || !hasKnownBytes(type, cx.settings.layout) || !hasByteForm(type, cx))
    return undefined;
  const hint = domain.typeName?.name ?? "item";
  if (type.kind !== "array") return () => namedLayout(domain, hint, cx);
  // The array may be declared with any length, up to all of memory.
  const { component, packed } = type;
  if (!withOneComponent.has(type))
    withOneComponent.set(type, { kind: "array", packed, index: integerRange(0, 0), component });
  type = withOneComponent.get(type)!;
  return () => namedLayout({ type }, `${hint}Components`, cx);
}

/** A procedural value that is about to be called. */
export function lowerCallee(value: Expression, code: js.Expression, cx: Context): js.Expression {
  const { frame } = cx;
  const pointerType = (): js.TypeText =>
    cx.inFrame(frame, () => annotationOf(declaredUse(value) ?? plainUse(value.type), cx));
  const guard = cx.runtime("deref");
  return { kind: "pointee", pointer: code, guard, pointerType, isProven: false };
}
