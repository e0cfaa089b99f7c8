/** `new` and `dispose` (6.7.5.3). */
import { containsFile } from "../../check/model/queries.js";
import type { Allocation } from "../../check/model/statements.js";
import type { PointerType, RecordType, Type, TypeUse } from "../../check/model/types.js";
import { hasCalls } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";

import { lowerExpression } from "../expressions/expression.js";
import { evaluatedFirst } from "../expressions/once.js";
import * as js from "../js/build.js";
import { annotationOf, hasOwnName } from "../types/annotations.js";
import { create, discriminantsObject } from "../types/creation.js";
import { isStructured } from "../types/representation.js";
import { propertyOf } from "../types/sharing.js";
import { lowerAssignment } from "./assignment.js";
import { releaseFiles } from "./files.js";

function variantNumbers({ selections }: Allocation): js.Expression {
  return js.array(
    selections.map(({ variant }) => js.literal(variant.part.variants.indexOf(variant))),
  );
}

export function lowerNew(statement: Allocation, cx: Context): js.Statement[] {
  const { pointer, type, selections } = statement;
  const { domain } = pointer.type as PointerType;
  const variable = (): js.Expression => {
    let code = isStructured(type) ? create(useOf(domain, type), cx) : createBox(domain, type, cx);
    // ISO 7185 leaves the tags undefined, and ISO 10206 sets them.
    const tags = selections.flatMap(({ variant: { part }, tagValue }): [string, js.Expression][] =>
      part.tag && (!cx.isChecked || cx.settings.dialect.allows("tags that 'new' sets"))
        ? [[propertyOf(type as RecordType, part.tag), lowerExpression(tagValue, cx)]]
        : [],
    );
    if (tags.length > 0) code = cx.callRuntime("withFields", code, js.object(tags));
    return cx.isChecked && selections.length > 0
      ? cx.callRuntime("allocatedFor", code, variantNumbers(statement))
      : code;
  };
  return [lowerAssignment(pointer, cx.standIn(pointer, pointer.type, variable), cx)];
}

/** The initial state of an open schema is in terms of its formal discriminants; its factory applies that. */
function useOf(domain: TypeUse, type: Type): TypeUse {
  return { ...domain, type, initial: type === domain.type ? domain.initial : undefined };
}

function createBox(domain: TypeUse, type: Type, cx: Context): js.Expression {
  const instance = domain.type.schemata?.[0].open ? type.schemata?.[0] : undefined;
  if (!instance) return boxed(create(domain, cx), domain, cx);
  const { schema } = instance;
  const args = instance.arguments.map((argument) =>
    hasCalls(argument) ? evaluatedFirst(argument, "discriminant", cx) : argument,
  );
  schema.discriminants.forEach((formal, i) =>
    cx.substitutions.set(formal, () => lowerExpression(args[i], cx)),
  );
  const box = boxed(create(domain, cx), domain, cx);
  for (const formal of schema.discriminants) cx.substitutions.delete(formal);
  return cx.callRuntime(
    "withDiscriminants",
    box,
    discriminantsObject({ ...instance, arguments: args }, cx),
  );
}

export function boxed(value: js.Expression, use: TypeUse, cx: Context): js.Expression {
  const needsType = use.type.kind === "pointer" || hasOwnName(use);
  return js.call(cx.runtime("ref"), [value], needsType ? annotationOf(use, cx) : undefined);
}

export function lowerDispose(statement: Allocation, cx: Context): js.Statement[] {
  const { type, selections } = statement;
  const hasFiles = cx.usage.namesFiles && containsFile(type);
  const pointer =
    hasFiles && hasCalls(statement.pointer)
      ? evaluatedFirst(statement.pointer, "pointer", cx)
      : statement.pointer;
  const variable = { ...pointer, kind: "dereference", pointer, type, value: undefined } as const;
  const before = hasFiles ? releaseFiles(() => lowerPlace(variable, cx), type, cx) : [];
  const variants = cx.isChecked && selections.length > 0 ? [variantNumbers(statement)] : [];
  const name = cx.isChecked ? "checkedDispose" : "dispose";
  return [...before, js.perform(cx.callRuntime(name, lowerExpression(pointer, cx), ...variants))];
}
