/** The predefined types, with the sizes that the manual gives as typical. */
import { spanOf } from "../../check/expressions/nodes.js";
import type { Cast, Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger } from "../../check/model/queries.js";
import { sizedIntegers, sizedReals, typeNames } from "../../check/required/predefined.js";
import {
  booleanType,
  charType,
  integerType,
  literal,
  longCardType,
  longIntType,
  nowhere,
} from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";

/** The library's name for `Integer attribute (Size = n)`, which no program can hide. */
export function sizedIntegerName(bits: number, isSigned: boolean): string {
  return `${isSigned ? "integer" : "cardinal"} of ${bits} bits`;
}

function withSizeAttribute(isSigned: boolean): Library {
  const sized = (size: 1 | 2 | 4): Library =>
    sizedIntegers(size, isSigned, [sizedIntegerName(8 * size, isSigned)]);
  const long = typeNames(isSigned ? longIntType : longCardType, sizedIntegerName(64, isSigned));
  return { ...sized(1), ...sized(2), ...sized(4), ...long };
}

/** Only its size in memory differs from that of `Boolean`. */
function wideBoolean(size: 1 | 2 | 4 | 8, ...names: string[]): Library {
  const [low, high] = [0, 1].map((value) => literal(nowhere, booleanType, value));
  return typeNames(
    { kind: "subrange", host: booleanType, low, high, size, name: names[0] },
    ...names,
  );
}

/** A cast to a Boolean type is true for every number but zero. */
export function refineCast(cast: Cast): Expression {
  const { type, operand: left } = cast;
  if (hostOf(type).kind !== "boolean" || !isInteger(left.type)) return cast;
  const right = literal(cast, integerType, 0);
  const value = left.value === undefined ? undefined : Number(left.value !== 0);
  return { kind: "binary", ...spanOf(cast), type: booleanType, value, operator: "<>", left, right };
}

export const gnuTypes: Library = {
  ...withSizeAttribute(true),
  ...withSizeAttribute(false),
  ...sizedIntegers(2, true, ["ShortInt", "SmallInt"]),
  ...typeNames(integerType, "CInteger", "MedInt", "PtrInt", "PtrDiffType"),
  ...sizedIntegers(4, false, [
    ...["Cardinal", "Word", "CCardinal", "CWord", "MedCard", "MedWord"],
    ...["SizeType", "PtrCard", "PtrWord"],
  ]),
  ...typeNames(longIntType, "LongInt", "LongestInt", "Comp", "Int64"),
  ...typeNames(longCardType, "LongCard", "LongWord", "LongestCard", "LongestWord"),
  ...sizedReals(8, ["LongReal", "Extended", "LongestReal", "MedReal"]),
  ...wideBoolean(1, "ByteBool", "CBoolean"),
  ...wideBoolean(2, "ShortBool"),
  ...wideBoolean(4, "WordBool", "CWordBool", "MedBool"),
  ...wideBoolean(8, "LongBool", "LongestBool"),
  ...typeNames(charType, "AnsiChar"),
};
