/** Ways to use an expression several times while evaluating it once. */
import type { Expression } from "../../check/model/expressions.js";
import { hasCalls, wholeOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { annotationOfType } from "../types/annotations.js";
import { isBoolean, isStructured } from "../types/representation.js";
import { lowerExpression } from "./expression.js";

/** Saves the value at its first use, which must also be the first to run. Safe within any expression. */
export function evaluatedOnce(expression: Expression, name: string, cx: Context): Expression {
  const binding = cx.temporary(name);
  cx.frame.pending.push(
    js.variable("let", binding, undefined, annotationOfType(expression.type, cx)),
  );
  let isSaved = false;
  return cx.standIn(expression, expression.type, () => {
    if (isSaved) return js.name(binding);
    isSaved = true;
    return js.assign(js.name(binding), lowerExpression(expression, cx));
  });
}

/** Saves the value before the current statement. */
export function evaluatedFirst(expression: Expression, name: string, cx: Context): Expression {
  const { type } = expression;
  const declaredType = (): js.TypeText => annotationOfType(type, cx);
  // TypeScript cannot always infer the type of what is reached through a pointer that a loop
  // changes; and through a Boolean without one, it narrows whatever that tested.
  const needsType = isStructured(type) || type.kind === "pointer" || isBoolean(type);
  const value = lowerExpression(expression, cx);
  return cx.standIn(
    expression,
    type,
    cx.save(name, value, needsType ? declaredType() : undefined, declaredType),
  );
}

/** The same variable, with the calls that find it made before the current statement. */
export function repeatable(access: Expression, cx: Context): Expression {
  if (!hasCalls(access)) return access;
  const saved = (part: Expression, name: string): Expression =>
    hasCalls(part) ? evaluatedFirst(part, name, cx) : part;
  const whole = wholeOf(access);
  switch (access.kind) {
    case "field":
      return { ...access, record: repeatable(access.record, cx) };
    case "index":
      return {
        ...access,
        array: repeatable(access.array, cx),
        index: saved(access.index, "index"),
      };
    case "substring":
      return {
        ...access,
        string: repeatable(access.string, cx),
        low: saved(access.low, "first"),
        high: saved(access.high, "last"),
      };
    case "buffer":
      return { ...access, fileVariable: repeatable(access.fileVariable, cx) };
    case "dereference": {
      // The node is kept, since the bounds of its type may refer to it.
      const pointer = evaluatedFirst(access.pointer, "pointer", cx);
      cx.savedPointers.set(access, pointer);
      return access;
    }
    default:
      return whole ? access : evaluatedFirst(access, "value", cx);
  }
}
