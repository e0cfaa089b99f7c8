/** Makes an expression like another, with other operands. */
import { assertNever } from "../../source/assert-never.js";
import * as js from "./build.js";

/** `operands` take the places of those that `operandsOf` gives, in the same order. */
export function withOperands(
  expression: js.Expression,
  operands: readonly js.Expression[],
): js.Expression {
  const [first, second] = operands;
  switch (expression.kind) {
    case "name":
    case "literal":
    case "word":
      return expression;
    case "binary":
      return { ...expression, left: first, right: second };
    case "pointee":
      return { ...expression, pointer: first };
    case "assign":
      return { ...expression, target: first, value: second };
    case "member":
      return { ...expression, object: first };
    case "element":
      return { ...expression, object: first, index: second };
    case "call":
    case "new":
      return { ...expression, callee: first, arguments: operands.slice(1) };
    case "unary":
    case "cast":
      return { ...expression, operand: first };
    case "update":
      return { ...expression, target: first };
    case "bit":
      return { ...expression, test: first };
    case "template":
      return { ...expression, parts: operands };
    case "array":
      return js.array(operands);
    case "object":
      return js.object(expression.properties.map(([name], index) => [name, operands[index]]));
    case "arrow":
      return { ...expression, body: first };
    default:
      return assertNever(expression);
  }
}
