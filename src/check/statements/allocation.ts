/** 6.7.5.3: `new` and `dispose`. */
import type * as ast from "../../syntax/ast.js";
import { checkObjectAllocation } from "../classes/calls.js";
import type { Context } from "../context.js";
import { hasArgumentCount, plainValue } from "../expressions/arguments.js";
import { requireKind } from "../expressions/assignability.js";
import { checkCaseConstant } from "../expressions/case-constants.js";
import { checkExpression } from "../expressions/expressions.js";
import { isError, spanOf } from "../expressions/nodes.js";
import { checkTarget } from "../expressions/variables.js";
import { noVariantToSelect } from "../messages/calls.js";
import { describeType } from "../messages/describe.js";
import { isClass } from "../model/classes.js";
import type { Allocation, Statement } from "../model/statements.js";
import type { Type } from "../model/types.js";
import { openSchemaOf } from "../types/compatibility.js";
import { variantFor } from "../types/records.js";
import { discriminate } from "../types/schemata.js";
import { refuseMachineForm } from "../pointers/addresses.js";
import { noDomain } from "../required/types.js";

export function checkAllocation(
  node: ast.ProcedureStatement,
  kind: "new" | "dispose",
  cx: Context,
): Statement | undefined {
  if (!hasArgumentCount(node, kind, node.args, 1, Infinity, cx)) return undefined;
  const [first, ...rest] = node.args.map((argument) => plainValue(argument, cx));
  const role = `the argument of '${kind}'`;
  const given = kind === "new" ? checkTarget(first, role, cx) : checkExpression(first, cx);
  const pointer = requireKind(given, "pointer", role, cx);
  if (pointer.type.kind !== "pointer") return undefined;

  if (kind === "new" && pointer.type.domain === noDomain) {
    refuseMachineForm(node, "memory that has no type", cx);
    return undefined;
  }
  let { type } = pointer.type.domain;
  if (isClass(type) && rest.length === 1)
    return checkObjectAllocation(node, kind, pointer, type, rest[0], cx);
  const schema = kind === "new" ? openSchemaOf(type) : undefined;
  if (schema)
    type = discriminate(schema, rest, (value) => checkExpression(value, cx), node, cx).type;
  const selections = schema ? [] : selectVariants(type, rest, cx);
  return { kind, ...spanOf(node), pointer, type, selections };
}

function selectVariants(
  type: Type,
  nodes: readonly ast.Expression[],
  cx: Context,
): Allocation["selections"] {
  const selections: Allocation["selections"][number][] = [];
  let part = type.kind === "record" ? type.variantPart : undefined;
  for (const node of type.kind === "error" ? [] : nodes) {
    const tagValue = part && checkCaseConstant(node, part.tagType, "the value of a tag", cx);
    if (tagValue && isError(tagValue)) break;
    const variant = part && !part.discriminant && variantFor(part, Number(tagValue?.value));
    if (!tagValue || !variant) {
      cx.report(noVariantToSelect(node, describeType(type)));
      break;
    }
    selections.push({ variant, tagValue });
    part = variant.variantPart;
  }
  return selections;
}
