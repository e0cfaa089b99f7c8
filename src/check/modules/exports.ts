/** 6.11.2: the interfaces that a module heading exports. */
import { assertNever } from "../../source/assert-never.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Constituent, Context, Interface } from "../context.js";
import { badExportRange, exportedTwice } from "../messages/modules.js";
import { notProtectable } from "../messages/types.js";
import type { ConstantSymbol } from "../model/symbols.js";
import { reportWrongKind, resolveQualified } from "../names.js";
import type { ErrorMeaning, Meaning } from "../scope.js";
import { isProtectable } from "../types/compatibility.js";

function exportable(meaning: Meaning): Constituent["symbol"] | undefined {
  switch (meaning.kind) {
    case "constant":
    case "type":
    case "schema":
    case "variable":
    case "routine":
      return meaning;
    case "protected":
      return meaning.symbol;
    case "bound":
    case "discriminant":
    case "required":
    case "special":
    case "intrinsic":
    case "interface":
    case "withField":
    case "method":
    case "reference":
    case "withDiscriminant":
    case "field":
    case "ambiguous":
    case "error":
      return undefined;
    default:
      return assertNever(meaning);
  }
}

function hasPrincipalName(symbol: ConstantSymbol, cx: Context): boolean {
  if (symbol.definition || symbol.type.kind !== "enumeration") return false;
  return symbol.owner === cx.unit || cx.importedPrincipals.has(symbol);
}

/** Call this at the end of the heading. */
export function checkExportPart(part: ast.ExportPart, cx: Context): Interface {
  const constituents = new Map<string, Constituent>();
  const unknown = new Map<string, ErrorMeaning>();
  const gaps: Diagnostic[] = [];
  let isIncomplete = cx.avoidsEchoes;
  const add = (span: Span, constituent: Constituent): void => {
    const key = constituent.name.toLowerCase();
    const earlier = constituents.get(key);
    if (!earlier) constituents.set(key, constituent);
    else if (earlier.symbol !== constituent.symbol) {
      cx.report(exportedTwice(span, constituent.name, part.name.text));
    }
  };
  for (const item of part.items) {
    const { mark } = cx;
    const found = item.kind === "exportClause" ? exportClause(item, cx) : exportRange(item, cx);
    for (const constituent of found ?? []) add(item, constituent);
    const causes = cx.faults?.settle(mark, item);
    if (found) continue;
    if (causes && item.kind === "exportClause") {
      unknown.set((item.renamed ?? item.name.name).key, { kind: "error", causes });
    } else {
      isIncomplete = true;
      gaps.push(...(causes ?? []));
    }
  }
  if (part.all) {
    for (const [key, { meaning, origin, spelling }] of cx.block.region.bindings) {
      // A key with a space is no name of the heading's own, but a macro's.
      if (origin !== "declared" || spelling === undefined || key.includes(" ")) continue;
      const symbol = exportable(meaning);
      if (meaning.kind === "error" && cx.faults) unknown.set(spelling.toLowerCase(), meaning);
      else if (!symbol) isIncomplete = true;
      else if (symbol.kind !== "variable" || symbol.role !== "standard") {
        add(part, { name: spelling, symbol, protected: false, isPrincipal: true });
      }
    }
  }
  return { constituents, isIncomplete, unknown, gaps };
}

function exportClause(node: ast.ExportClause, cx: Context): Constituent[] | undefined {
  const meaning = resolveQualified(node.name, cx);
  const symbol = exportable(meaning);
  if (!symbol || (node.isProtected && symbol.kind !== "variable")) {
    const wanted = node.isProtected ? "a variable" : "something that a module can export";
    reportWrongKind(node.name, meaning, wanted, cx);
    return undefined;
  }
  const { name: written } = node.name;
  if (
    node.isProtected &&
    symbol.kind === "variable" &&
    !isProtectable(symbol.type) &&
    !cx.dialect.allows("protected pointer or file")
  ) {
    cx.report(notProtectable(node, written.text));
  }
  const hasOwnName = !node.renamed && symbol.name.toLowerCase() === written.key;
  return [
    {
      name: hasOwnName ? symbol.name : (node.renamed ?? written).text,
      symbol,
      protected: node.isProtected || meaning.kind === "protected",
      isPrincipal: hasOwnName && symbol.kind === "constant" && hasPrincipalName(symbol, cx),
    },
  ];
}

function exportRange(node: ast.ExportRange, cx: Context): Constituent[] | undefined {
  const [first, last] = [node.first, node.last].map((name) => {
    const meaning = resolveQualified(name, cx);
    if (meaning.kind === "constant" && meaning.type.kind === "enumeration") return meaning;
    reportWrongKind(name, meaning, "a value of an enumerated type", cx);
    return undefined;
  });
  if (!first || !last || first.type.kind !== "enumeration") return undefined;
  const members = first.type.members.slice(Number(first.value), Number(last.value) + 1);
  if (first.type !== last.type || members.length === 0) {
    const reason = first.type === last.type ? "it is empty" : "its ends are of different types";
    cx.report(badExportRange(node, reason));
    return undefined;
  }
  const hidden = members.find(
    (member) => member.owner !== cx.unit && !cx.importedPrincipals.get(member),
  );
  if (hidden) {
    const breach = badExportRange(node, `'${hidden.name}' is not known here by its original name`);
    cx.tolerate(breach, "export range of renamed values");
  }
  return members.map((symbol) => ({
    name: symbol.name,
    symbol,
    protected: false,
    isPrincipal: true,
  }));
}
