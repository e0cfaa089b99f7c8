/** 6.9: statements. One that has an error becomes an empty statement, or a stub. */
import { assertNever } from "../../source/assert-never.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { requireKind } from "../expressions/assignability.js";
import { CaseConstants } from "../expressions/case-constants.js";
import { checkCondition, checkExpression } from "../expressions/expressions.js";
import { forMatching } from "../expressions/long-integers.js";
import { spanOf } from "../expressions/nodes.js";
import type { Expression } from "../model/expressions.js";
import type { CaseArm, Compound, Statement } from "../model/statements.js";
import { withEntriesOpened } from "./entered-statements.js";
import { checkRaise, checkTry } from "./exceptions.js";
import { checkGoto, checkLabelUses, checkReturn, setLabel } from "./jumps.js";
import { checkFor, checkForIn, checkLoopBody } from "./loops.js";
import { checkAssignment, checkProcedureCall } from "./simple.js";
import { checkWith } from "./with.js";
import { machineForm } from "../messages/statements.js";
import {
  conditionOrStub,
  elementOrStub,
  statementOrStub,
  trailingStubs,
} from "../stubs/statements.js";
import { withoutShadowedCases } from "./shadowed-cases.js";

export function checkStatement(node: ast.Statement, cx: Context): Statement {
  const { mark } = cx;
  const checked = checkIfSound(node, cx) ?? { kind: "empty", ...spanOf(node) };
  return statementOrStub(checked, mark, node, cx);
}

/** `anchor` is where the comment of a stub would stand. */
function checkTest(node: ast.Expression, anchor: number, cx: Context): Expression {
  const { mark } = cx;
  return conditionOrStub(checkCondition(node, cx), mark, node, anchor, cx);
}

function checkIfSound(node: ast.Statement, cx: Context): Statement | undefined {
  const { file, start, end } = node;
  switch (node.kind) {
    case "assignment":
      return checkAssignment(node, cx);
    case "procedureCall":
      return checkProcedureCall(node, cx);
    case "goto":
      return checkGoto(node, cx);
    case "return":
      return checkReturn(node, "return", node.value, cx);
    case "labelled":
      return checkLabelled(node, node, false, cx);
    case "compound":
      return checkCompound(node, node.statements, false, cx);
    case "if":
      return checkIf(node, cx);
    case "case":
      return checkCase(node, cx);
    case "while": {
      const condition = checkTest(node.condition, start, cx);
      const body = checkLoopBody(() => checkStatement(node.body, cx), cx);
      return { kind: "while", file, start, end, condition, body };
    }
    case "repeat": {
      const { statements } = checkLoopBody(
        () => checkCompound(node, node.statements, false, cx),
        cx,
      );
      const until = checkTest(node.condition, node.condition.start, cx);
      return { kind: "repeat", file, start, end, statements, until };
    }
    case "for":
      return checkFor(node, cx);
    case "forIn":
      return checkForIn(node, cx);
    case "with":
      return checkWith(node, cx);
    case "try":
      return checkTry(node, cx);
    case "raise":
      return checkRaise(node, cx);
    case "unsupported":
      cx.report(machineForm(node, node.what));
      return undefined;
    case "error":
      cx.faults?.fault(cx.faults.syntaxErrorsIn(cx.parsed, node));
      return undefined;
    case "empty":
      return undefined;
    default:
      return assertNever(node);
  }
}

/** The statement part of the current block. */
export function checkBody(node: ast.CompoundStatement, cx: Context): Compound {
  const body = withEntriesOpened(checkCompound(node, node.statements, true, cx), cx);
  checkLabelUses(node, cx);
  return body;
}

export function checkCompound(
  span: Span,
  nodes: readonly ast.Statement[],
  isOutermost: boolean,
  cx: Context,
): Compound {
  const { file, start, end } = span;
  const statements = nodes.map((node) => {
    const { mark } = cx;
    const element =
      node.kind === "labelled"
        ? checkLabelled(node, span, isOutermost, cx)
        : checkStatement(node, cx);
    return elementOrStub(element, mark, node, cx);
  });
  if (cx.faults) statements.push(...trailingStubs(nodes.at(-1), span, cx));
  return { kind: "compound", file, start, end, statements };
}

function checkLabelled(
  node: ast.LabelledStatement,
  reach: Span,
  isOutermost: boolean,
  cx: Context,
): Statement {
  const label = setLabel(node.label, reach, isOutermost, cx);
  const statement =
    node.statement.kind === "labelled"
      ? checkLabelled(node.statement, reach, isOutermost, cx)
      : checkStatement(node.statement, cx);
  return label ? { kind: "labelled", ...spanOf(node), label, statement } : statement;
}

/** Walks an `else if` chain in a loop, since it may be longer than the stack is deep. */
function checkIf(first: ast.IfStatement, cx: Context): Statement | undefined {
  const links: { span: Span; condition: Expression; then: Statement }[] = [];
  let node: ast.Statement | undefined = first;
  for (; node?.kind === "if"; node = node.alternative) {
    const condition = checkTest(node.condition, node.start, cx);
    links.push({ span: node, condition, then: checkStatement(node.consequent, cx) });
  }
  let rest = node && checkStatement(node, cx);
  for (const { span, condition, then } of links.reverse()) {
    rest = {
      kind: "if",
      file: span.file,
      start: span.start,
      end: span.end,
      condition,
      then,
      else: rest,
    };
  }
  return rest;
}

function isOthersArm({ constants }: ast.CaseArm, cx: Context): boolean {
  const [{ low, high }] = constants;
  if (constants.length > 1 || high || low.kind !== "identifier") return false;
  return low.key === "others" && !cx.lookUp(low);
}

function checkCase(node: ast.CaseStatement, cx: Context): Statement {
  const role = "the index of a case statement";
  const selector = requireKind(forMatching(checkExpression(node.index, cx)), "ordinal", role, cx);
  const constants = new CaseConstants(selector.type, "a case constant", cx);
  let arms: CaseArm[] = [];
  let otherwise: Compound | undefined;
  for (const arm of node.arms) {
    if (!node.otherwise && !otherwise && isOthersArm(arm, cx)) {
      cx.useFeature(arm.constants[0], "'others' in a case statement");
      otherwise = { kind: "compound", ...spanOf(arm), statements: [checkStatement(arm.body, cx)] };
    } else {
      const { file, start, end } = arm;
      const labels = constants.add(arm.constants);
      arms.push({ file, start, end, labels, body: checkStatement(arm.body, cx) });
    }
  }
  constants.requireDistinct((fault) => {
    cx.tolerate(fault, "case constant that is listed twice");
    arms = withoutShadowedCases(arms);
  });
  if (node.otherwise)
    otherwise = checkCompound(node.otherwise, node.otherwise.statements, false, cx);
  if (!otherwise && cx.dialect.allows("a case statement that may match nothing")) {
    const end = node.end - "end".length;
    otherwise = { kind: "compound", file: node.file, start: end, end, statements: [] };
  }
  return { kind: "case", ...spanOf(node), selector, arms, otherwise };
}
