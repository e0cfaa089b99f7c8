/** 6.4.3.4: record types. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context, Mutable } from "../context.js";
import { CaseConstants } from "../expressions/case-constants.js";
import { nameOf, spanOf } from "../expressions/nodes.js";
import { duplicateName } from "../messages/names.js";
import type { Expression } from "../model/expressions.js";
import { isOrdinal } from "../model/queries.js";
import type {
  Field,
  FieldList,
  OrdinalType,
  RecordType,
  TypeUse,
  Variant,
  VariantPart,
} from "../model/types.js";
import { define, resolveQualified } from "../names.js";
import { errorType, errorUse, integerType } from "../required/types.js";
import { Region } from "../scope.js";
import { asOrdinal, checkDenoter, typeNamed } from "./denoters.js";

interface RecordState {
  readonly fields: Map<string, Field>;
  /** Under a standard, a field's name hides any other meaning throughout its record. */
  readonly region: Region | undefined;
}

export function checkRecordType(node: ast.RecordType, cx: Context): RecordType {
  const { scope, schema } = cx;
  const hidesOuterNames = !cx.dialect.allows("field that does not hide an outer name");
  const region = hidesOuterNames ? new Region(scope) : undefined;
  const state: RecordState = { fields: new Map(), region };
  cx.scope = state.region ?? scope;
  const { fixed, variantPart } = fieldList(node.fields, undefined, state, cx);
  cx.scope = scope;
  const record = {
    kind: "record",
    packed: node.packed,
    fixed,
    variantPart,
    fields: state.fields,
    within: schema && { schema, arguments: schema.discriminants.map((d) => nameOf(node, d)) },
    owner: cx.block.owner,
    span: spanOf(node),
    fieldsSpan: spanOf(node.fields),
  } satisfies Omit<RecordType, "declared">;
  return Object.assign(record, { declared: record as Omit<RecordType, "declared"> as RecordType });
}

function addField(
  name: ast.Identifier,
  section: Span,
  { type, typeName, initial, bindable, restriction }: TypeUse,
  variant: Variant | undefined,
  { fields, region }: RecordState,
  cx: Context,
): Field {
  const span = { file: name.file, start: name.start, end: section.end };
  const field = { name: name.text, span, variant, type, typeName, initial, bindable, restriction };
  const earlier = fields.get(name.key);
  if (earlier) {
    const first = { ...earlier.span, end: earlier.span.start + earlier.name.length };
    cx.report(duplicateName(name, name.text, first));
  } else {
    fields.set(name.key, field);
    cx.noteName(name, { kind: "member", field });
    if (region) define(name, { kind: "field" }, cx, region);
  }
  return field;
}

function fieldList(
  node: ast.FieldList,
  variant: Variant | undefined,
  state: RecordState,
  cx: Context,
): FieldList {
  const fixed: Field[] = [];
  for (const section of node.sections) {
    const { mark } = cx;
    const use = checkDenoter(section.type, cx);
    for (const name of section.names) fixed.push(addField(name, section, use, variant, state, cx));
    if (use.type.kind === "error") cx.faults?.settle(mark, section);
  }
  return {
    fixed,
    variantPart: node.variantPart && variantPart(node.variantPart, variant, state, cx),
  };
}

function selector(
  { selector: name, tagField }: ast.VariantPart,
  cx: Context,
): { use: TypeUse; tagType: OrdinalType | undefined; discriminant?: Expression } {
  const ofType = (use: TypeUse): ReturnType<typeof selector> => {
    const tagType = asOrdinal(use, name, "the type that selects a variant", cx);
    return { use: tagType ? use : errorUse, tagType };
  };
  if (name.kind !== "namedType") return ofType(checkDenoter(name, cx));
  const meaning = resolveQualified(name, cx);
  if (meaning.kind === "discriminant" && !tagField) {
    const tagType = isOrdinal(meaning.type) ? meaning.type : undefined;
    return { use: meaning, tagType, discriminant: nameOf(name, meaning) };
  }
  return ofType(typeNamed(name, meaning, cx));
}

function variantPart(
  node: ast.VariantPart,
  enclosing: Variant | undefined,
  state: RecordState,
  cx: Context,
): VariantPart {
  const { use, tagType, discriminant } = selector(node, cx);
  const variants: Variant[] = [];
  const part: VariantPart = {
    tag: node.tagField && addField(node.tagField, node.selector, use, enclosing, state, cx),
    discriminant,
    tagType: tagType ?? integerType,
    variants,
    enclosing,
    span: spanOf(node),
  };
  const addVariant = (span: Span, labels: Variant["labels"], fields: ast.FieldList): void => {
    const variant: Mutable<Variant> = {
      labels,
      part,
      span: spanOf(span),
      fixed: [],
      variantPart: undefined,
    };
    variants.push(Object.assign(variant, fieldList(fields, variant, state, cx)));
  };
  const constants = new CaseConstants(tagType ?? errorType, "a variant's constant", cx);
  for (const variant of node.variants) {
    addVariant(variant, constants.add(variant.constants), variant.fields);
  }
  if (node.otherwise) addVariant(node.otherwise, [], node.otherwise);

  constants.requireDistinct();
  const breach =
    constants.strayValue() ?? (node.otherwise ? undefined : constants.gap(node, "variant"));
  if (breach) cx.tolerate(breach, "variants that do not match their tag type");
  return part;
}

export function variantFor({ variants }: VariantPart, value: number): Variant | undefined {
  return variants.find(
    ({ labels }) =>
      labels.length === 0 ||
      labels.some(
        ({ low, high = low }) => Number(low.value) <= value && value <= Number(high.value),
      ),
  );
}
