/** `Low` and `High`, of a type or of a variable. Neither evaluates its argument. */
import type { Context } from "../../check/context.js";
import { checkAnyExpression } from "../../check/expressions/expressions.js";
import { reportKind } from "../../check/expressions/assignability.js";
import { limitsOf } from "../../check/expressions/long-integers.js";
import { errorAt, nameOf, spanOf } from "../../check/expressions/nodes.js";
import type { Expression } from "../../check/model/expressions.js";
import { isOrdinal, staticRange } from "../../check/model/queries.js";
import type { OrdinalType } from "../../check/model/types.js";
import { resolveIfName } from "../../check/names.js";
import type { Intrinsic } from "../../check/refinements.js";
import { integerType, literal } from "../../check/required/types.js";
import { typeNamed } from "../../check/types/denoters.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { exactly } from "./nodes.js";

type End = "low" | "high";

export function limit(end: End): Intrinsic["asFunction"] {
  return (span, args, cx) => {
    const [node] = exactly(1, end, span, args, cx) ?? [];
    if (!node) return errorAt(span);
    const subject = typeOrValue(node, cx);
    const { type } = subject;
    if (type.kind === "long") return literal(span, type, limitsOf(type)[end]);
    if (type.kind === "string" && type.capacity) {
      const first = cx.dialect.allows("the length as character 0") ? 0 : 1;
      return end === "low"
        ? literal(span, integerType, first)
        : { ...type.capacity, ...spanOf(span) };
    }
    const ordinal = type.kind === "array" ? type.index : type.kind === "set" ? type.base : type;
    if (ordinal && isOrdinal(ordinal)) return endOf(ordinal, end, span);
    return reportKind(subject, "an ordinal, an array or a string", `the argument of '${end}'`, cx);
  };
}

function typeOrValue(node: ast.Expression, cx: Context): Expression {
  const meaning = resolveIfName(node, cx);
  if (meaning?.kind !== "type" && meaning?.kind !== "schema") return checkAnyExpression(node, cx);
  return { ...errorAt(node), type: typeNamed(node, meaning, cx).type };
}

/** It keeps the name that the program gave the bound. */
function endOf(type: OrdinalType, end: End, span: Span): Expression {
  if (type.kind === "subrange") return { ...type[end], ...spanOf(span) };
  const value = staticRange(type)?.[end] ?? 0;
  return type.kind === "enumeration"
    ? nameOf(span, type.members[value])
    : literal(span, type, value);
}
