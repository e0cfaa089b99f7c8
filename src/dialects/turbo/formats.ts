/** What `Write` and `Str` make of each type. A field that is too narrow grows, and cuts nothing. */
import type { Context } from "../../check/context.js";
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, numberOf } from "../../check/model/queries.js";
import type { WriteItem } from "../../check/model/statements.js";
import { integerType, literal, stringType } from "../../check/required/types.js";
import type { Widths } from "../../source/settings.js";
import { libraryCall } from "../borland/nodes.js";

/** The width of a real is that of a double; the other sizes have their own. */
export const turboWidths: Widths = { integer: 1, boolean: 1, real: 24 };

const formats = ["formatSingle", "formatDouble", "formatExtended"] as const;
const [SINGLE, DOUBLE, EXTENDED] = [0, 1, 2];

/** The size in which Free Pascal works out a real shows in its digits. An integer adds none. */
function precisionOf(expression: Expression): number {
  const { type } = expression;
  if (type.kind !== "real") return SINGLE;
  if (type.name === "extended") return EXTENDED;
  if (type.size) return type.size === 4 ? SINGLE : DOUBLE;
  const value = numberOf(expression);
  if (value !== undefined) return Math.fround(value) === value ? SINGLE : EXTENDED;
  if (expression.kind === "unary") return precisionOf(expression.operand);
  if (expression.kind === "binary") {
    const { left, right } = expression;
    if (left.type.kind !== "real" && right.type.kind !== "real") return DOUBLE;
    return Math.max(precisionOf(left), precisionOf(right));
  }
  if (expression.kind !== "requiredCall") return DOUBLE;
  const [argument] = expression.arguments;
  const keepsSize = ["abs", "sqr", "sqrt"].includes(expression.name);
  return keepsSize && argument.type.kind === "real" ? precisionOf(argument) : EXTENDED;
}

export function refineWriteItem(entry: WriteItem, { settings }: Context): WriteItem {
  const { item, digits } = entry;
  const { kind } = hostOf(item.type);
  const isText = kind === "char" || kind === "string" || kind === "array";
  if (kind === "enumeration" || (isText && !entry.width)) return entry;
  const configured =
    (kind === "integer" || kind === "boolean" || kind === "real") &&
    settings.widths[kind] !== turboWidths[kind]
      ? literal(item, integerType, settings.widths[kind])
      : undefined;
  const width = entry.width ?? configured;
  if (kind === "integer" && !width) return { ...entry, width: literal(item, integerType, 1) };
  if (kind === "integer" && Number(width?.value) >= 0) return entry;
  const name = kind === "real" ? formats[precisionOf(item)] : "formatField";
  const args = [item, width, digits].filter((part) => part !== undefined);
  const text = libraryCall(item, ["turbo/formats", name], args, stringType);
  return { item: text, width: undefined, digits: undefined };
}
