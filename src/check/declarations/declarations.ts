/** 6.2.1 to 6.5.1: the declaration parts of a block. */
import { assertNever } from "../../source/assert-never.js";
import type * as ast from "../../syntax/ast.js";
import { defineClass, requireClassesDefined } from "../classes/definitions.js";
import { checkMethodBlock } from "../classes/methods.js";
import { valueAs } from "../constants/components.js";
import type { Context, Mutable } from "../context.js";
import { checkComponentValue } from "../expressions/constructors.js";
import { checkConstant, constantFrom } from "../expressions/expressions.js";
import { spanOf } from "../expressions/nodes.js";
import { notConstant } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import type {
  ConstantSymbol,
  DiscriminantSymbol,
  SchemaSymbol,
  TypeSymbol,
} from "../model/symbols.js";
import type { Type, TypeUse } from "../model/types.js";
import { define, defineUnknown, resolveQualified } from "../names.js";
import { errorUse } from "../required/types.js";
import { errorMeaning, Region } from "../scope.js";
import { declareLabels } from "../statements/jumps.js";
import { asOrdinal, checkDenoter, checkDomain, typeNamed } from "../types/denoters.js";
import { checkRoutine } from "./routines.js";
import { declareOverlays } from "./overlays.js";
import { linkedVariable, storedVariable } from "./storage.js";
import { variableSymbol } from "./variable-symbol.js";
import { machineForm } from "../messages/statements.js";
import { declarationOrStub, typeOrOpaque } from "../stubs/declarations.js";
import { isNonvarying } from "../types/bounds.js";

export function checkDeclarations(parts: readonly ast.DeclarationPart[], cx: Context): void {
  for (const part of parts) {
    if (part.kind === "routine") {
      checkRoutine(part, cx);
      continue;
    }
    if (part.kind === "methodBlock") {
      declarationOrStub(() => checkMethodBlock(part, cx), part, cx);
      continue;
    }
    if (part.kind !== "error") cx.block.lastDataPart = part;
    cx.isSurelyEvaluated = true;
    if (part.kind === "error" || part.kind === "unsupported") checkDefinition(part, cx);
    else checkPart(part, cx);
    cx.isSurelyEvaluated = false;
  }
}

type DataPart = Exclude<ast.DeclarationPart, ast.RoutineDeclaration | ast.MethodDeclaration>;
type Definition =
  | ast.ConstantPart["definitions"][number]
  | ast.TypePart["definitions"][number]
  | ast.VariablePart["declarations"][number];

function checkDefinition(node: DataPart | Definition, cx: Context): void {
  declarationOrStub(() => checkPart(node, cx), node, cx);
}

function checkPart(node: DataPart | Definition, cx: Context): void {
  switch (node.kind) {
    case "labelPart":
      return declareLabels(node, cx);
    case "constantPart":
      return node.definitions.forEach((definition) => checkDefinition(definition, cx));
    case "typePart":
      return checkTypePart(node, cx);
    case "variablePart":
      return node.declarations.forEach((declaration) => checkDefinition(declaration, cx));
    case "constant": {
      const value = checkConstant(node.value, `the value of '${node.name.text}'`, cx);
      return defineConstant(node, value.type, value, cx);
    }
    case "typedConstant": {
      cx.declaring = node.name.text;
      const use = checkDenoter(node.type, cx);
      const role = `the value of '${node.name.text}'`;
      if (cx.dialect.allows("typed constant that may change")) return declareStatic(node, use, cx);
      const value = constantFrom(() => checkComponentValue(node.value, use, role, cx), role, cx);
      return defineConstant(node, use.type, value, cx);
    }
    case "type":
      return defineType(node, cx);
    case "schema":
      return defineSchema(node, cx);
    case "class":
      return defineClass(node, cx);
    case "variable":
      return declareVariables(node, cx);
    case "unsupported":
      return cx.report(machineForm(node, node.what));
    case "error":
      cx.faults?.fault(cx.faults.syntaxErrorsIn(cx.parsed, node));
      return node.names.forEach((name) => defineUnknown(name, cx));
    default:
      return assertNever(node);
  }
}

function defineConstant(
  node: ast.ConstantDefinition | ast.TypedConstantDefinition,
  type: Type,
  definition: Expression,
  cx: Context,
): void {
  const { name } = node;
  const value = type.kind === "error" ? undefined : valueAs(type, definition);
  if (value === undefined) {
    const isReported = type.kind === "error" || definition.value === undefined;
    if (!isReported) cx.report(notConstant(node, `the size of '${name.text}'`));
    return define(name, errorMeaning, cx);
  }
  const { owner, declarations } = cx.block;
  const symbol: ConstantSymbol = {
    kind: "constant",
    name: name.text,
    span: name,
    owner,
    type,
    value,
    definition,
    isTyped: node.kind === "typedConstant",
  };
  define(name, symbol, cx);
  declarations.push({ kind: "constant", ...spanOf(node), symbol });
}

/** Borland's typed constant is a variable that is made once, even if a routine declares it. */
function declareStatic(node: ast.TypedConstantDefinition, use: TypeUse, cx: Context): void {
  const role = `the value of '${node.name.text}'`;
  const initial = checkComponentValue(node.value, use, role, cx);
  if (!isNonvarying(initial)) cx.report(notConstant(initial, role));
  const symbol = variableSymbol(node.name, { ...use, initial }, "declared", cx.unit);
  define(node.name, symbol, cx);
  cx.block.declarations.push({ kind: "variable", ...spanOf(node), symbol });
}

function checkTypePart(part: ast.TypePart, cx: Context): void {
  const pending = (cx.pendingPointers = [] as NonNullable<Context["pendingPointers"]>);
  for (const definition of part.definitions) checkDefinition(definition, cx);
  cx.pendingPointers = undefined;
  requireClassesDefined(cx);
  const { scope: blockScope } = cx;
  for (const { type, domain, scope } of pending) {
    // The default dialect lets `^t` mean the later t even where an outer t was used meanwhile.
    cx.scope = cx.dialect.allows("pointer to a later type whose name was in use")
      ? blockScope
      : scope;
    const { mark } = cx;
    type.domain = typeOrOpaque(checkDomain(domain, cx), mark, cx);
    cx.faults?.settle(mark, domain, part.definitions.find(({ end }) => end >= domain.end)?.start);
  }
  cx.scope = blockScope;
}

function defineType(node: ast.TypeDefinition, cx: Context): void {
  const { name, type: body } = node;
  cx.declaring = name.text;
  let denoter: TypeUse;
  if (body.kind === "namedType") {
    const { mark } = cx;
    const meaning = resolveQualified(body, cx);
    if (meaning.kind === "schema") return define(name, meaning, cx);
    denoter = typeOrOpaque(typeNamed(body, meaning, cx), mark, cx);
  } else {
    denoter = checkDenoter(body, cx);
  }
  const written = body.kind === "attributedType" ? body.type : body;
  if (written.kind !== "typeInquiry") denoter.type.name ??= name.text;
  const { owner, declarations } = cx.block;
  const symbol: TypeSymbol = { kind: "type", name: name.text, span: name, owner, denoter };
  define(name, symbol, cx);
  declarations.push({ kind: "type", ...spanOf(node), symbol });
}

function defineSchema(node: ast.SchemaDefinition, cx: Context): void {
  const { name } = node;
  const { scope } = cx;
  const { owner, declarations } = cx.block;
  const region = (cx.scope = new Region(scope));
  const discriminants = node.discriminants.flatMap(({ names, type }) => {
    const given = checkDenoter(type, cx);
    const use = asOrdinal(given, type, "the type of a discriminant", cx) ? given : errorUse;
    return names.map((name) => {
      const symbol: DiscriminantSymbol = {
        kind: "discriminant",
        name: name.text,
        span: name,
        owner,
        ...use,
      };
      define(name, symbol, cx, region);
      return symbol;
    });
  });
  const symbol: Mutable<SchemaSymbol> = {
    kind: "schema",
    name: name.text,
    span: name,
    owner,
    discriminants,
    body: errorUse,
  };
  cx.schema = symbol;
  symbol.body = checkDenoter(node.type, cx);
  cx.schema = undefined;
  cx.scope = scope;
  define(name, symbol, cx);
  declarations.push({ kind: "schema", ...spanOf(node), symbol });
}

function declareVariables(node: ast.VariableDeclaration, cx: Context): void {
  if (node.storage?.overlays) return declareOverlays(node, node.storage.overlays, cx);
  cx.declaring = node.names[0].text;
  const use = checkDenoter(node.type, cx);
  const { owner, declarations } = cx.block;
  for (const name of node.names) {
    const linked = node.storage && linkedVariable(name, node.storage, use, cx);
    const symbol =
      linked ??
      (node.storage
        ? storedVariable(name, node.storage, use, cx)
        : variableSymbol(name, use, "declared", owner));
    define(name, symbol, cx);
    if (linked) continue;
    declarations.push({
      kind: "variable",
      file: node.file,
      start: name.start,
      end: node.end,
      symbol,
    });
  }
}
