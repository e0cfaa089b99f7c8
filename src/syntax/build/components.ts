/** 6.11 to 6.13: programs and modules. */
import type {
  MainProgram,
  ModuleBlock,
  ModuleDeclaration,
  ModuleHeading,
  ProgramComponent,
  Statement,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { block, declarationParts } from "./declarations.js";
import { exportParts, imports } from "./interfaces.js";
import type { Reader } from "./reader.js";
import { statement } from "./statements.js";
import { identifier, identifierList } from "./tokens.js";

export function programComponents(reader: Reader): readonly ProgramComponent[] {
  const programBlock = reader.tree.child(reader.tree.top, Rule.ProgramBlock);
  return reader.each(programBlock, Rule.ProgramComponent, component);
}

function component(reader: Reader, whole: number): ProgramComponent {
  const node = reader.tree.firstChild(whole);
  switch (reader.tree.rule(node)) {
    case Rule.ModuleDeclaration:
      return moduleDeclaration(reader, node);
    case Rule.MainProgramDeclaration:
      return mainProgram(reader, node);
    default:
      return reader.added(reader.builders.components, node);
  }
}

function mainProgram(reader: Reader, node: number): MainProgram {
  const heading = reader.tree.child(node, Rule.ProgramHeading);
  return {
    kind: "program",
    ...reader.span(node),
    name: reader.optional(heading, Rule.Identifier, identifier),
    parameters: reader.optional(heading, Rule.ProgramParameterList, identifierList) ?? [],
    titleEnd: heading === 0 ? reader.tree.matchStart(node) : reader.tree.end(heading),
    block: block(reader, reader.lastChild(node)),
  };
}

export function moduleDeclaration(reader: Reader, node: number): ModuleDeclaration {
  const { tree } = reader;
  const word = tree.firstChild(tree.firstChild(node));
  return {
    kind: "module",
    ...reader.span(node),
    name: identifier(reader, tree.nextSibling(word)),
    titleEnd: moduleTitleEnd(reader, tree.firstChild(node)),
    heading: reader.optional(node, Rule.ModuleHeading, moduleHeading),
    block: reader.optional(node, Rule.ModuleBlock, moduleBlock),
  };
}

export function moduleHeadingAlone(reader: Reader, node: number): ModuleDeclaration {
  const name = identifier(reader, reader.tree.child(node, Rule.Identifier));
  return {
    kind: "module",
    ...reader.span(node),
    name,
    titleEnd: moduleTitleEnd(reader, node),
    heading: moduleHeading(reader, node),
    block: undefined,
  };
}

/** Takes a module-heading or a module-identification. */
function moduleTitleEnd({ tree }: Reader, node: number): number {
  if (tree.rule(node) === Rule.ModuleIdentification) return tree.end(node);
  const parameters = tree.child(node, Rule.ModuleParameterList);
  if (parameters !== 0) return tree.end(parameters) + ")".length;
  return tree.end(tree.child(node, Rule.InterfaceDirective) || tree.child(node, Rule.Identifier));
}

function moduleHeading(reader: Reader, node: number): ModuleHeading {
  return {
    ...reader.span(node),
    directive: reader.optional(node, Rule.InterfaceDirective, interfaceDirective),
    parameters: reader.optional(node, Rule.ModuleParameterList, identifierList) ?? [],
    exports: exportParts(reader, node),
    imports: imports(reader, node),
    parts: declarationParts(reader, node),
  };
}

function interfaceDirective(reader: Reader, node: number): "interface" | "external" {
  if (reader.has(node, Rule.INTERFACE)) return "interface";
  return reader.has(node, Rule.ExternalInterface) ? "external" : reader.unexpected(node);
}

function moduleBlock(reader: Reader, node: number): ModuleBlock {
  return {
    ...reader.span(node),
    imports: imports(reader, node),
    parts: declarationParts(reader, node),
    initialization: reader.optional(node, Rule.InitializationPart, finalStatement),
    finalization: reader.optional(node, Rule.FinalizationPart, finalStatement),
  };
}

function finalStatement(reader: Reader, node: number): Statement {
  return statement(reader, reader.lastChild(node));
}
