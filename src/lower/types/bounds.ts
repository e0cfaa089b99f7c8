/** The bounds of ordinal and array types as code, in the names that the program gave them. */
import { hostOf, numberOf, staticRange } from "../../check/model/queries.js";
import type { ArrayType, OrdinalType, RecordType, Type } from "../../check/model/types.js";
import type { Context } from "../context.js";
import { lowerExpression } from "../expressions/expression.js";
import { fromOrdinal, lowerOrdinal } from "../expressions/ordinals.js";
import * as js from "../js/build.js";
import { endMember } from "./enumerations.js";

type End = "low" | "high";

/** A bound as an ordinal number. */
export function ordinalBound(type: OrdinalType, end: End, cx: Context): js.Expression {
  if (type.kind === "subrange") return lowerOrdinal(type[end], cx);
  if (type.kind === "enumeration") return endMember(type, end, cx);
  return js.literal(staticRange(type)?.[end] ?? 0);
}

/** A bound as a value of its type. */
export function boundValue(type: OrdinalType, end: End, cx: Context): js.Expression {
  if (type.kind === "subrange") return lowerExpression(type[end], cx);
  return fromOrdinal(ordinalBound(type, end, cx), type, cx);
}

/** The position from 0 of an ordinal number among the values of an index type. */
export function positionIn(type: OrdinalType, ordinal: js.Expression, cx: Context): js.Expression {
  if (type.kind !== "subrange")
    return type.kind === "integer" ? js.minus(ordinal, ordinalBound(type, "low", cx)) : ordinal;
  const startsAtFirstMember = hostOf(type).kind === "enumeration" && numberOf(type.low) === 0;
  return startsAtFirstMember ? ordinal : js.minus(ordinal, lowerOrdinal(type.low, cx, "loose"));
}

export function lengthOf({ index }: ArrayType, cx: Context): js.Expression {
  if (cx.isChecked && !staticRange(index)) {
    const high = (): js.Expression => ordinalBound(index, "high", cx);
    const low = cx.callRuntime("checkBounds", ordinalBound(index, "low", cx), high());
    return js.offset(js.minus(high(), low), 1);
  }
  return js.offset(positionIn(index, ordinalBound(index, "high", cx), cx), 1);
}

/** Whether a bound or discriminant of the type, or of a part of it, is known only at run time. */
export function hasVaryingBounds(type: Type): boolean {
  const given = type.schemata?.[0].arguments ?? [];
  if (given.some(({ value }) => value === undefined)) return true;
  switch (type.kind) {
    case "subrange":
      return !staticRange(type);
    case "set":
      return !!type.base && hasVaryingBounds(type.base);
    case "array":
    case "file":
      return (
        (!!type.index && hasVaryingBounds(type.index)) || hasVaryingBounds(type.component.type)
      );
    case "record":
      return recordHasVaryingBounds(type);
    default:
      return false;
  }
}

const varyingRecords = new WeakMap<RecordType, boolean>();

function recordHasVaryingBounds(record: RecordType): boolean {
  let varies = varyingRecords.get(record);
  if (varies === undefined) {
    varies = [...record.fields.values()].some((field) => hasVaryingBounds(field.type));
    varyingRecords.set(record, varies);
  }
  return varies;
}
