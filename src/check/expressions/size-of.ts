/** `sizeof`: a number, or for an array whose bounds vary, the arithmetic that gives it. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { hasBytes } from "../byte-paths.js";
import type { Context } from "../context.js";
import { layoutOf, stringFormOf } from "../layout.js";
import { notConstant } from "../messages/types.js";
import { isClass, needsMethodTable } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import { isInteger, isUntyped, staticLength } from "../model/queries.js";
import type { Type } from "../model/types.js";
import { resolveIfName, textOf } from "../names.js";
import { integerType, literal } from "../required/types.js";
import { causesWithin } from "../stubs/unknowns.js";
import { typeNamed } from "../types/denoters.js";
import { hasArgumentCount, plainValue } from "./arguments.js";
import { checkAnyExpression } from "./expressions.js";
import { errorAt, spanOf } from "./nodes.js";
import { hasError } from "./views.js";

export function sizeOf(span: Span, args: readonly ast.Argument[], cx: Context): Expression {
  if (!hasArgumentCount(span, "sizeof", args, 1, 1, cx)) return errorAt(span);
  const node = plainValue(args[0], cx);
  const meaning = resolveIfName(node, cx);
  const isType = meaning?.kind === "type" || meaning?.kind === "schema";
  const operand = isType ? typeNamed(node, meaning, cx) : checkAnyExpression(node, cx);
  const { type } = operand;
  if (hasError(type)) {
    cx.faults?.fault(causesWithin(type));
    return errorAt(span);
  }
  if (isUntyped(type) && cx.dialect.allows("addresses")) return literal(span, integerType, 0);
  if (cx.dialect.allows("addresses")) cx.measuredTypes.add(type);
  const size = sizeOfType(span, type, cx);
  if (size) return size;
  const nominal =
    "kind" in operand && mayBeDescendant(operand) ? undefined : nominalSizeOf(type, cx);
  if (nominal !== undefined) return literal(span, integerType, nominal);
  cx.report(notConstant(span, `the size of '${textOf(node)}'`));
  return errorAt(span);
}

/** The size of such an object is that of its own type, which is not known here. */
function mayBeDescendant(variable: Expression): boolean {
  if (!isClass(variable.type) || variable.kind === "field" || variable.kind === "index")
    return false;
  return (
    variable.kind !== "name" ||
    variable.symbol.kind !== "variable" ||
    variable.symbol.role !== "declared"
  );
}

const fileSizes = { text: 256, other: 128 };

/** Files and objects with virtual methods have no bytes, but programs allocate them by their size. */
export function nominalSizeOf(type: Type, cx: Context): number | undefined {
  const { layout } = cx.settings;
  const size = layoutOf(type, layout)?.size;
  if (size !== undefined || !cx.dialect.allows("addresses") || isUntyped(type)) return size;
  if (type.kind === "file") return type.isText ? fileSizes.text : fileSizes.other;
  let total = NaN;
  if (type.kind === "array")
    total = (staticLength(type) ?? NaN) * (nominalSizeOf(type.component.type, cx) ?? NaN);
  if (type.kind === "record") {
    total = isClass(type) && needsMethodTable(type) ? layout.pointerSize : 0;
    for (const field of type.fields.values()) total += nominalSizeOf(field.type, cx) ?? NaN;
  }
  return Number.isNaN(total) ? undefined : total;
}

function sizeOfType(span: Span, type: Type, cx: Context): Expression | undefined {
  const { layout } = cx.settings;
  const size = layoutOf(type, layout)?.size;
  if (size !== undefined) return literal(span, integerType, size);
  const integer = { ...spanOf(span), type: integerType, value: undefined };
  // Where character 0 is the length, no string is so long that its length needs more.
  if (
    type.kind === "string" &&
    type.capacity &&
    stringFormOf(type, layout) === "length" &&
    cx.dialect.allows("the length as character 0")
  )
    return {
      kind: "binary",
      ...integer,
      operator: "+",
      left: type.capacity,
      right: literal(span, integerType, 1),
    };
  if (type.kind !== "array" || type.index.kind !== "subrange" || !hasBytes(type, layout))
    return undefined;
  const component = sizeOfType(span, type.component.type, cx);
  if (!component) return undefined;

  const operation = (
    left: Expression,
    operator: "+" | "-" | "*",
    right: Expression,
  ): Expression => ({
    kind: "binary",
    ...integer,
    operator,
    left,
    right,
  });
  const [low, high] = [type.index.low, type.index.high].map((bound): Expression =>
    isInteger(bound.type) ? bound : { kind: "cast", ...integer, operand: bound },
  );
  const last = low.value === 0 ? high : operation(high, "-", low);
  const length = low.value === 1 ? high : operation(last, "+", literal(span, integerType, 1));
  return component.value === 1 ? length : operation(length, "*", component);
}
