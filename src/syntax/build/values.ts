/** 6.8.7: array and record values, and the default dialect's values in parentheses. */
import type {
  ComponentValue,
  Range,
  StructuredValue,
  ValueElement,
  VariantPartValue,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { expression, range } from "./expressions.js";
import type { Reader } from "./reader.js";
import { identifier } from "./tokens.js";

/** Takes a component-value or a listed value. */
function componentValue(reader: Reader, node: number): ComponentValue {
  const inner = reader.tree.firstChild(node);
  switch (reader.tree.rule(inner)) {
    case Rule.ArrayValue:
    case Rule.RecordValue:
    case Rule.FieldValueList:
      return structuredValue(reader, inner);
    case Rule.ComponentValue:
      return componentValue(reader, inner);
    case Rule.ValueList: {
      reader.enter(inner);
      const values = reader.each(inner, Rule.ListedValue, componentValue);
      return reader.leave({ kind: "valueList", ...reader.span(inner), values });
    }
    default:
      return expression(reader, inner);
  }
}

/** The value that ends a node, as in `value v` or `otherwise v`. */
export function finalValue(reader: Reader, node: number): ComponentValue {
  return componentValue(reader, reader.lastChild(node));
}

/** Takes an array-value, a record-value, a field value list, or the variant-part-value around one. */
export function structuredValue(reader: Reader, node: number): StructuredValue {
  const { tree, file } = reader;
  reader.enter(node);
  const fields = tree.child(node, Rule.FieldListValue);
  return reader.leave({
    kind: "structuredValue",
    file,
    start: tree.matchStart(tree.child(node, Rule.LeftBracket) || node),
    end: tree.matchEnd(node),
    elements: [
      ...reader.each(node, Rule.ArrayValueElement, arrayElement),
      ...reader.each(node, Rule.ListedField, fieldValue),
      ...reader.each(
        fields && tree.child(fields, Rule.FixedPartValue),
        Rule.FieldValue,
        fieldValue,
      ),
    ],
    otherwise: reader.optional(node, Rule.ArrayValueCompleter, finalValue),
    variant: reader.optional(fields, Rule.VariantPartValue, variantPartValue),
  });
}

function arrayElement(reader: Reader, node: number): ValueElement {
  const keys = reader.each(reader.tree.firstChild(node), Rule.CaseRange, range);
  return { ...reader.span(node), keys, value: finalValue(reader, node) };
}

function fieldValue(reader: Reader, node: number): ValueElement {
  const keys = reader.each(node, Rule.FieldIdentifier, fieldKey);
  return { ...reader.span(node), keys, value: finalValue(reader, node) };
}

function fieldKey(reader: Reader, node: number): Range {
  return { ...reader.span(node), low: identifier(reader, node), high: undefined };
}

function variantPartValue(reader: Reader, node: number): VariantPartValue {
  return {
    ...reader.span(node),
    tagField: reader.optional(node, Rule.TagFieldIdentifier, identifier),
    tagValue: expression(reader, reader.tree.child(node, Rule.ConstantTagValue)),
    fields: structuredValue(reader, node),
  };
}
