/** 6.11.3 and 6.11.4: bringing the constituents of interfaces into a block. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Constituent, Context, Interface } from "../context.js";
import { conflictingImports, duplicateName, notInInterface } from "../messages/names.js";
import { closestName, defineUnknown } from "../names.js";
import { makeAccessible, standardFiles } from "../required/scope.js";
import { hiddenKey, type Meaning } from "../scope.js";
import { settleImport } from "../stubs/imports.js";
import { spanOf } from "../expressions/nodes.js";

function standardInterface(name: "input" | "output"): Interface {
  const constituent = { name, symbol: standardFiles[name], protected: false, isPrincipal: false };
  return { constituents: new Map([[name, constituent]]), isIncomplete: false };
}

export const standardInterfaces = new Map([
  ["standardinput", standardInterface("input")],
  ["standardoutput", standardInterface("output")],
]);

export function meaningOf({ symbol, protected: isProtected }: Constituent): Meaning {
  return isProtected && symbol.kind === "variable" ? { kind: "protected", symbol } : symbol;
}

export function checkImports(
  specifications: readonly ast.ImportSpecification[],
  cx: Context,
): void {
  for (const specification of specifications) {
    const { mark } = cx;
    const found = cx.findInterface(specification);
    if (!found || found.isIncomplete) cx.block.region.isIncomplete = true;
    if (found) importInterface(specification, found, cx);
    settleImport(specification, found, mark, cx);
  }
}

interface Import {
  readonly key: string;
  readonly span: Span;
  readonly constituent: Constituent;
}

function chosenImports(node: ast.ImportSpecification, from: Interface, cx: Context): Import[] {
  const chosen: Import[] = [];
  const named = new Set<string>();
  for (const { name, renamed } of node.clauses) {
    const constituent = from.constituents.get(name.key);
    const local = renamed ?? name;
    named.add(name.key);
    if (constituent) {
      const isPrincipal = constituent.isPrincipal && !renamed;
      chosen.push({ key: local.key, span: local, constituent: { ...constituent, isPrincipal } });
    } else if (!from.isIncomplete && !from.unknown?.has(name.key)) {
      const names = [...from.constituents.values()].map((each) => each.name);
      const similar = closestName(name.text, names, cx);
      cx.report(notInInterface(name, name.text, node.interfaceName.text, similar));
      defineUnknown(local, cx);
    }
  }
  for (const [key, constituent] of node.only ? [] : from.constituents) {
    if (!named.has(key)) chosen.push({ key, span: node.interfaceName, constituent });
  }
  return chosen;
}

function importInterface(node: ast.ImportSpecification, from: Interface, cx: Context): void {
  const { region } = cx.block;
  const { interfaceName: name } = node;
  const key = hiddenKey("interface", name.key);
  const earlier = region.bindings.get(key)?.meaning;
  const members = new Map(earlier?.kind === "interface" ? earlier.members : []);
  for (const { key, span, constituent } of chosenImports(node, from, cx)) {
    const { symbol } = constituent;
    const meaning = meaningOf(constituent);
    members.set(key, meaning);
    if (symbol.kind === "variable" && symbol.role === "standard") makeAccessible(symbol, region);
    if (constituent.isPrincipal && symbol.kind === "constant") {
      cx.importedPrincipals.set(symbol, cx.importedPrincipals.get(symbol) || !node.qualified);
    }
    if (!node.qualified || !cx.qualifiers.has(symbol))
      cx.qualifiers.set(symbol, node.qualified ? name.text : undefined);
    if (node.hidesEarlier && region.bindings.get(key)?.origin === "imported")
      region.bindings.delete(key);
    if (!node.qualified) bindImport(key, meaning, span, constituent.name, cx);
  }
  const binding = {
    meaning: { kind: "interface", members },
    origin: "imported",
    span: name,
  } as const;
  region.bindings.set(key, binding);
  // Anything else of the same name comes first; the hidden key still finds the interface.
  const namesake = region.bindings.get(name.key);
  if (!namesake || namesake.meaning.kind === "interface") region.bindings.set(name.key, binding);
}

export function qualifyBy(interfaceName: ast.Identifier, from: Interface, cx: Context): void {
  const qualifiers = { qualified: true, only: false, clauses: [], fileName: undefined };
  importInterface({ ...spanOf(interfaceName), interfaceName, ...qualifiers }, from, cx);
}

function symbolIn(meaning: Meaning): Meaning {
  return meaning.kind === "protected" ? meaning.symbol : meaning;
}

/** 6.2.2.7: a name may be imported twice, if it means the same thing both times. */
function meanTheSame(a: Meaning, b: Meaning): boolean {
  if (a.kind === "type" && b.kind === "type") {
    return a.denoter.type === b.denoter.type && a.denoter.restriction === b.denoter.restriction;
  }
  if (a.kind === "constant" && b.kind === "constant")
    return a.type === b.type && a.value === b.value;
  return symbolIn(a) === symbolIn(b);
}

function bindImport(key: string, given: Meaning, span: Span, name: string, cx: Context): void {
  const { bindings } = cx.block.region;
  const earlier = bindings.get(key);
  let meaning = given;
  if (earlier?.span && earlier.meaning.kind !== "interface" && earlier.origin !== "borrowed") {
    if (meanTheSame(earlier.meaning, given)) {
      if (earlier.meaning.kind !== "protected") return;
    } else if (earlier.origin === "declared") {
      return cx.tolerate(duplicateName(span, name, earlier.span), "redefined import");
    } else if (cx.dialect.allows("conflicting imports that are not used")) {
      meaning = { kind: "ambiguous", first: earlier.span, second: span };
    } else {
      cx.report(conflictingImports(span, name, earlier.span, span));
      meaning = { kind: "error" };
    }
  }
  bindings.set(key, { meaning, origin: "imported", span });
}
