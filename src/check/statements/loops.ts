/** 6.9.3.9: for statements. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkName } from "../expressions/accesses.js";
import { reportKind, reportMismatch, requireKind } from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { narrowed, widened } from "../expressions/long-integers.js";
import { threaten } from "../expressions/variables.js";
import { describeUse } from "../messages/describe.js";
import { badControlVariable, controlVariableChanged } from "../messages/statements.js";
import type { Expression } from "../model/expressions.js";
import { isInteger, isLong, isOrdinal } from "../model/queries.js";
import type { Statement } from "../model/statements.js";
import type { VariableSymbol } from "../model/symbols.js";
import { reportWrongKind, resolveIfName } from "../names.js";
import { areCompatibleOrdinals } from "../types/compatibility.js";
import { checkStatement } from "./statements.js";

type Loop = ast.ForStatement | ast.ForInStatement;

function checkControlVariable({ variable: name }: Loop, cx: Context): VariableSymbol | undefined {
  const meaning = resolveIfName(name, cx) ?? { kind: "field" };
  const symbol = meaning.kind === "protected" ? meaning.symbol : meaning;
  if (symbol.kind !== "variable") {
    reportWrongKind(name, meaning, "an entire variable", cx);
    return undefined;
  }
  const complaint = (reason: string): ReturnType<typeof badControlVariable> =>
    badControlVariable(name, symbol.name, reason, symbol.span);
  if (symbol.type.kind === "error") return undefined;
  if (!(isOrdinal(symbol.type) || isLong(symbol.type)) || symbol.restriction) {
    cx.report(complaint(`its type '${describeUse(symbol)}' is not ordinal`));
    return undefined;
  }
  if (symbol.overlays) {
    cx.report(complaint("it is declared 'absolute'"));
    return undefined;
  }
  const innerChange = cx.changedFromWithin.get(symbol);
  if (symbol.owner !== cx.block.owner || symbol.role !== "declared") {
    const breach = complaint("it is not declared in the var part of this block");
    cx.tolerate(breach, "control variable that is not local");
  } else if (symbol.bindable) {
    cx.tolerate(complaint("it is bindable"), "bindable control variable");
  } else if (innerChange) {
    const breach = controlVariableChanged(innerChange, symbol.name, name);
    cx.tolerate(breach, "control variable that an inner routine changes");
  }
  threaten(checkName(name, meaning, cx), cx);
  return symbol;
}

export function checkLoopBody<Body>(check: () => Body, cx: Context): Body {
  cx.block.loopDepth++;
  const body = check();
  cx.block.loopDepth--;
  return body;
}

function checkControlledBody(
  node: Loop,
  variable: VariableSymbol | undefined,
  cx: Context,
): Statement {
  const isNew = variable && !cx.controlVariables.has(variable);
  if (isNew) cx.controlVariables.set(variable, node.variable);
  const body = checkLoopBody(() => checkStatement(node.body, cx), cx);
  if (isNew) cx.controlVariables.delete(variable);
  return body;
}

export function checkFor(node: ast.ForStatement, cx: Context): Statement | undefined {
  const { file, start, end } = node;
  const variable = checkControlVariable(node, cx);
  // An end outside the variable's range is no error if the loop is empty.
  const checkEnd = (value: ast.Expression, role: string): Expression => {
    const checked = checkExpression(value, cx);
    if (variable && isLong(variable.type) && (isInteger(checked.type) || isLong(checked.type)))
      return widened(checked, cx);
    if (variable && isInteger(variable.type) && isLong(checked.type)) return narrowed(checked, cx);
    if (!variable || areCompatibleOrdinals(variable.type, checked.type)) return checked;
    return reportMismatch(variable, checked, role, cx, variable.span);
  };
  const from = checkEnd(node.initial, "the initial value");
  const to = checkEnd(node.final, "the final value");
  const body = checkControlledBody(node, variable, cx);
  const downward = node.direction === "downto";
  return variable && { kind: "for", file, start, end, variable, from, to, downward, body };
}

export function checkForIn(node: ast.ForInStatement, cx: Context): Statement | undefined {
  const { file, start, end } = node;
  const variable = checkControlVariable(node, cx);
  const role = "what follows 'in'";
  const set = requireKind(checkExpression(node.set, cx), "set", role, cx);
  const base = set.type.kind === "set" ? set.type.base : undefined;
  if (variable && base && !areCompatibleOrdinals(variable.type, base)) {
    reportKind(set, `a set of '${describeUse(variable)}'`, role, cx);
  }
  const body = checkControlledBody(node, variable, cx);
  return variable && { kind: "forIn", file, start, end, variable, set, body };
}
