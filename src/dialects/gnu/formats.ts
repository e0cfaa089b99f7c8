/** What `Write` makes of a field width. A negative one pads on the right. */
import type { Context } from "../../check/context.js";
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, numberOf } from "../../check/model/queries.js";
import type { WriteItem } from "../../check/model/statements.js";
import { integerType, literal, stringType } from "../../check/required/types.js";
import type { Widths } from "../../source/settings.js";
import { libraryCall } from "../borland/nodes.js";

/** Integers and Booleans take just the room that they need. */
export const gnuWidths: Partial<Widths> = { integer: 1, boolean: 1 };

const isPositive = (number: Expression | undefined): boolean =>
  !number || (numberOf(number) ?? 0) > 0;

export function refineWriteItem(entry: WriteItem, { settings }: Context): WriteItem {
  const { item, width, digits } = entry;
  const formatted = (name: string): WriteItem => {
    const args = [item, width, digits].filter((part) => part !== undefined);
    const text = libraryCall(item, ["gnu/formats", name], args, stringType);
    return { item: text, width: undefined, digits: undefined };
  };
  const { kind } = hostOf(item.type);
  if (kind === "real" && digits) return formatted("formatFixed");
  if (kind === "real") return isPositive(width) ? entry : formatted("formatReal");
  if (kind === "boolean")
    return width || settings.widths.boolean === gnuWidths.boolean
      ? formatted("formatBoolean")
      : entry;
  const isWhole = kind === "integer" || kind === "long";
  if (isWhole && !width && settings.widths.integer === gnuWidths.integer)
    return { ...entry, width: literal(item, integerType, 1) };
  if (kind === "enumeration") return entry;
  return isPositive(width) ? entry : formatted(isWhole ? "formatField" : "formatText");
}
