import type * as ast from "../../syntax/ast.js";
import type { Mutable } from "../context.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { TypeUse } from "../model/types.js";

/** A parameter starts with its argument, so it has no use for its type's initial value. */
export function variableSymbol(
  name: ast.Identifier,
  { type, typeName, initial, bindable, restriction }: TypeUse,
  role: VariableSymbol["role"],
  owner: VariableSymbol["owner"],
): Mutable<VariableSymbol> {
  return {
    kind: "variable",
    name: name.text,
    span: name,
    owner,
    type,
    typeName,
    initial: role === "declared" || role === "result" ? initial : undefined,
    bindable,
    restriction,
    role,
    protected: false,
    section: undefined,
  };
}
