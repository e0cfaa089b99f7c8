/** Borland's `array of T` in a heading. Its indices run from 0, whatever those of its argument are. */
import { pure } from "../../language/effects.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkAssignable } from "../expressions/assignability.js";
import { checkValueFor } from "../pointers/routines.js";
import { isError, nameOf, spanOf } from "../expressions/nodes.js";
import { notConformable } from "../messages/calls.js";
import { describeTypeOf, describeUse } from "../messages/describe.js";
import type { Expression } from "../model/expressions.js";
import { hostOf, isCharArray } from "../model/queries.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { ArrayType, Type, TypeUse } from "../model/types.js";
import { integerRange, integerType, literal } from "../required/types.js";
import { isSameType } from "./compatibility.js";

export function isOpenArray(type: Type): type is ArrayType & { readonly isOpen: true } {
  return type.kind === "array" && type.isOpen === true;
}

/** The upper bound is read from the parameter itself, so nothing else is passed. */
export function openArrayOf(span: Span, parameter: VariableSymbol, component: TypeUse): ArrayType {
  const type = { kind: "array", packed: false, component, isOpen: true } as const;
  const integer = { ...spanOf(span), type: integerType, value: undefined };
  const array = { ...nameOf(span, parameter), type: { ...type, index: integerType } };
  const row = { params: [], effects: pure };
  const left: Expression = {
    kind: "requiredCall",
    ...integer,
    name: "length",
    row,
    arguments: [array],
  };
  const right = literal(span, integerType, 1);
  const high: Expression = { kind: "binary", ...integer, operator: "-", left, right };
  return { ...type, index: { ...integerRange(0, 0), high } };
}

/** `[a, b, c]` as the argument. */
export function checkListed(node: ast.SetConstructor, formal: ArrayType, cx: Context): Expression {
  const { component } = formal;
  const values = node.members.map(({ low }) =>
    checkAssignable(component, checkValueFor(component.type, low, cx), "a component", cx),
  );
  return arrayOf(node, values, component);
}

function arrayOf(span: Span, values: readonly Expression[], component: TypeUse): Expression {
  const index = integerRange(0, values.length - 1);
  const elements = values.map((value, i) => ({
    indices: [{ low: literal(value, integerType, i), high: undefined }],
    component: value,
  }));
  const type: ArrayType = { kind: "array", packed: false, index, component };
  return { kind: "array", ...spanOf(span), type, value: undefined, elements, otherwise: undefined };
}

/** One value serves as an array of one component, and a string as one of its characters. */
export function openArrayArgument(
  actual: Expression,
  formal: VariableSymbol,
  cx: Context,
): Expression {
  const { component } = formal.type as ArrayType;
  const { type } = actual;
  if (isError(actual) || (type.kind === "array" && isSameType(type.component.type, component.type)))
    return actual;
  if (formal.role === "valueParameter") {
    if (isSameType(type, component.type)) return arrayOf(actual, [actual], component);
    if (isCharArray(formal.type) && (type.kind === "string" || hostOf(type).kind === "char"))
      return actual;
  }
  const reason = `'${describeTypeOf(actual)}' is not an array of '${describeUse(component)}'`;
  cx.report(notConformable(actual, formal.name, reason, formal.span));
  return actual;
}
