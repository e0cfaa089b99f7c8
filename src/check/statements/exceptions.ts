/** `try` and `raise`. */
import type * as ast from "../../syntax/ast.js";
import { classNamed } from "../classes/inheritance.js";
import { classOperation, objectOf } from "../classes/members.js";
import type { Context } from "../context.js";
import { reportKind } from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { spanOf } from "../expressions/nodes.js";
import { misplacedJump } from "../messages/statements.js";
import { classBehind, type ClassType, isRoot, lineageOf } from "../model/classes.js";
import type { Compound, Handler, Statement } from "../model/statements.js";
import { define, reportWrongKind, resolveQualified } from "../names.js";
import { errorMeaning, Region } from "../scope.js";
import { checkCompound, checkStatement } from "./statements.js";

export function checkTry(node: ast.TryStatement, cx: Context): Statement {
  const { block } = cx;
  const list = (part: ast.StatementList): Compound =>
    checkCompound(part, part.statements, false, cx);
  const body = list(node.body);

  const { isHandling, finalizer: outerFinalizer, loopDepth } = block;
  block.isHandling = true;
  const handlers = node.handlers.flatMap((handler) => checkHandler(handler, cx) ?? []);
  const otherwise = node.otherwise && list(node.otherwise);
  Object.assign(block, { isHandling: false, finalizer: node.finalizer, loopDepth: 0 });
  const finalizer = node.finalizer && list(node.finalizer);
  Object.assign(block, { isHandling, finalizer: outerFinalizer, loopDepth });
  return { kind: "try", ...spanOf(node), body, handlers, otherwise, finalizer };
}

function checkHandler(node: ast.Handler, cx: Context): Handler | undefined {
  const { name } = node;
  const meaning = resolveQualified(node.type, cx);
  const type = classNamed(node.type, meaning, cx);
  if (type && !canBeRaised(type)) reportWrongKind(node.type, meaning, RAISED, cx);
  const record = type && objectOf(classOperation(node.type, "caught", undefined, type));
  const exception =
    record &&
    ({ kind: "withSubject", ...spanOf(node.type), type, value: undefined, record } as const);

  const { scope } = cx;
  const region = (cx.scope = new Region(scope));
  if (name)
    define(
      name,
      exception ? { kind: "reference", object: exception, class: type } : errorMeaning,
      cx,
      region,
    );
  const body = checkStatement(node.body, cx);
  cx.scope = scope;
  return exception && { ...spanOf(node), name: name?.text, class: type, exception, body };
}

const RAISED = "a class that descends from Root";

function canBeRaised(type: ClassType): boolean {
  return lineageOf(type).some(isRoot);
}

export function checkRaise(node: ast.RaiseStatement, cx: Context): Statement {
  const exception = node.exception && checkExpression(node.exception, cx);
  const type = exception && classBehind(exception.type);
  if (exception && !(type && canBeRaised(type)))
    reportKind(exception, `of ${RAISED}`, "what is raised", cx);
  if (!exception && !cx.block.isHandling)
    cx.report(misplacedJump(node, "raise", "without an exception after 'except'"));
  return { kind: "raise", ...spanOf(node), exception };
}
