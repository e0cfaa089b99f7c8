/** 6.11.2 and 6.11.3: exports and imports. */
import type {
  ExportClause,
  ExportPart,
  ExportRange,
  ImportClause,
  ImportSpecification,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { lastCommonRule, none, type Reader } from "./reader.js";
import { identifier, plainString, qualifiedName } from "./tokens.js";

/** What the import-part among a node's children imports. */
export function imports(reader: Reader, parent: number): readonly ImportSpecification[] {
  return reader.optional(parent, Rule.ImportPart, importPart) ?? none;
}

export function importPart(reader: Reader, node: number): ImportSpecification[] {
  return [
    ...reader.each(node, Rule.ImportSpecification, importSpecification),
    ...reader.each(node, Rule.FurtherImportPart, importPart).flat(),
    ...reader
      .children(node)
      .filter((child) => reader.tree.rule(child) > lastCommonRule)
      .flatMap((child) => reader.added(reader.builders.imports, child)),
  ];
}

function importSpecification(reader: Reader, node: number): ImportSpecification {
  const { tree } = reader;
  const qualifier = tree.child(node, Rule.ImportQualifier);
  return {
    ...reader.span(node),
    interfaceName: identifier(reader, node),
    qualified: reader.has(node, Rule.AccessQualifier),
    only: qualifier !== 0 && reader.has(qualifier, Rule.SelectiveImportOption),
    clauses: reader.each(qualifier && reader.lastChild(qualifier), Rule.ImportClause, importClause),
    fileName: reader.optional(tree.child(node, Rule.ImportFile), Rule.CharacterString, plainString),
  };
}

function importClause(reader: Reader, node: number): ImportClause {
  const renaming = reader.tree.child(node, Rule.ImportRenamingClause);
  const renamed = reader.optional(renaming, Rule.Identifier, identifier);
  return { ...reader.span(node), name: identifier(reader, node), renamed };
}

/** What the interface-specification-part among a node's children exports. */
export function exportParts(reader: Reader, parent: number): readonly ExportPart[] {
  return reader.each(
    reader.tree.child(parent, Rule.InterfaceSpecificationPart),
    Rule.ExportPart,
    exportPart,
  );
}

function exportPart(reader: Reader, node: number): ExportPart {
  // Damage here defines no names, so the rest of the module can still be checked.
  reader.claimDamage(node);
  const all = reader.tree.child(node, Rule.ExportAll);
  const list = reader.tree.child(all || node, Rule.ExportList);
  const items = list === 0 ? [] : reader.children(list).map((item) => exportItem(reader, item));
  return { ...reader.span(node), name: identifier(reader, node), all: all !== 0, items };
}

function exportItem(reader: Reader, node: number): ExportClause | ExportRange {
  const { tree } = reader;
  const span = reader.span(node);
  if (tree.rule(node) === Rule.ExportRange) {
    const [first, last] = reader.children(node).map((name) => qualifiedName(reader, name));
    return { kind: "exportRange", ...span, first, last };
  }
  const exportable = reader.descend(node, Rule.ExportableName);
  return {
    kind: "exportClause",
    ...span,
    isProtected: reader.has(exportable, Rule.PROTECTED),
    name: qualifiedName(reader, reader.lastChild(exportable)),
    renamed: reader.optional(
      tree.child(node, Rule.ExportRenamingClause),
      Rule.Identifier,
      identifier,
    ),
  };
}
