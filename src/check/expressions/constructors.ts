/** 6.8.7: values of set and array types, and the choice between the forms of a component value. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { foldConstructor } from "../constants/components.js";
import { foldSet } from "../constants/sets.js";
import type { Context, Mutable } from "../context.js";
import { describeUse } from "../messages/describe.js";
import { restrictedUse } from "../messages/expressions.js";
import { componentCount, constructorMisfit, holdsFile } from "../messages/types.js";
import type { ArrayConstructor, Expression, RecordConstructor } from "../model/expressions.js";
import { containsFile, hostOf, staticLength, staticRange } from "../model/queries.js";
import type { ArrayType, OrdinalType, Type, TypeUse } from "../model/types.js";
import { resolveQualified } from "../names.js";
import { charType, emptySetType, literal, plainUse } from "../required/types.js";
import { noteType } from "../stubs/unknowns.js";
import { areCompatibleOrdinals, isString } from "../types/compatibility.js";
import { typeNamed } from "../types/denoters.js";
import { checkAssignable, reportMismatch, requireKind } from "./assignability.js";
import { CaseConstants } from "./case-constants.js";
import { checkExpression, unrestricted } from "./expressions.js";
import { errorAt, isError, spanOf } from "./nodes.js";
import { checkRecordValue } from "./record-values.js";
import { checkValueFor } from "../pointers/routines.js";

function misfit(span: Span, form: string, use: TypeUse, cx: Context): Expression {
  if (use.type.kind !== "error") cx.report(constructorMisfit(span, form, describeUse(use)));
  return errorAt(span);
}

/** `[a, b..c]`, or with a type, `T[a, b..c]`. */
export function checkSetConstructor(
  span: Span,
  nodes: readonly ast.Range[],
  use: TypeUse | undefined,
  cx: Context,
): Expression {
  if (use && (use.type.kind !== "set" || use.restriction)) {
    return misfit(span, "a list of set members", use, cx);
  }
  let base: Type | undefined = use?.type.kind === "set" ? use.type.base : undefined;
  let hasErrors = false;
  const member = (node: ast.Expression): Expression => {
    let checked = requireKind(checkExpression(node, cx), "ordinal", "a member of a set", cx);
    if (!isError(checked)) base ??= hostOf(checked.type);
    if (base && !areCompatibleOrdinals(base, checked.type)) {
      checked = reportMismatch(plainUse(base), checked, "a member of this set", cx);
    }
    hasErrors ||= isError(checked);
    return checked;
  };
  const members = nodes.map(({ low, high }) => ({ low: member(low), high: high && member(high) }));
  if (hasErrors) return errorAt(span);
  const { file, start, end } = span;
  const type: Type =
    use?.type ??
    (base ? { kind: "set", packed: undefined, base: base as OrdinalType } : emptySetType);
  const set: Expression = { kind: "set", file, start, end, type, value: foldSet(members), members };
  return use ? checkAssignable(use, set, "the set", cx) : set;
}

export function checkValueConstructor(node: ast.ValueConstructor, cx: Context): Expression {
  const use = typeNamed(node.type, resolveQualified(node.type, cx), cx);
  if (!use.restriction) return structuredValue(node, node.value, use, cx);
  cx.report(restrictedUse(node, use.restriction.span));
  return errorAt(node);
}

/** An initial state, or a component of a structured value: its type is known from its place. */
export function checkComponentValue(
  node: ast.ComponentValue,
  use: TypeUse,
  role: string,
  cx: Context,
): Expression {
  const { type } = use;
  noteType(type, cx);
  if (node.kind === "structuredValue") return structuredValue(node, node, use, cx);
  if (node.kind === "valueList") return valueList(node, node.values, use, cx);
  if (node.kind === "set" && node.members.length === 0 && type.kind === "record") {
    const empty = { elements: [], otherwise: undefined, variant: undefined };
    return structuredValue(node, { ...spanOf(node), kind: "structuredValue", ...empty }, use, cx);
  }
  if (
    node.kind === "parenthesized" &&
    type.kind === "array" &&
    cx.dialect.allows("array value in parentheses")
  ) {
    const isList = staticLength(type) === 1 && !isString(type, cx.dialect);
    if (isList) return valueList(node, [node.inner], use, cx);
  }
  const value = unrestricted(checkValueFor(type, node, cx), cx);
  return charsOf(value, type, cx) ?? checkAssignable(use, value, role, cx);
}

/** A string gives its chars to an array that is no string, such as one that chars index. */
function charsOf(text: Expression, type: Type, cx: Context): Expression | undefined {
  const { value } = text;
  if (type.kind !== "array" || hostOf(type.component.type).kind !== "char") return undefined;
  if (typeof value !== "string" || value.length !== staticLength(type)) return undefined;
  if (isString(type, cx.dialect) || !cx.dialect.allows("array value in parentheses"))
    return undefined;
  const { low } = staticRange(type.index)!;
  const elements = value.split("").map((char, i) => ({
    indices: [{ low: literal(text, hostOf(type.index), low + i), high: undefined }],
    component: literal(text, charType, char.charCodeAt(0)),
  }));
  return folded({
    kind: "array",
    ...spanOf(text),
    type,
    value: undefined,
    elements,
    otherwise: undefined,
  });
}

function structuredValue(
  span: Span,
  node: ast.StructuredValue,
  use: TypeUse,
  cx: Context,
): Expression {
  const { type } = use;
  if (containsFile(type)) {
    cx.report(holdsFile(span, "a value", describeUse(use)));
    return errorAt(span);
  }
  if (type.kind === "record" && !node.otherwise) {
    const record = checkRecordValue(span, node, type, cx);
    return record ? folded(record) : errorAt(span);
  }
  if (type.kind === "array" && !node.variant) return arrayValue(span, node, type, cx);
  const isEmpty = node.elements.length === 0 && !node.otherwise && !node.variant;
  if (type.kind === "set" && isEmpty) return checkSetConstructor(span, [], use, cx);
  let form = "a structured value";
  if (node.otherwise) form = "an array value";
  if (node.variant) form = "a record value";
  return misfit(span, form, use, cx);
}

function folded(node: Mutable<ArrayConstructor> | Mutable<RecordConstructor>): Expression {
  const parts = node.kind === "array" ? node.elements : node.fields;
  const hasErrors = parts.some(({ component }) => isError(component));
  if (hasErrors || (node.kind === "array" && node.otherwise && isError(node.otherwise))) {
    return errorAt(node);
  }
  node.value = foldConstructor(node);
  return node;
}

function arrayValue(
  span: Span,
  node: ast.StructuredValue,
  type: ArrayType,
  cx: Context,
): Expression {
  const componentValue = (value: ast.ComponentValue): Expression =>
    checkComponentValue(value, type.component, "a component", cx);
  const constants = new CaseConstants(type.index, "an index in an array value", cx);
  const elements = node.elements.map(({ keys, value }) => ({
    indices: constants.add(keys),
    component: componentValue(value),
  }));
  const otherwise = node.otherwise && componentValue(node.otherwise);
  constants.requireDistinct();
  const problem =
    constants.strayValue() ?? (otherwise ? undefined : constants.gap(span, "component"));
  if (problem) cx.report(problem);
  const hasBadIndex = elements.some(({ indices }) =>
    indices.some(({ low, high = low }) => isError(low) || isError(high)),
  );
  if (problem || hasBadIndex) return errorAt(span);
  return folded({ kind: "array", ...spanOf(span), type, value: undefined, elements, otherwise });
}

/** The dialect's `(1, 2, 3)`. */
function valueList(
  span: Span,
  values: readonly ast.ComponentValue[],
  use: TypeUse,
  cx: Context,
): Expression {
  const { type } = use;
  const byPosition = "record value without the names of its fields";
  if (type.kind === "record" && !type.variantPart && cx.dialect.allows(byPosition)) {
    if (values.length === type.fixed.length) {
      cx.noteExtension(span, byPosition);
      const fields = type.fixed.map((field, i) => ({
        field,
        component: checkComponentValue(values[i], field, `the value of '${field.name}'`, cx),
      }));
      return folded({
        kind: "record",
        ...spanOf(span),
        type,
        value: undefined,
        fields,
        variants: [],
      });
    }
  }
  const range = type.kind === "array" ? staticRange(type.index) : undefined;
  if (type.kind !== "array" || !range) return misfit(span, "a list of components", use, cx);
  if (values.length !== range.high - range.low + 1) {
    cx.report(componentCount(span, range.high - range.low + 1, values.length));
    return errorAt(span);
  }
  cx.noteExtension(span, "array value in parentheses");
  const elements = values.map((value, i) => ({
    indices: [{ low: literal(value, hostOf(type.index), range.low + i), high: undefined }],
    component: checkComponentValue(value, type.component, "a component", cx),
  }));
  const otherwise = undefined;
  return folded({ kind: "array", ...spanOf(span), type, value: undefined, elements, otherwise });
}
