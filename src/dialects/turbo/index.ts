/** Turbo Pascal: Borland's forms with the sizes and formats of Free Pascal's `-Mtp`. */
import { constant, sizedIntegers } from "../../check/required/predefined.js";
import { integerType } from "../../check/required/types.js";
import type { DialectDefinition } from "../../language/definition.js";
import { borland } from "../borland/index.js";

export const turbo: DialectDefinition = {
  title: "Turbo Pascal",
  advice: "Use --dialect turbo.",
  parent: borland,
  defaults: {
    overflow: "wrap",
    widths: { integer: 1 },
    layout: { enumerationSize: 1, maxAlignment: 1, realSize: 6, packing: "bytes", sets: "bytes" },
  },
  library: {
    ...sizedIntegers(2, true, ["integer", "smallint"]),
    ...constant("maxint", integerType, 32767),
    ...constant("maxlongint", integerType, 2147483647),
  },
};
