/** Expressions of a Pascal type whose code is already known, so that they can be lowered like any. */
import type { Expression, Literal } from "../../check/model/expressions.js";
import type { Type } from "../../check/model/types.js";
import type { Span } from "../../source/source-file.js";
import type * as js from "../js/tree.js";

interface StandIn extends Literal {
  readonly code: () => js.Expression;
  /** Set for a fixed string that is at hand as a JavaScript string. */
  readonly text?: () => js.Expression;
}

export function standIn(
  { file, start, end }: Span,
  type: Type,
  code: () => js.Expression,
): StandIn {
  return { kind: "literal", file, start, end, type, value: undefined, code };
}

export function isStandIn(expression: Expression): expression is StandIn {
  return "code" in expression;
}
