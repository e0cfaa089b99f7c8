/** Type and schema definitions (6.4), and the records and enumerations written inside any denoter. */
import { classWithin, isClass } from "../../check/model/classes.js";
import type { SchemaSymbol } from "../../check/model/symbols.js";
import type { EnumerationType, TypeUse } from "../../check/model/types.js";
import type { Declaration } from "../../check/model/units.js";
import type { Span } from "../../source/source-file.js";
import { lowerClass } from "../classes/definitions.js";
import { classBinding } from "../classes/names.js";
import { withDoc } from "../comments.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import {
  definesDirectly,
  denoterOf,
  discriminantProperty,
  hasFactory,
  introducedIn,
} from "../naming.js";
import { annotationOf, discriminantsAnnotation } from "../types/annotations.js";
import { create } from "../types/creation.js";
import { withBounds } from "../types/descriptions.js";
import { declareEnumeration, declareMember } from "../types/enumerations.js";
import { declareLayout } from "../types/named-layouts.js";
import { classOf, isStructured } from "../types/representation.js";
import { lowerRecord } from "./record.js";

export function declareIntroduced(declaration: Declaration, cx: Context): js.Statement[] {
  const use = denoterOf(declaration);
  return use ? declareTypesIn(use, declaration, cx) : [];
}

/** Declares the records and enumerations that a denoter spells out. `leading` is about the last. */
export function declareTypesIn(
  use: TypeUse,
  span: Span,
  cx: Context,
  leading: readonly js.Trivia[] = [],
): js.Statement[] {
  return introducedIn(use, span, "").flatMap(({ type }) => {
    if (cx.tables.declaredTypes.has(type)) return [];
    cx.tables.declaredTypes.add(type);
    const lower = (): js.Statement[] =>
      isClass(type)
        ? lowerClass(type, leading, cx)
        : type.kind === "record"
          ? lowerRecord(type, leading, cx)
          : lowerEnumeration(type, leading, cx);
    const first = type.kind === "record" ? type : type.members[0];
    const isAtTopLevel = cx.module.bindings.get(first)?.scope === cx.module.scope;
    return isAtTopLevel && cx.frame !== cx.moduleFrame ? cx.lift(lower) : lower();
  });
}

function lowerEnumeration(
  type: EnumerationType,
  leading: readonly js.Trivia[],
  cx: Context,
): js.Statement[] {
  const members = type.members.flatMap((member, ordinal) => {
    const span = member.span ?? type.span;
    return [
      ...withDoc(cx.comments.leading(span)),
      { ...declareMember(type, ordinal, cx), span },
      ...cx.comments.trailing(span.file, span.end),
    ];
  });
  return [js.blank, ...leading, { ...declareEnumeration(type, cx), span: type.span }, ...members];
}

export function lowerTypeDefinition(
  declaration: Extract<Declaration, { kind: "type" }>,
  cx: Context,
): js.Statement[] {
  const { symbol } = declaration;
  const { denoter } = symbol;
  const { type } = denoter;
  const leading = withDoc(cx.comments.leading(declaration));
  const isNew =
    !denoter.typeName &&
    introducedIn(denoter, declaration, "").some((found) =>
      definesDirectly(declaration, found.type),
    );
  if (isNew) {
    const definition = lowerNewType(declaration, denoter, leading, cx);
    return type.kind === "enumeration" ? [...definition, js.blank] : definition;
  }
  const aliased = classWithin(type);
  const annotation = (): js.TypeText =>
    aliased ? [classBinding(aliased, cx, false)] : annotationOf(denoter, cx);
  return lowerAlias(declaration, denoter, leading, annotation, cx);
}

function lowerNewType(
  declaration: Declaration,
  use: TypeUse,
  leading: readonly js.Trivia[],
  cx: Context,
): js.Statement[] {
  return [
    ...declareTypesIn(use, declaration, cx, leading),
    ...cx.comments.trailing(declaration.file, declaration.end),
    ...(use.type.kind === "record" ? declareLayout(use.type, cx) : []),
  ];
}

function lowerAlias(
  declaration: Declaration,
  use: TypeUse,
  leading: readonly js.Trivia[],
  annotation: () => js.TypeText,
  cx: Context,
): js.Statement[] {
  const { symbol, file, end } = declaration;
  const inner = declareTypesIn(use, declaration, cx);
  const alias: js.Statement = {
    kind: "typeAlias",
    binding: cx.binding(symbol, symbol.owner),
    type: annotation(),
    span: declaration,
  };
  return [...inner, ...leading, alias, ...withBounds(use, cx.comments.trailing(file, end), cx)];
}

export function lowerSchema(
  declaration: Extract<Declaration, { kind: "schema" }>,
  cx: Context,
): js.Statement[] {
  const { symbol } = declaration;
  const { body } = symbol;
  const leading = withDoc(cx.comments.leading(declaration));
  if (classOf(symbol)) return lowerNewType(declaration, body, leading, cx);
  const annotation = (): js.TypeText => [
    ...annotationOf(body, cx),
    ...(isStructured(body.type) ? discriminantsAnnotation(symbol, cx) : []),
  ];
  const alias = lowerAlias(declaration, body, leading, annotation, cx);
  return hasFactory(symbol)
    ? [...alias, { ...lowerFactory(symbol, cx), span: declaration }]
    : alias;
}

/** Within a factory or constructor, the formal discriminants are its parameters. */
export function discriminantParameters(schema: SchemaSymbol, cx: Context): js.Parameter[] {
  return schema.discriminants.map((discriminant) => ({
    binding: cx.declare(discriminant),
    type: annotationOf(discriminant, cx),
  }));
}

function lowerFactory(schema: SchemaSymbol, cx: Context): js.FunctionDeclaration {
  const binding = cx.binding(schema.discriminants, schema.owner);
  return cx.inFunction(() => {
    const parameters = discriminantParameters(schema, cx);
    const discriminants = js.object(
      schema.discriminants.map((formal) => [
        discriminantProperty(schema, formal),
        cx.nameOf(formal),
      ]),
    );
    const value = cx.callRuntime("withDiscriminants", create(schema.body, cx), discriminants);
    const returnType = [cx.binding(schema, schema.owner, false)];
    return { kind: "function", binding, parameters, returnType, body: [js.returns(value)] };
  });
}
