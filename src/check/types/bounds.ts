/** Keeps the invariant that a bound or a discriminant gives the same value whenever it is evaluated. */
import { assertNever } from "../../source/assert-never.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkExpression } from "../expressions/expressions.js";
import { narrowed } from "../expressions/long-integers.js";
import { errorAt, isError, nameOf, spanOf } from "../expressions/nodes.js";
import { notConstant } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import { operandsOf } from "../model/operands.js";
import { hostOf, isOrdinal } from "../model/queries.js";
import type { BoundSymbol } from "../model/symbols.js";
import { isFaultyBound } from "../stubs/declarations.js";

/** `@x`, where x is a part of a variable that lasts as long as the program. */
function isFixedAddress(node: Expression): boolean {
  if (node.kind !== "requiredCall" || node.name !== "addr") return false;
  let [part] = node.arguments;
  while (part.kind === "field" || (part.kind === "index" && part.index.value !== undefined))
    part = part.kind === "field" ? part.record : part.array;
  return part.kind === "name" && part.symbol.owner?.kind !== "routine";
}

/** Whether an expression is built from constants, bounds and discriminants alone. */
export function isInvariant(node: Expression | undefined): boolean {
  if (!node || node.value !== undefined || isFixedAddress(node)) return true;
  switch (node.kind) {
    case "name":
      return node.symbol.kind !== "variable";
    case "discriminant":
      return node.of.kind === "name";
    case "classOperation":
    case "call":
    case "dereference":
    case "buffer":
    case "withSubject":
    case "view":
      return false;
    case "requiredCall": {
      const { outside, changedArguments } = node.row.effects;
      // A function without arguments can only tell of something outside the program.
      const isPure =
        outside === "none" && changedArguments.length === 0 && node.arguments.length > 0;
      return isPure && node.arguments.every(isInvariant);
    }
    case "literal":
    case "error":
    case "unary":
    case "cast":
    case "binary":
    case "index":
    case "field":
    case "substring":
    case "set":
    case "array":
    case "record":
      return operandsOf(node).every(isInvariant);
    default:
      return assertNever(node);
  }
}

/** 6.8.2: whether an expression is built from constants and formal discriminants alone. */
export function isNonvarying(node: Expression | undefined): boolean {
  if (!node || node.value !== undefined || isFixedAddress(node)) return true;
  if (node.kind === "name" && node.symbol.kind === "routine")
    return node.symbol.owner?.kind !== "routine";
  if (node.kind === "discriminant" || (node.kind === "name" && node.symbol.kind === "bound"))
    return false;
  return isInvariant(node) && operandsOf(node).every(isNonvarying);
}

/** Checks a bound or a discriminant. One that may vary is computed once, into a name of its own. */
export function checkBound(node: ast.Expression, role: string, cx: Context): Expression {
  const { mark } = cx;
  const bound = narrowed(checkExpression(node, cx), cx);
  if (isFaultyBound(node, mark, cx)) return errorAt(node);
  const type = hostOf(bound.type);
  if (isError(bound) || !isOrdinal(type)) return bound;
  const mayVary = cx.dialect.allows("bounds that vary");
  if (mayVary ? isInvariant(bound) : bound.value !== undefined) return bound;
  if (!mayVary || cx.schema || cx.inParameterList) {
    cx.report(
      notConstant(node, cx.schema ? "a bound in a schema, discriminants aside," : "a bound"),
    );
    return errorAt(node);
  }
  const symbol: BoundSymbol = {
    kind: "bound",
    name: cx.declaring + role[0].toUpperCase() + role.slice(1),
    span: spanOf(node),
    owner: cx.block.owner,
    type,
  };
  cx.block.declarations.push({ kind: "bound", ...spanOf(node), symbol, definition: bound });
  return nameOf(node, symbol);
}
