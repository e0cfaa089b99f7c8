/** Array and record constructors (6.8.7). Each evaluation makes a new value. */
import type {
  ArrayConstructor,
  Expression,
  RecordConstructor,
} from "../../check/model/expressions.js";
import { numberOf, staticRange } from "../../check/model/queries.js";
import type { ArrayType, RecordType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { annotationOfType } from "../types/annotations.js";
import { freshValue } from "../types/copying.js";
import { asElement, createArray, createRecord, withDiscriminants } from "../types/creation.js";
import { isStructured, typedArrayOf } from "../types/representation.js";
import { propertyOf } from "../types/sharing.js";
import { lowerPosition } from "./access.js";

export function lowerRecordConstructor(
  { type, fields }: RecordConstructor,
  cx: Context,
): js.Expression {
  const record = type as RecordType;
  const values = fields.map(({ field, component }): [string, js.Expression] => [
    propertyOf(record, field),
    freshValue(component, field.type, cx),
  ]);
  const made = createRecord(record, cx);
  return withDiscriminants(
    values.length > 0 ? cx.callRuntime("withFields", made, js.object(values)) : made,
    type,
    cx,
  );
}

export function lowerArrayConstructor(constructor: ArrayConstructor, cx: Context): js.Expression {
  const type = constructor.type as ArrayType;
  const listed = componentsInOrder(constructor, type);
  const array = listed ? lowerList(listed, type, cx) : lowerRanges(constructor, type, cx);
  return withDiscriminants(array, type, cx);
}

/** A list may repeat this many components before ranges read better. */
const MAX_REPEATED = 8;

function componentsInOrder(
  { elements, otherwise }: ArrayConstructor,
  type: ArrayType,
): Expression[] | undefined {
  const range = staticRange(type.index);
  const written = elements.reduce((count, { indices }) => count + indices.length, 0);
  if (!range || written === 0 || range.high - range.low + 1 > written + MAX_REPEATED)
    return undefined;
  const components = new Array<Expression | undefined>(range.high - range.low + 1).fill(otherwise);
  for (const { indices, component } of elements) {
    for (const { low, high = low } of indices) {
      components.fill(
        component,
        (numberOf(low) ?? 0) - range.low,
        (numberOf(high) ?? 0) - range.low + 1,
      );
    }
  }
  const isComplete = components.every((component) => component !== undefined);
  return isComplete ? components : undefined;
}

function lowerList(components: readonly Expression[], type: ArrayType, cx: Context): js.Expression {
  const list = js.array(
    components.map((component) => asElement(freshValue(component, type.component.type, cx), type)),
  );
  const typedArray = typedArrayOf(type, cx.settings);
  if (typedArray) return js.construct(js.word(typedArray), [list]);
  return type.component.type.kind === "pointer"
    ? { kind: "cast", operand: list, type: annotationOfType(type, cx) }
    : list;
}

function lowerRanges(
  { elements, otherwise }: ArrayConstructor,
  type: ArrayType,
  cx: Context,
): js.Expression {
  const componentType = type.component.type;
  const parts = elements.flatMap(({ indices, component }) =>
    indices.map(({ low, high = low }) => {
      const element = asElement(freshValue(component, componentType, cx), type);
      const content = isStructured(componentType) ? js.arrow([], element) : element;
      return js.array([lowerPosition(type, low, cx), lowerPosition(type, high, cx), content]);
    }),
  );
  const base = createArray(type, otherwise, cx);
  return parts.length === 0 ? base : js.call(cx.runtime("withElements"), [base, ...parts]);
}
