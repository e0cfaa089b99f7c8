/** `new` and `dispose` (6.7.5.3). */
import { containsFile } from "../../check/model/queries.js";
import type { Allocation } from "../../check/model/statements.js";
import type { PointerType, RecordType, SchemaInstance, TypeUse } from "../../check/model/types.js";
import { disposedVariable } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import { lowerExpression } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { boxed } from "../types/boxes.js";
import { create, discriminantsObject, schemaArguments } from "../types/creation.js";
import { classOf, isStructured } from "../types/representation.js";
import { propertyOf } from "../types/sharing.js";
import { assignInTurn } from "./assignment.js";
import { releaseFiles } from "./files.js";

function variantNumbers({ selections }: Allocation): js.Expression {
  return js.array(
    selections.map(({ variant }) => js.literal(variant.part.variants.indexOf(variant))),
  );
}

export function lowerNew(statement: Allocation, cx: Context): js.Statement[] {
  const { pointer, type, selections } = statement;
  const { domain } = pointer.type as PointerType;
  const given = domain.type.schemata?.[0].open ? type.schemata?.[0] : undefined;
  const sequence = new Sequence([pointer, ...(given?.arguments ?? [])], cx);
  const target = sequence.target(pointer);
  const instance = given && {
    ...given,
    arguments: given.arguments.map((argument) => sequence.value(argument, "discriminant")),
  };
  const variable = (): js.Expression => {
    let code = instance ? createInstance(domain, instance, cx) : createVariable(domain, cx);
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
  return [assignInTurn(target, standIn(pointer, pointer.type, variable), sequence, cx)];
}

export function createVariable(domain: TypeUse, cx: Context): js.Expression {
  const code = create(domain, cx);
  return isStructured(domain.type) ? code : boxed(code, domain, cx);
}

/** The domain of the pointer is an open schema, whose type is in terms of the formal discriminants. */
function createInstance(domain: TypeUse, instance: SchemaInstance, cx: Context): js.Expression {
  if (isStructured(domain.type)) {
    // The factory or the constructor applies the initial state.
    const { schema } = instance;
    const maker = cx.binding(classOf(schema) ?? schema.discriminants, schema.owner);
    maker.givesObject = true;
    return (classOf(schema) ? js.construct : js.call)(
      js.name(maker),
      schemaArguments(instance, cx),
    );
  }
  const formals = instance.schema.discriminants;
  formals.forEach((formal, i) =>
    cx.tables.substitutions.set(formal, () => lowerExpression(instance.arguments[i], cx)),
  );
  const box = createVariable(domain, cx);
  for (const formal of formals) cx.tables.substitutions.delete(formal);
  return cx.callRuntime("withDiscriminants", box, discriminantsObject(instance, cx));
}

export function lowerDispose(statement: Allocation, cx: Context): js.Statement[] {
  const { type, selections } = statement;
  const hasFiles = cx.usage.namesFiles && containsFile(type);
  const sequence = new Sequence([statement.pointer], cx);
  const pointer = sequence.value(statement.pointer, "pointer");
  if (hasFiles) sequence.settle(pointer);
  const variable = disposedVariable({ ...statement, pointer });
  const before = hasFiles ? releaseFiles(() => lowerPlace(variable, cx), type, cx) : [];
  const variants = cx.isChecked && selections.length > 0 ? [variantNumbers(statement)] : [];
  const name = cx.isChecked ? "checkedDispose" : "dispose";
  const takesNil = !cx.isChecked && cx.settings.dialect.allows("'dispose' of nil");
  const callee = takesNil
    ? cx.refer(cx.module.library("borland/heap", "freeMem"))
    : cx.runtime(name);
  const code = js.call(callee, [lowerExpression(pointer, cx), ...variants]);
  return [...before, js.perform(sequence.finish(code))];
}
