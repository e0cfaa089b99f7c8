/** Procedural types. A value of one is a pointer to a routine, and may be nil. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkHeading } from "../declarations/headings.js";
import { variableSymbol } from "../declarations/variable-symbol.js";
import { checkArguments } from "../expressions/arguments.js";
import { checkAnyExpression } from "../expressions/expressions.js";
import { declaredUse, errorAt, isVariable, spanOf } from "../expressions/nodes.js";
import { notCongruent } from "../messages/calls.js";
import type { Expression } from "../model/expressions.js";
import type { ProcedureCall } from "../model/statements.js";
import type { RoutineSymbol } from "../model/symbols.js";
import type { PointerType, Type } from "../model/types.js";
import { resolveIfName, textOf } from "../names.js";
import type { Intrinsic } from "../refinements.js";
import { noDomain, plainUse } from "../required/types.js";
import { whyNotCongruent } from "../types/conformance.js";

export function signatureOf(type: Type): RoutineSymbol | undefined {
  return type.kind === "pointer" ? type.routine : undefined;
}

function pointerTo(routine: RoutineSymbol): PointerType {
  return { kind: "pointer", domain: noDomain, routine };
}

export function checkProceduralType(node: ast.ProceduralType, cx: Context): Type {
  return pointerTo(checkHeading(node.heading, cx).symbol);
}

/** The routine as a value, if the expression is just its name. */
export function routineNamed(node: ast.Expression, cx: Context): Expression | undefined {
  const name = node.kind === "field" ? node.base : node;
  const first = name.kind === "identifier" ? cx.lookUp(name) : undefined;
  const mayBeRoutine = first?.kind === (node.kind === "field" ? "interface" : "routine");
  const symbol = mayBeRoutine ? resolveIfName(node, cx) : undefined;
  if (symbol?.kind !== "routine") return undefined;
  return { kind: "name", ...spanOf(node), type: pointerTo(symbol), value: undefined, symbol };
}

/** Where a procedural value is wanted, the name of a routine is no call of it. */
export function checkValueFor(wanted: Type, node: ast.Expression, cx: Context): Expression {
  const signature = signatureOf(wanted);
  if (!signature) return calledIfFunction(checkAnyExpression(node, cx), cx);
  const value = routineNamed(node, cx) ?? checkAnyExpression(node, cx);
  const given = signatureOf(value.type);
  if (!given) return value;
  const reason = whyNotCongruent(signature, given, cx.dialect);
  if (!reason) return value;
  // A function may give the procedural value that is wanted.
  if (given.parameters.length === 0 && given.result && signatureOf(given.result.type))
    return calledIfFunction(checkAnyExpression(node, cx), cx);
  cx.report(notCongruent(node, textOf(node), reason, signature.span));
  return errorAt(node);
}

/** A procedural variable that stands alone in an expression is called, as a function would be. */
export function calledIfFunction(value: Expression, cx: Context): Expression {
  const signature = signatureOf(value.type);
  if (!signature?.result || signature.parameters.length > 0) return value;
  return isVariable(value) ? functionCall(value, value, [], cx) : value;
}

/** What a procedural value means where it is called. Undefined for any other value. */
export function callable(callee: Expression): Intrinsic | undefined {
  const signature = signatureOf(callee.type);
  if (!signature) return undefined;
  return {
    kind: "intrinsic",
    name: signature.name,
    asProcedure: (node, cx) => call(node, callee, node.args, cx),
    asFunction: signature.result && ((span, args, cx) => functionCall(span, callee, args, cx)),
  };
}

function functionCall(
  span: Span,
  callee: Expression,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  const checked = call(span, callee, args, cx);
  const { type, restriction } = checked.routine.result!;
  return { ...checked, type, restriction, value: undefined };
}

/** The value that is called becomes the first argument, so that it is evaluated like any other. */
function call(
  span: Span,
  callee: Expression,
  args: readonly ast.Argument[],
  cx: Context,
): ProcedureCall {
  const signature = { ...signatureOf(callee.type)!, name: textOf(callee) };
  const name = { kind: "identifier", ...spanOf(callee), text: "routine", key: "routine" } as const;
  const use = declaredUse(callee) ?? plainUse(callee.type);
  const first = variableSymbol(name, use, "valueParameter", signature);
  const routine = { ...signature, parameters: [first, ...signature.parameters], isIndirect: true };
  const checked = [callee, ...checkArguments(span, signature, args, cx)];
  return { kind: "call", ...spanOf(span), routine, arguments: checked };
}
