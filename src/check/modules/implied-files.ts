/** Program parameters that are used but never declared, as `prd` and `prr` of Pascal-P are. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { variableSymbol } from "../declarations/variable-symbol.js";
import type { VariableSymbol } from "../model/symbols.js";
import { plainUse, textType } from "../required/types.js";

/** Declares a text file for the whole program, if the undeclared name is one of its parameters. */
export function impliedFile({ key }: ast.Identifier, cx: Context): VariableSymbol | undefined {
  const name = cx.programParameters.find((parameter) => parameter.key === key);
  if (!name || !cx.dialect.allows("program parameter that is not declared")) return undefined;
  let block = cx.block;
  while (block.parent) block = block.parent;
  const symbol = variableSymbol(name, plainUse(textType), "declared", block.owner);
  symbol.isImplied = true;
  block.region.bindings.set(key, { meaning: symbol, origin: "declared", span: name });
  block.declarations.unshift({
    kind: "variable",
    file: name.file,
    start: name.start,
    end: name.end,
    symbol,
  });
  cx.noteExtension(name, "program parameter that is not declared");
  cx.hasImpliedFiles = true;
  return symbol;
}
