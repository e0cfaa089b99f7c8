/** `var a: T absolute b`, which names the bytes of another variable. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { isError, nameOf, spanOf } from "../expressions/nodes.js";
import { checkOverlay } from "../expressions/views.js";
import { define, reportWrongKind, resolve } from "../names.js";
import { refuseMachineForm } from "../pointers/addresses.js";
import { errorMeaning } from "../scope.js";
import { checkDenoter } from "../types/denoters.js";
import { variableSymbol } from "./variable-symbol.js";

export function declareOverlays(
  node: ast.VariableDeclaration,
  base: ast.Identifier,
  cx: Context,
): void {
  cx.declaring = node.names[0].text;
  const use = checkDenoter(node.type, cx);
  const meaning = resolve(base, cx);
  const isSound =
    meaning.kind === "variable" && !isError(checkOverlay(base, nameOf(base, meaning), use, cx));
  if (meaning.kind === "constant") refuseMachineForm(base, "an 'absolute' variable", cx);
  else if (meaning.kind !== "variable") reportWrongKind(base, meaning, "a variable", cx);
  const [first] = node.names;
  // A record or enumeration that is written out here still needs declaring.
  if (isSound && !use.typeName) {
    const symbol = {
      kind: "type",
      name: `${first.text}Type`,
      span: first,
      owner: cx.block.owner,
      denoter: use,
    } as const;
    cx.block.declarations.push({
      kind: "type",
      ...spanOf(node),
      symbol,
    });
  }
  for (const name of node.names) {
    const symbol = variableSymbol(name, use, "declared", cx.block.owner);
    define(name, isSound ? { ...symbol, overlays: meaning } : errorMeaning, cx);
  }
}
