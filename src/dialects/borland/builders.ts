/** What the rules of grammar/dialects/borland.peg become, and what the report calls them. */
import type * as ast from "../../syntax/ast.js";
import type { Build, Builders, Forms } from "../../syntax/extension-points.js";
import { addUnit, addUses, unitDeclaration, usesClause } from "./units.js";
import { actualParameters, expression } from "../../syntax/build/expressions.js";
import { formalParameters, typeInHeading } from "../../syntax/build/headings.js";
import { identifier } from "../../syntax/build/tokens.js";
import type { Reader } from "../../syntax/build/reader.js";
import { finalTypeName } from "../../syntax/build/types.js";
import { Rule } from "./generated/rules.js";

/** For a form that the checker refuses. `what` completes "… cannot be translated". */
export function unsupported(what: string): Build<ast.Unsupported> {
  return (reader, node) => {
    reader.takeAll(node);
    return { kind: "unsupported", ...reader.span(node), what };
  };
}

export function proceduralType(reader: Reader, node: number): ast.ProceduralType {
  const word = reader.tree.firstChild(node);
  const text = reader.tree.text(word);
  const heading: ast.RoutineHeading = {
    ...reader.span(node),
    isFunction: reader.has(node, Rule.FUNCTION),
    name: { kind: "identifier", ...reader.span(word), text, key: text.toLowerCase() },
    parameters: reader.optional(node, Rule.FormalParameterList, formalParameters),
    resultVariable: undefined,
    resultType: reader.optional(node, Rule.ResultType, typeInHeading),
  };
  return { kind: "proceduralType", ...reader.span(node), heading };
}

function openArray(reader: Reader, node: number): ast.OpenArray {
  return { kind: "openArray", ...reader.span(node), component: finalTypeName(reader, node) };
}

/** The library has this type under the reserved word, which no program can hide. */
function untypedFile(reader: Reader, node: number): ast.NamedType {
  const span = reader.span(node);
  const name = { kind: "identifier", ...span, text: "file", key: "file" } as const;
  return { kind: "namedType", ...span, qualifier: undefined, name };
}

function address(reader: Reader, node: number): ast.Address {
  const operand = expression(reader, reader.lastChild(node));
  return { kind: "address", ...reader.span(node), operand };
}

function indirectCall(reader: Reader, node: number): ast.Call {
  const callee = expression(reader, reader.tree.firstChild(node));
  const args = actualParameters(reader, reader.lastChild(node));
  return { kind: "call", ...reader.span(node), callee, args };
}

const nothing = (): [] => [];

export const borlandBuilders: Builders = {
  components: { UnitDeclaration: unitDeclaration },
  imports: { UsesClause: usesClause },
  declarations: {
    UnitStatements: nothing,
    InterruptDirective: (reader, node) => [unsupported("an interrupt routine")(reader, node)],
  },
  types: {
    ProceduralType: proceduralType,
    OpenArray: openArray,
    AbsoluteClause: unsupported("an 'absolute' variable"),
    UntypedFile: untypedFile,
    PointerToFile: (reader, node) => {
      const domain = untypedFile(reader, reader.lastChild(node));
      return { kind: "pointerType", ...reader.span(node), domain };
    },
  },
  storage: {
    OverlayClause: (reader, node) => ({
      overlays: reader.optional(node, Rule.Identifier, identifier),
    }),
  },
  expressions: {
    Address: address,
    DefaultValue: (reader, node) => expression(reader, reader.lastChild(node)),
    IndirectCall: indirectCall,
    MemoryAccess: unsupported("access to memory by its address"),
  },
  statements: {
    AssemblerStatement: unsupported("assembler"),
    InlineCode: unsupported("inline machine code"),
  },
  landmarks: {
    unit: { rule: "UnitStart", addTo: addUnit },
    uses: { rule: "UsesClause", addTo: addUses },
  },
};

export const borlandForms: Forms = {
  UnitStart: "unit",
  DefaultValue: "default value of a parameter",
  ProceduralType: "procedural type",
  OpenArray: "open array parameter",
  Address: "operator '@'",
  UsesClause: "'uses'",
  UntypedFile: "untyped file",
  OverlayClause: "'absolute' over a variable",
};
