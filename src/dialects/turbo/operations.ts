/** The operators whose results differ from those of the standard. */
import type { Context } from "../../check/context.js";
import type { Binary, Expression, Unary } from "../../check/model/expressions.js";
import { isInteger } from "../../check/model/queries.js";
import { withoutPadding } from "../borland/comparisons.js";
import { refineIntegerOperation } from "./integers.js";

export function refineOperation(operation: Unary | Binary, cx: Context): Expression {
  return isInteger(operation.type)
    ? refineIntegerOperation(operation)
    : withoutPadding(operation, cx);
}
