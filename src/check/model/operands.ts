/** The expressions directly inside an expression. */
import { assertNever } from "../../source/assert-never.js";
import type { CaseRange, Expression } from "./expressions.js";

function endsOf(ranges: readonly CaseRange[]): Expression[] {
  return ranges.flatMap(({ low, high }) => (high ? [low, high] : [low]));
}

export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "literal":
    case "name":
    case "error":
      return [];
    case "unary":
    case "cast":
    case "view":
      return [node.operand];
    case "classOperation":
      return node.operand ? [node.operand] : [];
    case "binary":
      return [node.left, node.right];
    case "index":
      return [node.array, node.index];
    case "field":
    case "withSubject":
      return [node.record];
    case "substring":
      return [node.string, node.low, node.high];
    case "dereference":
      return [node.pointer];
    case "buffer":
      return [node.fileVariable];
    case "discriminant":
      return [node.of];
    case "call":
      return node.arguments.filter((argument) => argument.kind !== "routine");
    case "requiredCall":
      return node.arguments;
    case "set":
      return endsOf(node.members);
    case "array":
      return [
        ...node.elements.flatMap(({ indices, component }) => [...endsOf(indices), component]),
        ...(node.otherwise ? [node.otherwise] : []),
      ];
    case "record":
      return node.fields.map(({ component }) => component);
    default:
      return assertNever(node);
  }
}
