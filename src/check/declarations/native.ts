/** An external routine that names its library: which headings C can be called with. */
import type * as ast from "../../syntax/ast.js";
import { hasBytes } from "../byte-paths.js";
import type { Context } from "../context.js";
import { layoutOf } from "../layout.js";
import { notNative } from "../messages/bytes.js";
import { isClassReference } from "../model/classes.js";
import { isOrdinal, isUntyped } from "../model/queries.js";
import type { Parameter, RoutineSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { NativeRoutine } from "../model/units.js";

export function checkNative(
  directive: ast.RemoteDirective,
  routine: RoutineSymbol,
  cx: Context,
): NativeRoutine | undefined {
  const { library, symbol = routine.name, convention } = directive;
  if (library === undefined || !cx.dialect.allows("routine of a native library")) return undefined;
  cx.useFeature(directive, "routine of a native library");
  checkParameters(routine, false, cx);
  return { library, symbol, isStdcall: convention === "stdcall" };
}

/** A pointer to a record without fields stands for an address that only the library looks into. */
export function isHandle(type: Type): boolean {
  if (type.kind !== "pointer" || isClassReference(type)) return false;
  const { type: domain } = type.domain;
  return domain.kind === "record" && domain.fields.size === 0 && !domain.schemata;
}

function checkParameters(
  { parameters, result }: RoutineSymbol,
  isCallback: boolean,
  cx: Context,
): void {
  for (const parameter of result ? [...parameters, result] : parameters) {
    const reason = whyNotNative(parameter, isCallback, cx);
    if (reason && parameter.span) cx.report(notNative(parameter.span, parameter.name, reason));
    else if (parameter.kind === "routine") checkParameters(parameter, true, cx);
  }
}

function whyNotNative(parameter: Parameter, isCallback: boolean, cx: Context): string | undefined {
  if (parameter.kind === "routine")
    return isCallback ? "a callback cannot be given a routine" : undefined;
  const { type, role } = parameter;
  if (type.kind === "error" || isUntyped(type) || isHandle(type)) return undefined;
  const isResult = role === "result";
  if (type.kind === "string") {
    if (isCallback && isResult) return "nothing would own the text that a callback returns";
    const needsRoom = isCallback && role === "varParameter" && !layoutOf(type, cx.settings.layout);
    return needsRoom ? "a callback is not told its capacity" : undefined;
  }
  if (type.kind === "pointer" && role === "valueParameter" && !isClassReference(type))
    return whyNotData(type.domain.type, true, cx);
  if (type.kind === "pointer")
    return "only a pointer to a record without fields can hold an address";
  const reason = whyNotData(type, isCallback || type.kind !== "array", cx);
  if (reason || role === "varParameter" || isOrdinal(type) || type.kind === "real") return reason;
  if (type.kind === "array") return isResult ? "C cannot return an array" : undefined;
  const hasVariants = (part: Type): boolean =>
    part.kind === "record" && part.variantPart !== undefined;
  return type.kind !== "record" || holds(type, hasVariants)
    ? "C has no such value; make it a var parameter"
    : undefined;
}

function whyNotData(type: Type, needsFixedSize: boolean, cx: Context): string | undefined {
  const { layout } = cx.settings;
  if (!hasBytes(type, layout)) return "it has no form in bytes";
  if (needsFixedSize && (!layoutOf(type, layout) || type.schemata?.[0].open))
    return "its size is not fixed";
  return holds(type, ({ kind }) => kind === "pointer")
    ? "it holds a pointer, which has no address"
    : undefined;
}

function holds(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return holds(type.component.type, test);
  return (
    type.kind === "record" && [...type.fields.values()].some((field) => holds(field.type, test))
  );
}
