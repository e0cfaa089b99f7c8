/** The body of an external routine that names its library: a call through koffi, with the type of each argument. */
import { isHandle } from "../../check/declarations/native.js";
import { layoutOf } from "../../check/layout.js";
import { hostOf, isOrdinal, isUntyped, numberOf, staticLength } from "../../check/model/queries.js";
import type { Parameter, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import type { NativeRoutine } from "../../check/model/units.js";
import type { Context } from "../context.js";
import { lowerExpression } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { create } from "../types/creation.js";
import { namedLayout } from "../types/named-layouts.js";
import { isStructured } from "../types/representation.js";

const NATIVE_LIBRARY = "native/library";

/** The largest record that some processor passes in registers, where the types of its fields matter. */
const MOST_IN_REGISTERS = 32;

export function lowerNativeCall(
  routine: RoutineSymbol,
  native: NativeRoutine,
  cx: Context,
): js.Statement[] {
  const convention = native.isStdcall ? [js.literal("stdcall")] : [];
  const bound = js.method(
    libraryOf(native, cx),
    "routine",
    js.literal(native.symbol),
    ...signatureOf(routine, cx),
    ...convention,
  );
  const binding = cx.temporary("native");
  const call = js.call(
    js.name(binding),
    routine.parameters.map((parameter) => cx.nameOf(parameter)),
  );
  return [
    js.variable("const", binding, bound),
    routine.result ? js.returns(call) : js.perform(call),
  ];
}

function libraryOf({ library }: NativeRoutine, cx: Context): js.Expression {
  const key = `${library.toLowerCase()}=`;
  const replacement = cx.settings.libraries
    .findLast((entry) => entry.toLowerCase().startsWith(key))
    ?.slice(key.length);
  const stem = /([a-z]\w*)[^/\\]*$/i.exec(library)?.[1] ?? "native";
  const binding = cx.shared(`library ${library}`, `${stem}Library`, (made) => {
    return js.variable(
      "const",
      made,
      js.construct(cx.refer(cx.module.library(NATIVE_LIBRARY, "NativeLibrary")), [
        cx.refer(cx.module.importDefault("koffi")),
        js.literal(replacement ?? library),
      ]),
    );
  });
  return js.name(binding);
}

function typeNamed(name: string, cx: Context): js.Expression {
  return cx.refer(cx.module.library("native/types", name));
}

function typeMadeBy(name: string, args: js.Expression[], cx: Context): js.Expression {
  return js.call(typeNamed(name, cx), args);
}

function signatureOf({ parameters, result }: RoutineSymbol, cx: Context): js.Expression[] {
  const types = js.array(parameters.map((parameter) => nativeTypeOf(parameter, cx)));
  return [types, result ? valueTypeOf(result, cx) : typeNamed("nothing", cx)];
}

function nativeTypeOf(parameter: Parameter, cx: Context): js.Expression {
  if (parameter.kind === "routine")
    return js.call(
      cx.refer(cx.module.library("native/callbacks", "callback")),
      signatureOf(parameter, cx),
    );
  if (parameter.role !== "varParameter") return valueTypeOf(parameter, cx);
  const { type, name } = parameter;
  if (isUntyped(type)) return typeNamed("untyped", cx);
  if (type.kind === "pointer")
    return typeMadeBy("handleVariable", [valueTypeOf(parameter, cx)], cx);
  if (type.kind === "string" && type.capacity) {
    const capacity = lowerExpression(type.capacity, cx);
    return typeMadeBy(
      parameter.protected ? "protectedText" : "textVariable",
      parameter.protected ? [] : [capacity],
      cx,
    );
  }
  return addressOf(type, name, cx);
}

function addressOf(type: Type, name: string, cx: Context): js.Expression {
  return typeMadeBy(
    isStructured(type) ? "structure" : "variable",
    [namedLayout({ type }, name, cx)],
    cx,
  );
}

function valueTypeOf({ type, name, role }: VariableSymbol, cx: Context): js.Expression {
  if (type.kind === "pointer") {
    if (isHandle(type)) return typeMadeBy("handle", [js.arrow([], create(type.domain, cx))], cx);
    return typeMadeBy("nullable", [addressOf(type.domain.type, name, cx)], cx);
  }
  if (type.kind === "string") {
    const capacity = type.capacity && numberOf(type.capacity);
    return typeMadeBy(
      "text",
      capacity !== undefined && role !== "varParameter" ? [js.literal(capacity)] : [],
      cx,
    );
  }
  if (type.kind === "array") return typeMadeBy("arrayValue", [namedLayout({ type }, name, cx)], cx);
  if (type.kind === "record") {
    const isSmall = (layoutOf(type, cx.settings.layout)?.size ?? 0) <= MOST_IN_REGISTERS;
    const members = isSmall
      ? [js.array(membersOf(type, cx).map((member) => js.literal(member)))]
      : [];
    return typeMadeBy("recordValue", [namedLayout({ type }, name, cx), ...members], cx);
  }
  const { kind } = hostOf(type);
  return typeNamed(
    kind === "char" ? "char" : kind === "boolean" ? "bool" : numberTypeOf(type, cx),
    cx,
  );
}

/** The name that both koffi and the runtime have for an ordinal or a real. */
function numberTypeOf(type: Type, cx: Context): string {
  const { size = 4, signed = true } = layoutOf(type, cx.settings.layout) ?? {};
  if (type.kind === "real") return size === 4 ? "float" : "double";
  return `${signed ? "int" : "uint"}${8 * size}`;
}

/** The numbers that make up a value, in order. */
function membersOf(type: Type, cx: Context): string[] {
  if (type.kind === "complex") return ["double", "double"];
  if (isOrdinal(type) || type.kind === "real") return [numberTypeOf(type, cx)];
  if (type.kind === "record") return type.fixed.flatMap((field) => membersOf(field.type, cx));
  const [length, part] =
    type.kind === "array"
      ? [staticLength(type), membersOf(type.component.type, cx)]
      : [layoutOf(type, cx.settings.layout)?.size, ["uint8"]];
  return Array.from({ length: length ?? 0 }, () => part).flat();
}
