/** 6.5 and 6.8.6: names, and what is selected from them. */
import { assertNever } from "../../source/assert-never.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { classOperation, selectFromClass, selectMember } from "../classes/members.js";
import { foldField, foldIndex, foldSubstring } from "../constants/components.js";
import type { Context, Mutable } from "../context.js";
import { describeTypeOf } from "../messages/describe.js";
import { misplacedRange, noSuchField } from "../messages/expressions.js";
import { classWithin, isClassReference } from "../model/classes.js";
import type { Dereference, Expression } from "../model/expressions.js";
import { isLong, isInteger } from "../model/queries.js";
import type { Field } from "../model/types.js";
import { closestName, reportWrongKind, resolveIfName } from "../names.js";
import {
  charType,
  integerType,
  literal,
  noDomain,
  plainUse,
  stringType,
} from "../required/types.js";
import type { Meaning } from "../scope.js";
import { areCompatibleOrdinals, isString, openSchemaOf } from "../types/compatibility.js";
import { typeNamed } from "../types/denoters.js";
import { findDiscriminant, openTypeOf } from "../types/schemata.js";
import { reportKind, reportMismatch, requireKind, valueOf } from "./assignability.js";
import { checkFunctionCall } from "./calls.js";
import { checkSetConstructor } from "./constructors.js";
import { checkExpression, unrestricted } from "./expressions.js";
import { narrowed } from "./long-integers.js";
import { errorAt, isError, isVariable, nameOf, spanOf } from "./nodes.js";
import { checkOverlay } from "./views.js";
import { asPointerToBytes } from "../pointers/raw-memory.js";
import { refuseMachineForm } from "../pointers/addresses.js";

export function checkName(node: Span, meaning: Meaning, cx: Context): Expression {
  switch (meaning.kind) {
    case "variable":
      if (!meaning.overlays) return nameOf(node, meaning);
      return checkOverlay(node, checkName(node, meaning.overlays, cx), meaning, cx);
    case "constant":
    case "bound":
    case "discriminant":
      return nameOf(node, meaning);
    case "protected": {
      const use = nameOf(node, meaning.symbol);
      cx.protectedUses.add(use);
      return use;
    }
    case "withField":
      return fieldOf(node, meaning.subject, meaning.field, cx);
    case "reference":
      return classOperation(node, "refer", meaning.object, meaning.class);
    case "withDiscriminant":
      return discriminantOf(node, meaning.subject, meaning.discriminant.name) ?? errorAt(node);
    case "method":
    case "routine":
    case "required":
    case "special":
    case "intrinsic":
    case "type":
    case "schema":
    case "interface":
    case "field":
    case "ambiguous":
    case "error":
      return checkFunctionCall(node, node, meaning, [], cx);
    default:
      return assertNever(meaning);
  }
}

function fieldOf(span: Span, record: Expression, field: Field, cx: Context): Expression {
  const { file, start, end } = span;
  const { type, restriction } = field;
  const value =
    record.value === undefined ? undefined : valueOf(foldField(record, field), span, cx);
  return { kind: "field", file, start, end, type, value, restriction, record, field };
}

function discriminantOf(span: Span, of: Expression, name: string): Expression | undefined {
  const found = findDiscriminant(of.type, name.toLowerCase());
  if (!found) return undefined;
  const { file, start, end } = span;
  const { discriminant, actual } = found;
  // Any other access has to be evaluated, for its effects and its errors.
  const isPlain = of.kind === "name" || of.kind === "withSubject" || of.value !== undefined;
  const value = isPlain ? actual.value : undefined;
  return {
    kind: "discriminant",
    file,
    start,
    end,
    type: discriminant.type,
    value,
    of,
    discriminant,
  };
}

/** ISO 7185 selects from variables only. */
function requireSelectable(base: Expression, cx: Context): void {
  const feature = "selecting from a constant or a function's result";
  if (cx.dialect.allows(feature) || isVariable(base) || cx.parsed.hasErrors) return;
  cx.useFeature(base, feature);
}

export function checkField(node: ast.FieldAccess, cx: Context): Expression {
  const selected = resolveSelection(node, cx);
  return "meaning" in selected ? checkName(node, selected.meaning, cx) : selected.access;
}

/** What `a.b` stands for. A method has no value until it is known whether arguments follow. */
export function resolveSelection(
  node: ast.FieldAccess,
  cx: Context,
): { readonly meaning: Meaning } | { readonly access: Expression } {
  const meaning = resolveIfName(node, cx) ?? selectFromClass(node, cx);
  if (meaning) return { meaning };
  const base = checkExpression(node.base, cx);
  const type = classWithin(base.type);
  return type
    ? { meaning: selectMember(node, base, type, cx) }
    : { access: selectField(node, base, cx) };
}

export function selectField(node: ast.FieldAccess, base: Expression, cx: Context): Expression {
  const { type } = base;
  const { name } = node;
  const owner = classWithin(type);
  if (owner) return checkName(node, selectMember(node, base, owner, cx), cx);
  const record = type.kind === "record" ? type : undefined;
  const field = record?.fields.get(name.key);
  if (field) cx.noteName(name, { kind: "member", field });
  if (field) return fieldOf(node, base, field, cx);
  const discriminant = discriminantOf(node, base, name.key);
  if (discriminant) return discriminant;
  if (record || type.schemata) {
    const names = [
      ...(record?.fields.values() ?? []),
      ...(type.schemata ?? []).flatMap(({ schema }) => schema.discriminants),
    ].map((member) => member.name);
    const similar = closestName(name.text, names, cx);
    cx.report(noSuchField(name, name.text, describeTypeOf(base), record?.span, similar));
  } else {
    reportKind(base, "a record", `what stands before '.${name.text}'`, cx);
  }
  return errorAt(node);
}

export function checkIndex(node: ast.IndexAccess, cx: Context): Expression {
  const meaning = resolveIfName(node.base, cx);
  if (meaning?.kind === "type" || meaning?.kind === "schema") {
    if (!cx.dialect.allows("structured values")) {
      reportWrongKind(node.base, meaning, "a variable", cx);
      return errorAt(node);
    }
    return checkSetConstructor(node, node.indices, typeNamed(node.base, meaning, cx), cx);
  }
  const base = meaning
    ? unrestricted(checkName(node.base, meaning, cx), cx)
    : checkExpression(node.base, cx);
  return selectIndices(node, base, cx);
}

export function selectIndices(node: ast.IndexAccess, base: Expression, cx: Context): Expression {
  requireSelectable(base, cx);
  let access = base;
  for (const { low, high } of node.indices) {
    const outer = unrestricted(access, cx);
    const index = checkExpression(low, cx);
    access = high
      ? substring(node, outer, index, checkExpression(high, cx), cx)
      : element(node, outer, index, cx);
  }
  return access;
}

function element(span: Span, array: Expression, given: Expression, cx: Context): Expression {
  const { file, start, end } = span;
  const { type: arrayType } = array;
  let index = given;
  if (arrayType.kind === "string") {
    index = requireKind(given, "integer", "the index of a string", cx);
  } else if (arrayType.kind !== "array") {
    reportKind(array, "an array or a string", "what is indexed", cx);
    return errorAt(span);
  } else if (isLong(given.type) && isInteger(arrayType.index)) {
    index = narrowed(given, cx);
  } else if (!areCompatibleOrdinals(arrayType.index, given.type)) {
    index = reportMismatch(plainUse(arrayType.index), given, "the index", cx);
  }
  if (isError(index)) return errorAt(span);
  const component = arrayType.kind === "array" ? arrayType.component : undefined;
  const [type, restriction] = [component?.type ?? charType, component?.restriction];
  const value = index.value === undefined ? undefined : valueOf(foldIndex(array, index), index, cx);
  return { kind: "index", file, start, end, type, value, restriction, array, index };
}

function substring(
  span: Span,
  string: Expression,
  first: Expression,
  last: Expression,
  cx: Context,
): Expression {
  const { file, start, end } = span;
  const { type } = string;
  const origin = type.kind !== "array" ? 1 : type.index.kind === "subrange" && type.index.low.value;
  const isCounted =
    origin === 1 || (typeof origin === "number" && cx.dialect.allows("array slices"));
  if (!isString(type, cx.dialect) || !isCounted) {
    if (!isError(string)) cx.report(misplacedRange({ file, start: first.start, end: last.end }));
    return errorAt(span);
  }
  const [low, high] = [first, last].map((end) =>
    shifted(requireKind(end, "integer", "the index of a string", cx), 1 - Number(origin)),
  );
  if (isError(low) || isError(high)) return errorAt(span);
  const value = valueOf(foldSubstring(string, low, high), span, cx);
  return { kind: "substring", file, start, end, type: stringType, value, string, low, high };
}

function shifted(left: Expression, distance: number): Expression {
  if (distance === 0 || isError(left)) return left;
  const right = literal(left, integerType, Math.abs(distance));
  const value = typeof left.value === "number" ? left.value + distance : undefined;
  const operator = distance > 0 ? "+" : "-";
  return { kind: "binary", ...spanOf(left), type: integerType, value, operator, left, right };
}

export function checkDereference(span: Span, base: Expression, cx: Context): Expression {
  const { file, start, end } = span;
  const value = undefined;
  if (base.type.kind === "file") {
    if (base.type.form) return requireKind(base, "componentFile", "what stands before '^'", cx);
    const { type } = base.type.component;
    return { kind: "buffer", file, start, end, type, value, fileVariable: base };
  }
  if (base.type.kind !== "pointer" || isClassReference(base.type)) {
    reportKind(base, "a pointer or a file", "what stands before '^'", cx);
    return errorAt(span);
  }
  if (base.type.isUntyped) return checkDereference(span, asPointerToBytes(base, cx), cx);
  if (base.type.domain === noDomain) return refuseMachineForm(span, "memory that has no type", cx);
  requireSelectable(base, cx);
  const { type, restriction } = base.type.domain;
  const access: Mutable<Dereference> = {
    kind: "dereference",
    file,
    start,
    end,
    type,
    value,
    restriction,
    pointer: base,
  };
  const schema = openSchemaOf(type);
  if (schema) access.type = openTypeOf(access, schema, cx).type;
  return access;
}
