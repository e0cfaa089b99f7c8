/** Small makers of checked expressions, and questions about them. */
import { assertNever } from "../../source/assert-never.js";
import type { Span } from "../../source/source-file.js";
import type { Expression, NameExpression } from "../model/expressions.js";
import { containerOf } from "../model/queries.js";
import type { TypeUse } from "../model/types.js";
import { errorType } from "../required/types.js";

export function errorAt({ file, start, end }: Span): Expression {
  return { kind: "error", file, start, end, type: errorType, value: undefined };
}

export function isError(expression: Expression): boolean {
  return expression.type.kind === "error";
}

export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function nameOf(
  { file, start, end }: Span,
  symbol: Exclude<NameExpression["symbol"], { kind: "routine" }>,
): Expression {
  const value = symbol.kind === "constant" ? symbol.value : undefined;
  const restriction = symbol.kind === "variable" ? symbol.restriction : undefined;
  return { kind: "name", file, start, end, type: symbol.type, value, restriction, symbol };
}

/** The type-denoter that a variable, component or result was declared with. */
export function declaredUse(expression: Expression): TypeUse | undefined {
  switch (expression.kind) {
    case "name":
      return expression.symbol.kind === "variable" ? expression.symbol : undefined;
    case "field":
      return expression.field;
    case "index":
      return expression.array.type.kind === "array" ? expression.array.type.component : undefined;
    case "dereference":
      return expression.pointer.type.kind === "pointer"
        ? expression.pointer.type.domain
        : undefined;
    case "call":
      return expression.routine.result;
    case "literal":
    case "withSubject":
    case "substring":
    case "discriminant":
    case "buffer":
    case "requiredCall":
    case "unary":
    case "binary":
    case "cast":
    case "classOperation":
    case "view":
    case "set":
    case "array":
    case "record":
    case "error":
      return undefined;
    default:
      return assertNever(expression);
  }
}

export function rootOf(expression: Expression): Expression {
  let root = expression;
  for (let outer = containerOf(root); outer; outer = containerOf(root)) root = outer;
  return root;
}

export function isVariable(expression: Expression): boolean {
  const root = rootOf(expression);
  if (root.kind === "name") return root.symbol.kind === "variable";
  return root.kind === "dereference" || root.kind === "buffer" || root.kind === "error";
}
