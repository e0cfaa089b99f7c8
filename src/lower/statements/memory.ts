/**
 * `Move`, `FillChar` and the block routines. Where the bytes are a whole variable or whole elements
 * of an array, they become what a person would write. Any other case goes through the layout.
 */
import { involvesView } from "../../check/byte-paths.js";
import { isVariable } from "../../check/expressions/nodes.js";
import { layoutOf, stringFormOf } from "../../check/layout.js";
import type { Expression, IndexAccess } from "../../check/model/expressions.js";
import { hostOf, isInteger, numberOf, staticRange } from "../../check/model/queries.js";
import type { ArrayType, Type } from "../../check/model/types.js";
import { integerType, plainUse } from "../../check/required/types.js";
import { isSameType } from "../../check/types/compatibility.js";
import type { Context } from "../context.js";
import { lowerObject, lowerPlace, lowerPosition } from "../expressions/access.js";
import { lowerAs } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { fromOrdinal, lowerOrdinal } from "../expressions/ordinals.js";
import { lowerAlteredFile } from "../expressions/required.js";
import { lowerBytes } from "../expressions/views.js";
import * as js from "../js/build.js";
import type { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { copyInto } from "../types/copying.js";
import { create, createRecord } from "../types/creation.js";
import { callMemory } from "../types/memory.js";
import { isChar, isStructured, typedArrayOf } from "../types/representation.js";
import { hasInitialState } from "../types/sharing.js";
import { assignInTurn } from "./assignment.js";

/** The variable whose bytes are given, if it has a type and an object of its own. */
function typedOperand(bytes: Expression): Expression | undefined {
  const operand = bytes.kind === "view" ? bytes.operand : undefined;
  return operand && isVariable(operand) && !involvesView(operand) ? operand : undefined;
}

function sizeOf(type: Type, cx: Context): number | undefined {
  return layoutOf(type, cx.settings.layout)?.size;
}

function isWhole({ type }: Expression, count: Expression, cx: Context): boolean {
  return count.value !== undefined && count.value === sizeOf(type, cx);
}

/** The elements of an array, from one of them on. */
interface Stretch {
  readonly array: Expression;
  readonly type: ArrayType;
  readonly size: number;
  first(): js.Expression;
}

/** The offset of an element in its array, or 0 if that is not known. */
function offsetOf({ array, index, type }: IndexAccess, cx: Context): number {
  const low = array.type.kind === "array" ? staticRange(array.type.index)?.low : undefined;
  const position = numberOf(index);
  return low === undefined || position === undefined
    ? 0
    : (position - low) * (sizeOf(type, cx) ?? 0);
}

function stretchOf(variable: Expression, count: Expression, cx: Context): Stretch | undefined {
  const isElement = variable.kind === "index" && variable.type.kind !== "array";
  const array = isElement ? variable.array : variable;
  const { type } = array;
  // Programs let the bytes of a row run on into the next, and those of a field by a fixed count.
  const room = (sizeOf(type, cx) ?? Infinity) - (isElement ? offsetOf(variable, cx) : 0);
  const staysWithin =
    array.kind === "field" ? (numberOf(count) ?? 0) <= room : array.kind !== "index";
  if (type.kind !== "array" || !staysWithin || type.component.type.kind === "array")
    return undefined;
  const size = sizeOf(type.component.type, cx);
  if (!size || layoutOf(type, cx.settings.layout)?.componentBits) return undefined;
  const first = (): js.Expression =>
    isElement ? lowerPosition(type, variable.index, cx) : js.literal(0);
  return { array, type, size, first };
}

/** The number of elements, if the count of bytes is plainly a multiple of their size. */
function elementCount(
  count: Expression,
  size: number,
  cx: Context,
): (() => js.Expression) | undefined {
  const bytes = numberOf(count);
  if (size === 1) return () => lowerExpression(count, cx);
  if (bytes !== undefined) return bytes % size === 0 ? () => js.literal(bytes / size) : undefined;
  if (count.kind !== "binary" || count.operator !== "*") return undefined;
  const { left, right } = count;
  const other = numberOf(right) === size ? left : numberOf(left) === size ? right : undefined;
  return other && (() => lowerExpression(other, cx));
}

export function lowerMove(
  [from, to, count]: readonly Expression[],
  sequence: Sequence,
  cx: Context,
): js.Statement[] {
  const [source, target] = [from, to].map(typedOperand);
  // Checked code would refuse to copy an undefined value, as `Move` may.
  const mayAssign = source && target && (!cx.isChecked || isStructured(target.type));
  if (
    mayAssign &&
    isSameType(source.type, target.type) &&
    isWhole(target, count, cx) &&
    isWhole(source, count, cx) &&
    target.type.kind !== "string"
  )
    return [assignInTurn(target, source, sequence, cx)];
  const code =
    (source && target && moveElements(source, target, count, cx)) ??
    callMemory(
      "move",
      [lowerBytes(from, "read", cx), lowerBytes(to, "refer", cx), lowerExpression(count, cx)],
      cx,
    );
  return [js.perform(sequence.finish(code))];
}

function moveElements(
  source: Expression,
  target: Expression,
  count: Expression,
  cx: Context,
): js.Expression | undefined {
  const [from, to] = [stretchOf(source, count, cx), stretchOf(target, count, cx)];
  if (
    !from ||
    from.size !== to?.size ||
    !isSameType(from.type.component.type, to.type.component.type)
  )
    return undefined;
  const length = elementCount(count, to.size, cx);
  if (!length) return undefined;
  const ends = [from, to].flatMap((end) => [lowerObject(end.array, cx, "use"), end.first()]);
  return callMemory(
    isStructured(to.type.component.type) ? "copyRecords" : "copyElements",
    [...ends, length()],
    cx,
  );
}

export function lowerFillChar(
  [to, count, value]: readonly Expression[],
  sequence: Sequence,
  cx: Context,
): js.Statement[] {
  const target = typedOperand(to);
  const isCleared =
    target && value.value === 0 && isWhole(target, count, cx) && startsAsZero(target.type, cx);
  if (isCleared && !isStructured(target.type)) {
    const zero = standIn(target, target.type, () => create(plainUse(target.type), cx));
    return [assignInTurn(target, zero, sequence, cx)];
  }
  const code = isCleared
    ? clear(lowerPlace(target, cx), target.type, cx)
    : ((target && fillElements(target, count, value, cx)) ??
      callMemory(
        "fillChar",
        [lowerBytes(to, "refer", cx), lowerExpression(count, cx), lowerOrdinal(value, cx)],
        cx,
      ));
  return [js.perform(sequence.finish(code))];
}

/** Whether a new variable of the type is all zeros. */
function startsAsZero(type: Type, cx: Context): boolean {
  const { layout } = cx.settings;
  const isPlain = (part: Type): boolean => {
    if (part.kind === "array") return isPlain(part.component.type);
    if (part.kind === "string") return stringFormOf(part, layout) === "length";
    return (
      part.kind !== "record" || [...part.fields.values()].every((field) => isPlain(field.type))
    );
  };
  return !cx.isChecked && !hasInitialState(plainUse(type)) && isPlain(type);
}

function clear(object: js.Expression, type: Type, cx: Context): js.Expression {
  if (type.kind === "record") return copyInto(object, createRecord(type, cx), type, cx);
  const { component } = type as ArrayType;
  if (isStructured(component.type))
    return js.method(
      object,
      "forEach",
      cx.arrow(["item"], (item) => clear(item, component.type, cx)),
    );
  return js.method(
    object,
    "fill",
    typedArrayOf(type as ArrayType, cx.settings) ? js.literal(0) : create(component, cx),
  );
}

/** Chars and bytes take any value, and other numbers zero. */
function fillElements(
  target: Expression,
  count: Expression,
  value: Expression,
  cx: Context,
): js.Expression | undefined {
  const stretch = stretchOf(target, count, cx);
  if (!stretch) return undefined;
  const { type } = stretch.type.component;
  const typedArray = typedArrayOf(stretch.type, cx.settings);
  const holdsBytes = stretch.size === 1 && isInteger(type) && typedArray?.endsWith("8Array");
  const length = elementCount(count, stretch.size, cx);
  const takesChar =
    isChar(type) &&
    (isChar(value.type) ||
      (value.value !== undefined && value.value === (Number(value.value) & 0xff)));
  if (!length || !(takesChar || holdsBytes || (typedArray && value.value === 0))) return undefined;
  const ends = [lowerObject(stretch.array, cx, "use"), stretch.first(), length()];
  const content = !takesChar
    ? lowerOrdinal(value, cx)
    : isChar(value.type)
      ? lowerAs(value, hostOf(type), cx)
      : fromOrdinal(lowerOrdinal(value, cx), type, cx);
  return callMemory("fillElements", [...ends, content], cx);
}

/** Given a variable for the number of records, `BlockRead` may read fewer than it is asked for. */
export function lowerBlockTransfer(isReading: boolean) {
  return (
    [file, bytes, count, ...rest]: readonly Expression[],
    sequence: Sequence,
    cx: Context,
  ): js.Statement[] => {
    const done = rest.at(0);
    const call = (): js.Expression =>
      js.method(
        lowerAlteredFile(file, cx),
        !isReading ? "blockWrite" : done ? "blockReadSome" : "blockRead",
        lowerBytes(bytes, isReading ? "refer" : "read", cx),
        lowerExpression(count, cx),
      );
    if (!done) return [js.perform(sequence.finish(call()))];
    return [assignInTurn(done, standIn(done, integerType, call), sequence, cx)];
  };
}
