/** Addresses, untyped pointers and procedural values. */
import { declaredUse } from "../../check/expressions/nodes.js";
import type { Expression, RequiredCall } from "../../check/model/expressions.js";
import type { PointerType } from "../../check/model/types.js";
import { shapeOfDomain } from "../../check/pointers/shapes.js";
import { plainUse } from "../../check/required/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { createVariable } from "../statements/allocation.js";
import { annotationOf, pointeeAnnotation } from "../types/annotations.js";
import { createArray } from "../types/creation.js";
import { isStructured } from "../types/representation.js";
import { lowerObject } from "./access.js";
import { lowerExpression } from "./expression.js";
import { lowerReference } from "./references.js";

function callPointers(
  name: "addressOf" | "untyped" | "typed" | "typedAs",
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
  return isOwnBox ? reference : callPointers("addressOf", [reference], cx);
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
  const code = lowerExpression(value, cx);
  const from = value.type;
  if (from.kind !== "pointer" || from.isUntyped === type.isUntyped) return code;
  const known = type.isUntyped ? from : type;
  const domain = known.domain.type;
  const record = domain.kind === "record" && domain.owner ? domain : undefined;
  const shape = js.literal(shapeOfDomain(known));
  if (type.isUntyped) return record ? code : callPointers("untyped", [code, shape], cx);
  if (!record) return callPointers("typed", [code, shape], cx, pointeeAnnotation(type, cx));
  return callPointers("typedAs", [code, js.name(cx.binding(record.declared, record.owner))], cx);
}

/** A procedural value that is about to be called. */
export function lowerCallee(value: Expression, code: js.Expression, cx: Context): js.Expression {
  const { frame } = cx;
  const pointerType = (): js.TypeText =>
    cx.inFrame(frame, () => annotationOf(declaredUse(value) ?? plainUse(value.type), cx));
  const guard = cx.runtime("deref");
  return { kind: "pointee", pointer: code, guard, pointerType, isProven: false };
}
