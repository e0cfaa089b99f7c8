/**
 * A bound may call a routine whose block comes later, and that block may use whatever is declared
 * in between. Such a bound is computed at the end of the declarations, with all that waits for it.
 */
import type { PascalSymbol } from "../../check/model/symbols.js";
import type { Declaration } from "../../check/model/units.js";
import { Mentions } from "./mentions.js";
import { hasCalls } from "./walk.js";

export function lateDeclarations(declarations: readonly Declaration[]): Set<Declaration> {
  const late = new Set<Declaration>();
  const lateSymbols = new Set<PascalSymbol>();
  const awaited = new Set<PascalSymbol>();
  const waits = (declaration: Declaration): boolean => {
    let found = false;
    new Mentions({
      enter: () => true,
      value: (symbol) => (found ||= lateSymbols.has(symbol)),
      stopsAtPointers: true,
    }).declaration(declaration);
    return found;
  };
  for (const declaration of declarations) {
    const { kind, symbol } = declaration;
    if (kind === "heading") awaited.add(symbol);
    if (kind === "routine" || kind === "external") awaited.delete(symbol);
    const isBound = kind === "bound";
    // Bounds keep their order, since each may change what the next one reads.
    const isLate =
      lateSymbols.size > 0
        ? isBound || (kind === "variable" && waits(declaration))
        : isBound && awaited.size > 0 && hasCalls(declaration.definition);
    if (!isLate) continue;
    late.add(declaration);
    lateSymbols.add(symbol);
  }
  return late;
}
