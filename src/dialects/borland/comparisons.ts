/** Strings are compared as they are: the shorter is not padded with spaces. */
import { foldFunction } from "../../check/constants/functions.js";
import type { Context } from "../../check/context.js";
import { valueOf } from "../../check/expressions/assignability.js";
import { spanOf } from "../../check/expressions/nodes.js";
import type { Binary, Expression, Unary } from "../../check/model/expressions.js";
import type { RequiredRoutine } from "../../check/scope.js";
import { isString } from "../../check/types/compatibility.js";
import { extendedRoutines } from "../iso/extended-routines.js";

/** The functions of ISO 10206 that compare strings without padding the shorter. */
const relations: Partial<Record<Binary["operator"], string>> = {
  "=": "eq",
  "<>": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

export function withoutPadding(operation: Unary | Binary, cx: Context): Expression {
  const { type } = operation;
  const relation = operation.kind === "binary" && relations[operation.operator];
  if (!relation) return operation;
  const args = [operation.left, operation.right];
  if (!args.some((operand) => isString(operand.type, cx.dialect))) return operation;
  const { name, row } = extendedRoutines[relation] as RequiredRoutine;
  const value = valueOf(foldFunction(name, args, cx.settings), operation, cx);
  return { kind: "requiredCall", ...spanOf(operation), type, value, name, row, arguments: args };
}
