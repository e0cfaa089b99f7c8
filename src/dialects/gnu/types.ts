/** The predefined types, with the sizes that the manual gives as typical. */
import { sizedIntegers, sizedReals, typeNames } from "../../check/required/predefined.js";
import { charType, integerType, longCardType, longIntType } from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";
import { wideBoolean } from "../borland/booleans.js";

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
