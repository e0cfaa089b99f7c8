/** The default: both standards, and the habits of other compilers that clash with neither. */
import {
  constant,
  libraryRoutines,
  sizedIntegers,
  sizedReals,
  specialRoutines,
  standardError,
  typeNames,
} from "../../check/required/predefined.js";
import { anyFileType, charType, shortStringSchema } from "../../check/required/types.js";
import type { DialectDefinition } from "../../language/definition.js";
import { changesOutside } from "../../language/effects.js";
import { commonHabits, type Feature } from "../../language/features.js";
import { iso10206 } from "../iso/index.js";
import { classicWords } from "../iso/lexical-rules.js";
import { berkeleyNames } from "./berkeley.js";
import { commonIntrinsics } from "./intrinsics.js";
import { commonRoutines } from "./routines.js";

/** Compilers disagree on what these mean, or we know them from Prospero by name alone. */
const assumed: readonly Feature[] = [
  "operator 'rem'",
  "operator 'shl'",
  "operator 'shr'",
  "operator 'xor'",
  "bitwise 'and'",
  "bitwise 'or'",
  "bitwise 'not'",
  "type view '::'",
  "'return'",
  "'ord' of a pointer",
  "writing an enumeration",
  "Berkeley's 'random'",
];
const assumedNames = (
  "shortint word longint shortreal longreal shortstring minchar " +
  "inc dec insert delete setlength assert close exit return sizeof"
).split(" ");

export const common: DialectDefinition = {
  title: "the common dialect",
  advice: "The default dialect accepts this extension: leave out --std and --dialect.",
  parent: iso10206,
  features: commonHabits,
  grades: Object.fromEntries(
    [...assumed, ...assumedNames.map((name) => `'${name}'`)].map((each) => [each, "assumed"]),
  ),
  // The grammar tells the words that ISO 10206 added from names by their place.
  lexical: { reservedWords: classicWords },
  library: {
    ...constant("minchar", charType, 0),
    standarderror: standardError,
    stderr: standardError,
    ...typeNames(anyFileType, "anyfile"),
    shortstring: shortStringSchema,
    ...sizedIntegers(1, true, ["shortint", "int8", "integer8", "byteint"]),
    ...sizedIntegers(1, false, ["byte", "uint8", "cardinal8", "word8", "bytecard"]),
    ...sizedIntegers(2, true, ["smallint", "int16", "integer16"]),
    ...sizedIntegers(2, false, [
      "word",
      "uint16",
      "cardinal16",
      "word16",
      "shortcard",
      "shortword",
    ]),
    ...sizedIntegers(4, true, ["longint", "int32", "integer32"]),
    ...sizedIntegers(4, false, ["cardinal", "uint32", "cardinal32", "word32", "longword", "dword"]),
    ...sizedReals(4, ["shortreal", "single"]),
    ...sizedReals(8, ["longreal", "double"]),
    ...commonRoutines,
    ...specialRoutines("exit", "return", "break", "continue", "sizeof"),
    ...commonIntrinsics,
    ...libraryRoutines("common/random", { randomize: { params: [], effects: changesOutside() } }),
    ...berkeleyNames,
  },
};
