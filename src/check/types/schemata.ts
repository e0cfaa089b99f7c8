/** 6.4.7 and 6.4.8: the types that schemata produce. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkAssignable } from "../expressions/assignability.js";
import { errorAt, isError, nameOf } from "../expressions/nodes.js";
import { constantFault, discriminantCount } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import type { DiscriminantSymbol, SchemaSymbol } from "../model/symbols.js";
import type { Type, TypeUse } from "../model/types.js";
import { errorUse, isStringSchema, nowhere, plainUse, stringOf } from "../required/types.js";
import { derivedFrom, Substitution, withSchemata } from "./substitution.js";

/** `span` is where to report values that give no type. */
function instantiate(
  schema: SchemaSymbol,
  values: readonly Expression[],
  open: boolean,
  span: Span,
  cx: Context,
): TypeUse {
  if (isStringSchema(schema)) return plainUse(stringOf(values[0], open, schema));
  const pairs = schema.discriminants.map((formal, i) => [formal, values[i]] as const);
  const substitution = new Substitution(new Map(pairs), cx.settings);
  const body = substitution.use(schema.body);
  if (substitution.fault) cx.report(constantFault(span, substitution.fault.reason));
  const schemata = [{ schema, arguments: values, open }, ...(body.type.schemata ?? [])];
  const type = withSchemata(asCopyable(body.type), schemata);
  return { ...body, type, typeName: undefined };
}

/** An enumeration is known by its identity, so a schema produces a subrange that covers it. */
function asCopyable(type: Type): Type {
  if (type.kind !== "enumeration") return type;
  const [low, high] = [0, type.members.length - 1].map((i) => nameOf(nowhere, type.members[i]));
  return derivedFrom(type, { kind: "subrange", host: type, low, high });
}

/** The domain `^schema`. */
export function openDomain(schema: SchemaSymbol, span: Span, cx: Context): TypeUse {
  const formals = schema.discriminants.map((formal) => nameOf(span, formal));
  return instantiate(schema, formals, true, span, cx);
}

/** The type of a variable whose discriminants are read from that variable itself. */
export function openTypeOf(variable: Expression, schema: SchemaSymbol, cx: Context): TypeUse {
  const { file, start, end } = variable;
  const values = schema.discriminants.map((discriminant): Expression => {
    const { type } = discriminant;
    const of = variable;
    return { kind: "discriminant", file, start, end, type, value: undefined, of, discriminant };
  });
  return instantiate(schema, values, true, variable, cx);
}

/** `type of x`: the discriminants are x's, no longer those of the variable that has the type. */
export function closed(type: Type): Type {
  if (!type.schemata?.[0].open) return type;
  const [outermost, ...inner] = type.schemata;
  return withSchemata(type, [{ ...outermost, open: false }, ...inner]);
}

/** Checks actual discriminants, each with `check`, and gives the type that they select. */
export function discriminate(
  schema: SchemaSymbol,
  nodes: readonly ast.Expression[],
  check: (node: ast.Expression, formal: DiscriminantSymbol) => Expression,
  span: Span,
  cx: Context,
): TypeUse {
  const { name, discriminants } = schema;
  if (nodes.length !== discriminants.length) {
    cx.report(discriminantCount(span, name, discriminants.length, nodes.length, schema.span));
    return errorUse;
  }
  const values = discriminants.map((formal, i) => {
    const errorsBefore = cx.errorCount;
    const role = `the discriminant '${formal.name}'`;
    const value = checkAssignable(formal, check(nodes[i], formal), role, cx, formal.span);
    return cx.errorCount > errorsBefore ? errorAt(value) : value;
  });
  return values.some(isError) ? errorUse : instantiate(schema, values, false, span, cx);
}

export function findDiscriminant(
  type: Type,
  key: string,
): { discriminant: DiscriminantSymbol; actual: Expression } | undefined {
  for (const instance of type.schemata ?? []) {
    const { discriminants } = instance.schema;
    const i = discriminants.findIndex(({ name }) => name.toLowerCase() === key);
    if (i >= 0) return { discriminant: discriminants[i], actual: instance.arguments[i] };
  }
  return undefined;
}
