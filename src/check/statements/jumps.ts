/** 6.9.1 and 6.9.2.4: labels and gotos; and the dialect's other jumps. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Block, Context, LabelState } from "../context.js";
import { hasArgumentCount, plainValue } from "../expressions/arguments.js";
import { spanOf } from "../expressions/nodes.js";
import { leavesFinalizer } from "../messages/classes.js";
import { duplicateName } from "../messages/names.js";
import * as say from "../messages/statements.js";
import type { Statement } from "../model/statements.js";
import type { LabelSymbol } from "../model/symbols.js";
import { checkResult } from "./simple.js";

export function declareLabels(part: ast.LabelPart, cx: Context): void {
  const { block } = cx;

  const labels = (block.labels ??= new Map<string, LabelState>());
  for (const label of part.labels) {
    const earlier = labels.get(label.key);
    if (earlier) {
      cx.report(duplicateName(label, label.text, earlier.declared));
      continue;
    }
    const name = label.isNumber ? label.key : label.text;
    const symbol: LabelSymbol = { kind: "label", name, span: label, owner: block.owner };
    labels.set(label.key, { symbol, declared: label, site: undefined, gotos: [] });
  }
}

function reportUndeclared(label: ast.Label, cx: Context): void {
  const reported = (cx.block.undeclaredLabels ??= new Set());
  if (cx.avoidsEchoes || (reported.has(label.key) && !cx.faults)) return;
  reported.add(label.key);
  cx.report(say.undeclaredLabel(label, label.text));
}

/** `reach` is the text from which a goto in the same block may come. */
export function setLabel(
  label: ast.Label,
  reach: Span,
  isOutermost: boolean,
  cx: Context,
): LabelSymbol | undefined {
  const state = cx.block.labels?.get(label.key);
  if (!state) reportUndeclared(label, cx);
  else if (state.site) cx.report(say.labelSetTwice(label, label.text, state.site.span));
  else state.site = { span: label, reach, isOutermost };
  return state?.symbol;
}

export function checkGoto(node: ast.GotoStatement, cx: Context): Statement | undefined {
  for (let block: Block | undefined = cx.block; block; block = block.parent) {
    const state = block.labels?.get(node.label.key);
    if (!state) continue;
    state.gotos.push({ span: node, isLocal: block === cx.block, finalizer: cx.block.finalizer });
    return { kind: "goto", ...spanOf(node), label: state.symbol };
  }
  reportUndeclared(node.label, cx);
  return undefined;
}

/** Once a block's statements are checked, every goto to its labels is known. */
export function checkLabelUses(body: Span, cx: Context): void {
  if (cx.avoidsEchoes) return;
  for (const { symbol, declared, site, gotos } of cx.block.labels?.values() ?? []) {
    if (!site) {
      // What is missing belongs before the block's `end`.
      const end = { file: body.file, start: body.end - "end".length, end: body.end };
      const local = gotos.find(({ isLocal }) => isLocal);
      const breach = say.labelNeverSet(local?.span ?? end, symbol.name, declared);
      if (gotos.length > 0) cx.report(breach);
      else cx.tolerate(breach, "label that is never set");
      continue;
    }
    const { reach, isOutermost } = site;
    for (const { span, isLocal, finalizer } of gotos) {
      if (
        isLocal &&
        finalizer &&
        (site.span.start < finalizer.start || site.span.end > finalizer.end)
      )
        cx.report(leavesFinalizer(span, "goto"));
    }
    const stray = gotos.filter(({ span, isLocal }) =>
      isLocal ? span.start < reach.start || span.end > reach.end : !isOutermost,
    );
    const spans = stray.map(({ span }) => span);
    if (spans.length > 0) cx.report(say.jumpIntoStatement(site.span, symbol.name, spans));
  }
}

export function checkLoopJump(
  node: ast.ProcedureStatement,
  kind: "break" | "continue",
  cx: Context,
): Statement {
  hasArgumentCount(node, kind, node.args, 0, 0, cx);
  if (cx.block.loopDepth === 0 && cx.block.finalizer) cx.report(leavesFinalizer(node, kind));
  else if (cx.block.loopDepth === 0) cx.report(say.misplacedJump(node, kind, "inside a loop"));
  return { kind, ...spanOf(node) };
}

export function checkExit(
  node: ast.ProcedureStatement,
  name: "exit" | "return",
  cx: Context,
): Statement {
  const { args } = node;
  const isSound = hasArgumentCount(node, name, args, 0, 1, cx);
  const value = isSound && args.length > 0 ? plainValue(args[0], cx) : undefined;
  const isDoubtful = name === "exit" && !cx.dialect.allows("'exit' that leaves the routine");
  if (isDoubtful && !value && cx.block.loopDepth > 0) cx.report(say.doubtfulExit(node));
  // UCSD's `exit(p)` names the routine to leave.
  const namesRoutine =
    name === "exit" && value?.kind === "identifier" && cx.lookUp(value) === cx.block.owner;
  return checkReturn(node, name, namesRoutine ? undefined : value, cx);
}

export function checkReturn(
  span: Span,
  name: string,
  value: ast.Expression | undefined,
  cx: Context,
): Statement {
  const { owner } = cx.block;
  const variable = owner.kind === "routine" ? owner.result : undefined;
  if (value && !variable) cx.report(say.misplacedJump(span, name, "with a value in a function"));
  if (cx.block.finalizer) cx.report(leavesFinalizer(span, name));
  const result = value && variable && checkResult(value, variable, cx);
  return { kind: "return", ...spanOf(span), result };
}
