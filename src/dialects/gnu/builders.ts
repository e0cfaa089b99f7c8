/** What the rules of grammar/dialects/gnu.peg become, and what the report calls them. */
import type * as ast from "../../syntax/ast.js";
import { declarationParts } from "../../syntax/build/declarations.js";
import { imports } from "../../syntax/build/interfaces.js";
import type { Reader } from "../../syntax/build/reader.js";
import { statement } from "../../syntax/build/statements.js";
import { encoded, identifier, plainString } from "../../syntax/build/tokens.js";
import type { Builders, Forms } from "../../syntax/extension-points.js";
import { invalidCharacterCode } from "../../syntax/messages.js";
import { addComponent, type Outline } from "../../syntax/outline.js";
import { proceduralType, unsupported } from "../borland/builders.js";
import { Rule } from "./generated/rules.js";
import { sizedIntegerName } from "./types.js";

const escapes = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));

function escapedString(reader: Reader, node: number): ast.StringLiteral {
  const span = reader.span(node);
  const text = reader.tree.text(node).slice(1, -1);
  const value = text.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(.))|[^\\]+/gu,
    (plain, octal?: string, hex?: string, char?: string) => {
      const code = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : escapes.get(char ?? "");
      if (code === undefined) return encoded(reader, node, char ?? plain);
      if (code > 255) reader.report(invalidCharacterCode(span));
      return String.fromCharCode(code);
    },
  );
  return { kind: "string", ...span, value };
}

function sizedInteger(reader: Reader, node: number): ast.NamedType {
  const span = reader.span(node);
  const bits = Number(reader.tree.text(reader.tree.child(node, Rule.BitCount)));
  const key = sizedIntegerName(bits, !reader.has(node, Rule.UnsignedWord));
  const name = { kind: "identifier", ...span, text: key, key } as const;
  return { kind: "namedType", ...span, qualifier: undefined, name };
}

function variableAttributes(reader: Reader, node: number): ast.Storage {
  const attributes = reader.each(node, Rule.VariableAttribute, (_, attribute) => ({
    isStatic: reader.has(attribute, Rule.STATIC),
    linkName: reader.optional(attribute, Rule.CharacterString, plainString)?.value,
  }));
  const linkName = attributes.find((each) => each.linkName !== undefined)?.linkName;
  return {
    ...(attributes.some(({ isStatic }) => isStatic) && { isStatic: true }),
    ...(linkName !== undefined && { linkName }),
  };
}

function externalVariable(reader: Reader, node: number): ast.Storage {
  const name = reader.optional(node, Rule.CharacterString, plainString);
  return { isExternal: true, ...(name && { linkName: name.value }) };
}

/** Its heading is made of its data and of the headings of its routines. */
function openModule(reader: Reader, node: number): ast.ModuleDeclaration {
  const span = reader.span(node);
  const nameNode = reader.tree.child(reader.tree.firstChild(node), Rule.Identifier);
  const name = identifier(reader, nameNode);
  const parts = declarationParts(reader, node);
  const hasBlock = (part: ast.DeclarationPart): boolean =>
    part.kind === "methodBlock" || (part.kind === "routine" && !!part.readBlock);
  const announced = new Set<string>();
  const headingParts = parts.flatMap((part): ast.DeclarationPart[] => {
    if (part.kind !== "routine") return hasBlock(part) ? [] : [part];
    const { heading, directive } = part;
    if (announced.has(heading.name.key)) return [];
    announced.add(heading.name.key);
    if (directive?.kind === "external") return [part];
    // It takes up no text, so that the comments stay with the block.
    return [
      { ...part, start: name.end, end: name.end, directive: undefined, readBlock: undefined },
    ];
  });
  const action = (rule: number): ast.Statement | undefined =>
    reader.optional(node, rule, (_, part) => statement(reader, reader.lastChild(part)));
  return {
    kind: "module",
    ...span,
    name,
    titleEnd: reader.tree.end(nameNode),
    heading: {
      ...span,
      directive: undefined,
      parameters: [],
      exports: [{ ...reader.span(nameNode), name, all: true, items: [] }],
      imports: imports(reader, node),
      parts: headingParts,
    },
    block: {
      ...span,
      imports: [],
      parts: parts.filter(hasBlock),
      initialization: action(Rule.InitializationPart),
      finalization: action(Rule.FinalizationPart),
    },
  };
}

function addModule(outline: Outline, reader: Reader): void {
  const start = reader.tree.child(reader.tree.top, Rule.OpenModuleStart);
  if (start === 0) return addComponent(outline, reader);
  const name = identifier(reader, reader.tree.child(start, Rule.Identifier));
  outline.modules.push({ name, hasHeading: true, hasBlock: true });
  outline.exports.push(name);
}

export const gnuBuilders: Builders = {
  components: { OpenModule: openModule },
  expressions: { EscapedString: escapedString },
  types: {
    SizedInteger: sizedInteger,
    PointerToRoutine: (reader, node) => proceduralType(reader, reader.lastChild(node)),
  },
  storage: { VariableAttributes: variableAttributes, ExternalVariable: externalVariable },
  statements: { InnerDeclaration: unsupported("a declaration among statements") },
  landmarks: { module: { rule: "ComponentStart", addTo: addModule } },
};

export const gnuForms: Forms = {
  EscapedString: "string in double quotes",
  SizedInteger: "integer with a 'Size' attribute",
  VariableAttributes: "attributes of a variable",
  ExternalVariable: "external variable",
  OpenModuleStart: "module without an interface",
};
