/** 6.8.7.3: record values. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { describeOrdinal, describeType } from "../messages/describe.js";
import { noSuchField } from "../messages/expressions.js";
import { badRecordValue, fieldValueMissing } from "../messages/types.js";
import type { Expression, RecordConstructor } from "../model/expressions.js";
import type { Field, FieldList, RecordType, Variant, VariantPart } from "../model/types.js";
import { closestName } from "../names.js";
import { addedFields, literal } from "../required/types.js";
import { isSameType } from "../types/compatibility.js";
import { variantFor } from "../types/records.js";
import { checkCaseConstant } from "./case-constants.js";
import { checkComponentValue } from "./constructors.js";
import { isError, spanOf } from "./nodes.js";

interface Assembly {
  readonly record: RecordType;
  readonly fields: { field: Field; component: Expression }[];
  readonly variants: Variant[];
}

type Given = Map<Field, { readonly name: Span; readonly component: Expression }>;

/** Undefined after an error. */
export function checkRecordValue(
  span: Span,
  node: ast.StructuredValue,
  type: RecordType,
  cx: Context,
): RecordConstructor | undefined {
  const assembly: Assembly = { record: type, fields: [], variants: [] };
  if (!addFieldList(node, type, assembly, cx)) return undefined;
  const { fields, variants } = assembly;
  return { kind: "record", ...spanOf(span), type, value: undefined, fields, variants };
}

function refuse(span: Span, problem: string, cx: Context): false {
  cx.report(badRecordValue(span, problem));
  return false;
}

function givenFields(
  node: ast.StructuredValue,
  record: RecordType,
  cx: Context,
): Given | undefined {
  const given: Given = new Map();
  let isSound = true;
  for (const { keys, value } of node.elements) {
    let first: Field | undefined;
    for (const { low: name, high } of keys) {
      const field = name.kind === "identifier" ? record.fields.get(name.key) : undefined;
      if (name.kind !== "identifier" || high) {
        isSound = name.kind !== "error" && refuse(name, "the name of a field is needed here", cx);
      } else if (!field) {
        const names = [...record.fields.values()].map((each) => each.name);
        const similar = closestName(name.text, names, cx);
        cx.report(noSuchField(name, name.text, describeType(record), record.span, similar));
        isSound = false;
      } else if (given.has(field)) {
        isSound = refuse(name, `the field '${field.name}' is given twice`, cx);
      } else {
        first ??= field;
        if (!isSameType(first.type, field.type)) {
          const breach = badRecordValue(name, "fields that share a value must be of one type");
          cx.tolerate(breach, "one value for fields of several types");
        }
        const role = `the value of '${field.name}'`;
        given.set(field, { name, component: checkComponentValue(value, field, role, cx) });
      }
    }
  }
  return isSound ? given : undefined;
}

function addFieldList(
  node: ast.StructuredValue,
  list: FieldList,
  assembly: Assembly,
  cx: Context,
): boolean {
  if (node.otherwise) return refuse(node.otherwise, "a record value has no 'otherwise'", cx);
  const given = givenFields(node, assembly.record, cx);
  if (!given) return false;
  const isComplete = takeFields(node, list, given, assembly, cx);
  const [stray] = given;
  if (!isComplete || !stray) return isComplete;
  const [field, { name }] = stray;
  return refuse(name, `the field '${field.name}' does not belong to this part of the record`, cx);
}

/** A portable program knows nothing of the fields that we add to the required records. */
function omittedValue(field: Field, span: Span): Expression | undefined {
  return addedFields.has(field) ? literal(span, field.type, 0) : undefined;
}

function mayEnd(given: Given, cx: Context): boolean {
  return given.size === 0 && cx.dialect.allows("record value without its last fields");
}

/** Moves the values of a field list from `given` to the assembly. */
function takeFields(
  node: ast.StructuredValue,
  { fixed, variantPart: part }: FieldList,
  given: Given,
  assembly: Assembly,
  cx: Context,
): boolean {
  const take = (field: Field): boolean => {
    const component = given.get(field)?.component ?? omittedValue(field, node);
    given.delete(field);
    if (component) assembly.fields.push({ field, component });
    else if (mayEnd(given, cx)) return true;
    else cx.report(fieldValueMissing(node, field.name, field.span));
    return !!component;
  };
  if (!fixed.every(take)) return false;
  if (!part) return !node.variant || refuse(node.variant, "there is no variant part here", cx);
  if (node.variant) return addVariant(node.variant, part, assembly, cx);
  if (mayEnd(given, cx)) return true;

  // As in Turbo Pascal, the default dialect lets the fields themselves show the variant.
  const mayImply = cx.dialect.allows("record value whose fields show the variant");
  const variant = mayImply ? impliedVariant(part, given) : undefined;
  if (!variant) return refuse(node, "a variant must be chosen, with 'case … of […]'", cx);
  assembly.variants.push(variant);
  return (!part.tag || take(part.tag)) && takeFields(node, variant, given, assembly, cx);
}

function impliedVariant(part: VariantPart, given: Given): Variant | undefined {
  const selector = part.tag ? given.get(part.tag)?.component : part.discriminant;
  if (typeof selector?.value === "number") return variantFor(part, selector.value);
  if (part.tag || part.discriminant) return undefined;
  for (const field of given.keys()) {
    for (let variant = field.variant; variant; variant = variant.part.enclosing) {
      if (variant.part === part) return variant;
    }
  }
  return undefined;
}

function addVariant(
  node: ast.VariantPartValue,
  part: VariantPart,
  assembly: Assembly,
  cx: Context,
): boolean {
  const { tag, tagType, discriminant } = part;
  const { tagField } = node;
  if (tagField && tagField.key !== tag?.name.toLowerCase()) {
    return refuse(tagField, `'${tagField.text}' is not the tag field of this variant part`, cx);
  }
  if (tag && !tagField) {
    const breach = badRecordValue(node, `the tag field must be named, as in 'case ${tag.name}: …'`);
    cx.tolerate(breach, "record value without its tag's name");
  }
  const component = checkCaseConstant(node.tagValue, tagType, "the value of a tag", cx);
  if (isError(component)) return false;
  const value = Number(component.value);
  const variant = variantFor(part, value);
  if (!variant)
    return refuse(component, `there is no variant for ${describeOrdinal(value, tagType)}`, cx);
  if (discriminant?.value !== undefined && discriminant.value !== value) {
    const actual = Number(discriminant.value);
    const problem = `the discriminant that selects the variant is ${describeOrdinal(actual, tagType)}`;
    if (variantFor(part, actual) !== variant) return refuse(component, problem, cx);
    cx.tolerate(badRecordValue(component, problem), "another tag value for the same variant");
  }
  if (tag) assembly.fields.push({ field: tag, component });
  assembly.variants.push(variant);
  return addFieldList(node.fields, variant, assembly, cx);
}
