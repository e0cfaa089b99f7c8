/** A unit is read as a module that exports, under its own name, all that its interface declares. */
import type * as ast from "../../syntax/ast.js";
import { declarationParts } from "../../syntax/build/declarations.js";
import { imports } from "../../syntax/build/interfaces.js";
import type { Reader } from "../../syntax/build/reader.js";
import { compoundStatement, statement } from "../../syntax/build/statements.js";
import { identifier, plainString } from "../../syntax/build/tokens.js";
import type { Outline } from "../../syntax/outline.js";
import { Rule } from "./generated/rules.js";

export function unitDeclaration(reader: Reader, node: number): ast.ModuleDeclaration {
  const [start, heading, block] = reader.children(node);
  const nameNode = reader.tree.child(start, Rule.Identifier);
  const name = identifier(reader, nameNode);
  return {
    kind: "module",
    ...reader.span(node),
    name,
    titleEnd: reader.tree.end(nameNode),
    heading: {
      ...reader.span(heading),
      directive: undefined,
      parameters: [],
      exports: [{ ...reader.span(nameNode), name, all: true, items: [] }],
      imports: imports(reader, heading),
      parts: declarationParts(reader, heading),
    },
    block: implementation(reader, block),
  };
}

function implementation(reader: Reader, node: number): ast.ModuleBlock {
  const statements = reader.lastChild(node);
  const part = (own: number, standard: number): ast.Statement | undefined =>
    reader.optional(statements, own, compoundStatement) ??
    reader.optional(statements, standard, (_, child) => statement(reader, reader.lastChild(child)));
  return {
    ...reader.span(node),
    imports: imports(reader, node),
    parts: declarationParts(reader, node),
    initialization: part(Rule.UnitInitialization, Rule.InitializationPart),
    finalization: part(Rule.UnitFinalization, Rule.FinalizationPart),
  };
}

export function usesClause(reader: Reader, node: number): readonly ast.ImportSpecification[] {
  return reader.each(node, Rule.UsedUnit, (_, unit) => ({
    ...reader.span(unit),
    interfaceName: identifier(reader, unit),
    qualified: false,
    only: false,
    clauses: [],
    fileName: reader.optional(unit, Rule.CharacterString, plainString),
    hidesEarlier: true,
  }));
}

export function addUnit(outline: Outline, reader: Reader): void {
  const name = identifier(reader, reader.tree.child(reader.tree.top, Rule.Identifier));
  outline.modules.push({ name, hasHeading: true, hasBlock: true });
  outline.exports.push(name);
}

export function addUses(outline: Outline, reader: Reader): void {
  for (const { interfaceName, fileName } of usesClause(reader, reader.tree.top))
    outline.imports.push({ name: interfaceName, fileName: fileName?.value });
}
