/** `a[i .. j]` as the argument for an open or conformant array. Its components stay those of `a`. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import type { Expression } from "../model/expressions.js";
import { hostOf, isInteger } from "../model/queries.js";
import type { ArrayType, SubrangeType } from "../model/types.js";
import { plainUse } from "../required/types.js";
import { areCompatibleOrdinals } from "../types/compatibility.js";
import { selectIndices } from "./accesses.js";
import { reportMismatch } from "./assignability.js";
import { checkExpression } from "./expressions.js";
import { narrowed } from "./long-integers.js";
import { errorAt, isError, spanOf } from "./nodes.js";

/** Undefined unless the argument ends in a range, and the dialect has slices. */
export function checkSlice(node: ast.Expression, cx: Context): Expression | undefined {
  if (node.kind !== "index" || !cx.dialect.allows("array slices")) return undefined;
  const range = node.indices.at(-1);
  if (!range?.high) return undefined;
  const outer = { ...node, indices: node.indices.slice(0, -1) };
  const array = selectIndices(outer, checkExpression(node.base, cx), cx);
  if (array.type.kind !== "array") return selectIndices({ ...node, indices: [range] }, array, cx);
  const { index, packed, component } = array.type;
  const [low, high] = [range.low, range.high].map((end) => {
    const given = checkExpression(end, cx);
    const bound = isInteger(index) ? narrowed(given, cx) : given;
    return areCompatibleOrdinals(index, bound.type)
      ? bound
      : reportMismatch(plainUse(index), bound, "the index", cx);
  });
  if (isError(low) || isError(high)) return errorAt(node);
  cx.noteExtension(node, "array slices");
  const host = hostOf(index) as SubrangeType["host"];
  const type: ArrayType = {
    kind: "array",
    packed,
    component,
    index: { kind: "subrange", host, low, high },
  };
  return { kind: "substring", ...spanOf(node), type, value: undefined, string: array, low, high };
}
