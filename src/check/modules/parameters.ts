/** 6.11.1 and 6.12: the parameters of a program or a module. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { parameterIgnored, parameterNotDeclared } from "../messages/modules.js";
import { duplicateName } from "../messages/names.js";
import type { VariableSymbol } from "../model/symbols.js";
import { define, resolve } from "../names.js";
import { makeAccessible, standardFiles } from "../required/scope.js";
import { impliedFile } from "./implied-files.js";

/** Defines `input` and `output` if they are named, and gives the other names. */
export function openParameters(names: readonly ast.Identifier[], cx: Context): ast.Identifier[] {
  const others: ast.Identifier[] = [];
  const seen = new Set<string>();
  for (const name of names) {
    const { key } = name;
    if (seen.has(key)) {
      cx.report(duplicateName(name, name.text, names.find((first) => first.key === key) ?? name));
    } else if (key === "input" || key === "output") {
      define(name, standardFiles[key], cx);
      makeAccessible(standardFiles[key], cx.block.region);
    } else {
      others.push(name);
    }
    seen.add(key);
  }
  return others;
}

/** The files that the names stand for, once the declarations are checked. */
export function resolveParameters(names: readonly ast.Identifier[], cx: Context): VariableSymbol[] {
  const { region } = cx.block;
  const unknown: ast.Identifier[] = [];
  return names.flatMap((name) => {
    // Where one file needs no declaration, an unused one still has its place among the arguments.
    if (cx.hasImpliedFiles && !region.bindings.has(name.key)) impliedFile(name, cx);
    const binding = region.bindings.get(name.key);
    const symbol = binding?.origin === "declared" ? binding.meaning : undefined;
    if (symbol?.kind === "variable" && symbol.type.kind === "file") {
      // Which argument names this file depends on whether those before it are files.
      if (cx.unit.kind === "program") for (const other of unknown) resolve(other, cx);
      return [symbol];
    }
    const isUnknown =
      symbol?.kind === "variable" ? symbol.type.kind === "error" : symbol?.kind === "error";
    if (isUnknown && cx.faults) unknown.push(name);
    if (isUnknown || cx.avoidsEchoes) return [];
    const complaint =
      symbol?.kind === "variable" || cx.dialect.allows("program parameter that is not declared")
        ? parameterIgnored
        : parameterNotDeclared;
    cx.report(complaint(name, name.text, cx.unit.kind));
    return [];
  });
}
