/** `@x`, the untyped `Pointer`, and casts of pointers. */
import { changesOutside, pure } from "../../language/effects.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkAnyExpression } from "../expressions/expressions.js";
import { declaredUse, errorAt, isError, rootOf, spanOf } from "../expressions/nodes.js";
import { requireVariable } from "../expressions/variables.js";
import { requireObject } from "../expressions/views.js";
import { describeTypeOf, describeUse } from "../messages/describe.js";
import { machineForm, otherDomain } from "../messages/statements.js";
import type { Expression } from "../model/expressions.js";
import { isInteger } from "../model/queries.js";
import type { PointerType, TypeUse } from "../model/types.js";
import { noDomain, plainUse } from "../required/types.js";
import { openSchemaOf } from "../types/compatibility.js";
import { withOtherDomain } from "./raw-memory.js";
import { routineNamed, signatureOf } from "./routines.js";
import { haveOneShape } from "./shapes.js";
import { isClassReference } from "../model/classes.js";
import { reportWrongKind, resolveIfName } from "../names.js";

export function refuseMachineForm(span: Span, what: string, cx: Context): Expression {
  cx.report(machineForm(span, what));
  return errorAt(span);
}

/** Of a procedural variable it gives the value, and `@@` gives the address. */
export function checkAddress(span: Span, node: ast.Expression, cx: Context): Expression {
  if (node.kind === "parenthesized") return checkAddress(span, node.inner, cx);
  const routine = routineNamed(node, cx);
  if (routine) return routine;
  const isDoubled = node.kind === "address";
  const operand = isDoubled ? node.operand : node;
  const given = checkAnyExpression(operand, cx);
  if (signatureOf(given.type) && !isDoubled)
    return { kind: "cast", ...spanOf(span), type: given.type, value: undefined, operand: given };
  const variable = requireVariable(operand, given, "what follows '@'", cx);
  if (isError(variable)) return errorAt(span);
  requireObject(variable, "after '@'", cx);
  const { type } = variable;
  if (variable.kind === "substring" || variable.kind === "buffer" || openSchemaOf(type))
    return refuseMachineForm(span, "the address of a variable whose size varies", cx);
  const root = rootOf(variable);
  if (root.kind === "name" && root.symbol.kind === "variable") cx.assignedResults.add(root.symbol);
  const declared = declaredUse(variable);
  const domain = { ...plainUse(type), typeName: declared?.typeName };
  return {
    kind: "requiredCall",
    ...spanOf(span),
    type: { kind: "pointer", domain, isAddress: true },
    value: undefined,
    name: "addr",
    row: { params: [], effects: pure },
    arguments: [variable],
  };
}

/** A pointer to a new variable. An array is given `length` components, if that is given. */
export function allocation(span: Span, type: PointerType, length?: Expression): Expression {
  const row = { params: [], effects: changesOutside() };
  const call = { kind: "requiredCall", name: "allocate", row, value: undefined } as const;
  return { ...call, ...spanOf(span), type, arguments: length ? [length] : [] };
}

/** `New(T)`, for a pointer type T. */
export function checkNewFunction(span: Span, node: ast.Expression, cx: Context): Expression {
  const meaning = resolveIfName(node, cx) ?? { kind: "field" };
  const type = meaning.kind === "type" ? meaning.denoter.type : undefined;
  if (type?.kind === "pointer" && type.domain !== noDomain && !openSchemaOf(type.domain.type))
    return allocation(span, type);
  reportWrongKind(node, meaning, "the name of a pointer type", cx);
  return errorAt(span);
}

/** Undefined if the cast is not one of a pointer, or to one. */
export function checkPointerCast(
  span: Span,
  operand: Expression,
  target: TypeUse,
  cx: Context,
): Expression | undefined {
  const [from, to] = [operand.type, target.type];
  const isPointer = from.kind === "pointer" || from.kind === "nil";
  const isOfOneSize =
    isPointer && to.kind === "pointer" && cx.dialect.allows("a cast between types of one size");
  if (!cx.dialect.allows("addresses") && !isOfOneSize) return undefined;
  if ((isPointer && isInteger(to)) || (to.kind === "pointer" && isInteger(from)))
    return refuseMachineForm(span, "address arithmetic", cx);
  if (!isPointer || to.kind !== "pointer" || isClassReference(from) || isClassReference(to))
    return undefined;
  if (from.kind === "pointer" && !from.isUntyped && !to.isUntyped && !haveOneShape(from, to)) {
    const view = withOtherDomain(span, operand, to, cx);
    if (view) return view;
    cx.report(otherDomain(span, describeTypeOf(operand), describeUse(target)));
    return errorAt(span);
  }
  return { kind: "cast", ...spanOf(span), type: to, value: operand.value, operand };
}
