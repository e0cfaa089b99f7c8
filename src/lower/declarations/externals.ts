/** The file in which the user supplies a unit's `external` routines. Until then each fails loudly,
 * unless it names a native library. */
import type { RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit, NativeRoutine } from "../../check/model/units.js";
import { withDoc } from "../comments.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { type Binding, Rank, Scope } from "../js/names.js";
import { referenceAnnotation } from "../types/annotations.js";
import { lowerNativeCall } from "./native.js";
import { lowerParameters, returnTypeOf } from "./signature.js";

export type External = RoutineSymbol | VariableSymbol;

/** The unit's external routines and variables, by the names that the file exports them under. */
export function externalNames(checked: CheckedUnit, cx: Context): Map<External, string> {
  const scope = new Scope();
  const bindings: [External, Binding][] = [];
  for (const block of [checked, ...cx.usage.routines]) {
    for (const { kind, symbol } of block.declarations)
      if (kind === "external" || (kind === "variable" && symbol.isExternal))
        bindings.push([symbol, scope.declare(symbol.name, Rank.declared)]);
  }
  scope.resolve(checked.unit.nameStyle);
  return new Map(bindings.map(([routine, { text }]) => [routine, text]));
}

function nativeRoutines(
  checked: CheckedUnit,
  cx: Context,
): Map<RoutineSymbol, NativeRoutine | undefined> {
  const declarations = [checked, ...cx.usage.routines].flatMap((block) => block.declarations);
  return new Map(
    declarations.flatMap((item) => (item.kind === "external" ? [[item.symbol, item.native]] : [])),
  );
}

function variableStub(variable: VariableSymbol, binding: Binding, cx: Context): js.Statement {
  const missing = cx.refer(cx.module.library("shared/externals", "missingVariable"));
  const value = js.call(missing, [js.literal(variable.name)]);
  const type = referenceAnnotation(variable, false, cx);
  return { ...js.variable("const", binding, value, type), isExported: true };
}

export function lowerStubs(
  checked: CheckedUnit,
  names: ReadonlyMap<External, string>,
  cx: Context,
): js.Statement[] {
  const natives = nativeRoutines(checked, cx);
  return [...names].flatMap(([routine, name]) => {
    const binding = cx.module.scope.declareFixed(name);
    if (routine.kind === "variable") return [js.blank, variableStub(routine, binding, cx)];
    const comments = withDoc(cx.tables.deferredComments.get(routine) ?? [], true);
    const stub = cx.inFunction((): js.Statement => {
      const parameters = lowerParameters(routine, cx);
      const native = natives.get(routine);
      const body = native
        ? lowerNativeCall(routine, native, cx)
        : [js.returns(cx.callRuntime("missingExternal", js.literal(routine.name)))];
      return {
        kind: "function",
        binding,
        isExported: true,
        parameters,
        returnType: returnTypeOf(routine, cx),
        body,
      };
    });
    return [js.blank, ...cx.lifted.splice(0), js.blank, ...comments, stub];
  });
}
