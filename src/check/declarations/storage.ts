/** Variables that are static or external. Either outlives the routine that declares it. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { reportMismatch } from "../expressions/assignability.js";
import { nameOf } from "../expressions/nodes.js";
import { layoutOf } from "../layout.js";
import { notConstant } from "../messages/types.js";
import { containsFile } from "../model/queries.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { TypeUse } from "../model/types.js";
import { Region } from "../scope.js";
import { isNonvarying } from "../types/bounds.js";
import { areInterchangeable, isSameType } from "../types/compatibility.js";
import { variableSymbol } from "./variable-symbol.js";

/** The variable in sight whose `name` attribute an external declaration refers to, if there is one. */
export function linkedVariable(
  name: ast.Identifier,
  { isExternal, linkName = name.key }: ast.Storage,
  use: TypeUse,
  cx: Context,
): VariableSymbol | undefined {
  if (!isExternal) return undefined;
  for (let scope: Context["scope"] | undefined = cx.scope; scope; scope = scope.parent) {
    if (!(scope instanceof Region)) continue;
    for (const { meaning } of scope.bindings.values()) {
      if (meaning.kind !== "variable" || meaning.linkName !== linkName) continue;
      if (!isSameType(use.type, meaning.type) && !areInterchangeable(use.type, meaning.type))
        reportMismatch(use, nameOf(name, meaning), `the variable '${linkName}'`, cx, meaning.span);
      return meaning;
    }
  }
  return undefined;
}

export function storedVariable(
  name: ast.Identifier,
  { isStatic, isExternal, linkName }: ast.Storage,
  use: TypeUse,
  cx: Context,
): VariableSymbol {
  const isLifted = (isStatic || isExternal) && cx.block.owner !== cx.unit;
  if (isLifted && use.initial && !isNonvarying(use.initial))
    cx.report(notConstant(use.initial, `the value of '${name.text}'`));
  if (isLifted && !layoutOf(use.type, cx.settings.layout) && !containsFile(use.type))
    cx.report(notConstant(name, `the size of '${name.text}'`));
  const symbol = variableSymbol(name, use, "declared", isLifted ? cx.unit : cx.block.owner);
  return { ...symbol, isExternal, linkName: linkName ?? (isExternal && name.key) };
}
