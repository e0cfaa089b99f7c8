/** Where a variable is needed, and what may change one (6.9.4). */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { describeMeaning } from "../messages/describe.js";
import { notVariable, protectedChanged } from "../messages/expressions.js";
import { controlVariableChanged } from "../messages/statements.js";
import type { Expression } from "../model/expressions.js";
import { hostOf, isLong, isOrdinal } from "../model/queries.js";
import type { VariableSymbol } from "../model/symbols.js";
import { checkAnyExpression, unrestricted } from "./expressions.js";
import { errorAt, isError, isVariable, rootOf } from "./nodes.js";
import { asVariable, requireChangeableBytes } from "./views.js";

/** `node` is the syntax of `checked`, which has lost any parentheses. */
export function requireVariable(
  node: ast.Expression,
  given: Expression,
  role: string,
  cx: Context,
): Expression {
  const checked = asVariable(given, cx);
  if (isError(checked) || (isVariable(checked) && node.kind !== "parenthesized")) return checked;
  cx.report(notVariable(node, role, whyNotVariable(node, rootOf(checked))));
  return errorAt(node);
}

function whyNotVariable(node: ast.Expression, root: Expression): string | undefined {
  if (node.kind === "parenthesized") return "Parentheses make a variable into a value.";
  if (root.kind === "discriminant") return "A discriminant is fixed when its variable is created.";
  if (root.kind === "call") return `Here '${root.routine.name}' calls the function.`;
  if (root.kind !== "name") return undefined;
  const { symbol } = root;
  if (symbol.kind === "constant" && symbol.isTyped) {
    return `Turbo Pascal lets a typed constant change. Declare '${symbol.name}' in an outermost var part, with 'value'.`;
  }
  return `'${symbol.name}' is ${describeMeaning(symbol)}.`;
}

/** Checks a variable that is about to be changed. */
export function checkTarget(node: ast.Expression, role: string, cx: Context): Expression {
  return asTarget(node, unrestricted(checkAnyExpression(node, cx), cx), role, cx);
}

export function asTarget(
  node: ast.Expression,
  checked: Expression,
  role: string,
  cx: Context,
): Expression {
  const variable = requireVariable(node, checked, role, cx);
  threaten(variable, cx);
  return variable;
}

export function threaten(variable: Expression, cx: Context): void {
  requireChangeableBytes(variable, cx);
  const root = rootOf(variable);
  if (root.kind !== "name" || root.symbol.kind !== "variable") return;
  if (root.symbol.protected || cx.protectedUses.has(root)) {
    cx.report(protectedChanged(variable, root.symbol.name, root.symbol.span));
  }
  noteChange(root.symbol, variable, cx);
}

function noteChange(symbol: VariableSymbol, span: Span, cx: Context): void {
  if (symbol.role === "result") cx.assignedResults.add(symbol);
  if (!isOrdinal(symbol.type) && !isLong(symbol.type)) return;
  const loop = cx.controlVariables.get(symbol);
  if (loop) {
    const breach = controlVariableChanged(span, symbol.name, loop);
    // A loop over chars or Booleans does not count with its variable, so it would miss the change.
    const isCounted = ["integer", "long", "enumeration"].includes(hostOf(symbol.type).kind);
    if (isCounted) cx.tolerate(breach, "control variable that its loop changes");
    else cx.report(breach);
  }
  if (symbol.owner !== cx.block.owner && !cx.changedFromWithin.has(symbol)) {
    cx.changedFromWithin.set(symbol, span);
  }
}
