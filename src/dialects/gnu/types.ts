/** The predefined types, with the sizes that the manual gives as typical. */
import { sizedIntegers, sizedReals, typeNames } from "../../check/required/predefined.js";
import {
  booleanType,
  charType,
  integerType,
  longCardType,
  longIntType,
} from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";

export const gnuTypes: Library = {
  ...sizedIntegers(2, true, ["ShortInt", "SmallInt"]),
  ...typeNames(integerType, "CInteger", "MedInt", "PtrInt", "PtrDiffType"),
  ...sizedIntegers(4, false, [
    ...["Cardinal", "Word", "CCardinal", "CWord", "MedCard", "MedWord"],
    ...["SizeType", "PtrCard", "PtrWord"],
  ]),
  ...typeNames(longIntType, "LongInt", "LongestInt", "Comp", "Int64"),
  ...typeNames(longCardType, "LongCard", "LongWord", "LongestCard", "LongestWord"),
  ...sizedReals(8, ["LongReal", "Extended", "LongestReal", "MedReal"]),
  ...typeNames(booleanType, "ByteBool", "CBoolean"),
  ...typeNames(charType, "AnsiChar"),
};
