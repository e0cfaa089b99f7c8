/** `try` and `raise`. A `goto` and `halt` are thrown too, and `caught` sends those on their way. */
import { isRoot } from "../../check/model/classes.js";
import type { Expression } from "../../check/model/expressions.js";
import { operandsOf } from "../../check/model/operands.js";
import type { Compound, Raise, Statement, Try } from "../../check/model/statements.js";
import { forEachStatement } from "../analysis/walk.js";
import { classBinding, rootHelper } from "../classes/names.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { evaluated } from "../order/sequence.js";
import { lowerBody, lowerEnclosed } from "./statement.js";

export function lowerTry(statement: Try, cx: Context): js.Statement[] {
  const { finalizer } = statement;
  const body = lowerPart(statement.body, cx);

  if (!finalizer) return [{ kind: "try", body, handler: lowerHandlers(statement, cx), finalizer }];

  const mayHalt = cx.usage.mayHalt && cx.effects.ofStatement(statement.body).isVisible;
  const guard = mayHalt ? [js.perform(js.call(rootHelper("stopIfHalted", cx)))] : [];
  return [
    {
      kind: "try",
      body,
      handler: cx.isChecked ? keepingPosition(cx) : undefined,
      finalizer: [...guard, ...lowerPart(finalizer, cx)],
      resultAccess: changesResult(finalizer, cx) ? "changes" : "uses",
    },
  ];
}

function lowerPart(part: Compound, cx: Context): js.Statement[] {
  return cx.inBlock(() => lowerEnclosed(part.statements, part, part.end, cx));
}

function keepingPosition(cx: Context): js.Try["handler"] {
  const error = cx.inBlock(() => cx.temporary("error"));
  return {
    error,
    body: [{ kind: "throw", value: js.call(rootHelper("located", cx), [js.name(error)]) }],
  };
}

function changesResult(finalizer: Statement, cx: Context): boolean {
  const { owner } = cx.frame;
  const result = owner.kind === "routine" ? owner.result : undefined;
  if (!result) return false;
  return cx.effects.mayChangeContents(
    cx.effects.ofStatement(finalizer),
    cx.accessTo(result, finalizer),
    owner,
  );
}

/** `return` would take the result too early if a `finally` part in this body changes it. */
export function changesResultFinally(body: Statement, cx: Context): boolean {
  let found = false;
  forEachStatement(
    body,
    (inner) =>
      (found ||= inner.kind === "try" && !!inner.finalizer && changesResult(inner.finalizer, cx)),
  );
  return found;
}

function lowerHandlers({ handlers, otherwise }: Try, cx: Context): js.Try["handler"] {
  return cx.inBlock(() => {
    const error = cx.temporary("error");
    const exception = js.call(rootHelper("caught", cx), [js.name(error)]);
    const names = new Set(handlers.flatMap(({ name }) => name ?? []));
    const binding =
      handlers.length > 0
        ? cx.temporary(names.size === 1 ? [...names][0] : "exception")
        : undefined;
    cx.frame.handledErrors.push(error);
    const arms = handlers.map((handler) => {
      if (binding) cx.tables.substitutions.set(handler.exception, () => js.name(binding));
      return [...cx.comments.leading(handler), ...lowerBody(handler.body, cx)];
    });
    let rest: js.Statement[] = otherwise
      ? lowerPart(otherwise, cx)
      : [{ kind: "throw", value: js.name(error) }];
    cx.frame.handledErrors.pop();
    if (!binding) return { error, body: [js.perform(exception), ...rest] };

    handlers.toReversed().forEach((handler, index) => {
      const arm = arms[handlers.length - 1 - index];
      const test = js.binary(
        js.name(binding),
        "instanceof",
        js.name(classBinding(handler.class, cx)),
      );
      rest = isRoot(handler.class) ? arm : [{ ...js.when(test, arm, rest), span: handler }];
    });
    return { error, body: [js.variable("const", binding, exception), ...rest] };
  });
}

/** Whether unchecked code may detect an error while it evaluates the expression. */
export function canFail(expression: Expression): boolean {
  if (expression.value !== undefined || expression.kind === "withSubject") return false;
  const isPartial =
    expression.kind === "binary"
      ? ["div", "mod", "rem", "/", "**", "pow"].includes(expression.operator) &&
        !(Number(expression.right.value) > 1)
      : !["literal", "name", "field", "index", "unary", "cast"].includes(expression.kind);
  return isPartial || operandsOf(expression).some(canFail);
}

export function lowerRaise({ exception }: Raise, cx: Context): js.Statement {
  const value = exception
    ? js.call(rootHelper("raised", cx), [evaluated(exception, "statement", cx)])
    : js.name(cx.frame.handledErrors[cx.frame.handledErrors.length - 1]);
  return { kind: "throw", value };
}
