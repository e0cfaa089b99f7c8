/**
 * How a simple variable is held when something else must refer to it: in a box, the runtime's `Ref`.
 * Arrays, records and files are objects already, and are never boxed.
 */
import type { Expression } from "../../check/model/expressions.js";
import type { Owner, PascalSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { TypeUse } from "../../check/model/types.js";
import type { Unit } from "../../check/model/units.js";
import { mayBeLong } from "../analysis/edited-strings.js";
import { variableOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { annotationOf, discriminantsAnnotation, hasOwnName, hidesType } from "./annotations.js";
import { isOpenParameter, isStructured } from "./representation.js";

export function isBoxed(
  variable: VariableSymbol,
  { usage, passing, lentInBoxes, editedStrings }: Context,
): boolean {
  if (isStructured(variable.type) || passing.has(variable)) return false;
  if (variable.role === "varParameter" || variable.isExternal) return true;
  if (variable.type.kind !== "string" && isOpenParameter(variable)) return true;
  return (
    exportedVariables(variable.owner)?.get(variable) ??
    (usage.of(variable).isReferredTo || editedStrings.has(variable) || lentInBoxes.has(variable))
  );
}

/** Whether the output has no assignment to it, not even in a reference through which none is made. */
export function isNeverAssigned(variable: VariableSymbol, cx: Context): boolean {
  const { isChanged, controlsLoop, isPassedByReference, isAddressed } = cx.usage.of(variable);
  return !isChanged && !controlsLoop && !isPassedByReference && !isAddressed;
}

/** A new box. Without a `use`, TypeScript infers its type from the value. */
export function boxed(value: js.Expression, use: TypeUse | undefined, cx: Context): js.Expression {
  if (use && cx.editedStrings.size > 0 && mayBeLong(use.type))
    return cx.callRuntime("editable", value);
  const needsType = use && (hidesType(use.type) || hasOwnName(use));
  return js.call(cx.runtime("ref"), [value], needsType ? annotationOf(use, cx) : undefined);
}

/** The box of a string variable whose characters are reached through it (analysis/edited-strings.ts). */
export function editedBox(string: Expression, cx: Context): js.Expression | undefined {
  const variable = variableOf(string);
  const isEdited = variable && cx.editedStrings.has(variable) && isBoxed(variable, cx);
  return isEdited ? cx.nameOf(variable) : undefined;
}

/** The variable in a box, to be read or assigned. */
export function contentOf(box: js.Expression): js.Expression {
  return js.member(box, "value");
}

/** The box of an open schema also carries the discriminants. */
export function boxAnnotation(use: TypeUse, isOpen: boolean | undefined, cx: Context): js.TypeText {
  const schema = isOpen ? use.type.schemata?.[0].schema : undefined;
  if (isOpen && !schema?.owner) return [cx.runtimeType("StringRef")];
  const box = [cx.runtimeType("Ref"), "<", ...annotationOf(use, cx), ">"];
  return schema ? [...box, ...discriminantsAnnotation(schema, cx)] : box;
}

const exportedByUnit = new WeakMap<Unit, ReadonlyMap<PascalSymbol, boolean>>();

/** What a module exports, and whether importers may change it. The heading alone decides that. */
export function exportedVariables(
  owner: Owner | undefined,
): ReadonlyMap<PascalSymbol, boolean> | undefined {
  if (owner?.kind !== "module") return undefined;
  let variables = exportedByUnit.get(owner);
  if (!variables) {
    const found = new Map<PascalSymbol, boolean>();
    for (const entry of owner.exports) {
      found.set(entry.symbol, found.get(entry.symbol) === true || !entry.protected);
    }
    exportedByUnit.set(owner, (variables = found));
  }
  return variables;
}
