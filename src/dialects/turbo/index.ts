/** Turbo Pascal: Borland's forms with the sizes and formats of Free Pascal's `-Mtp`. */
import {
  constant,
  sizedIntegers,
  sizedReals,
  typeNames,
  libraryRoutines,
} from "../../check/required/predefined.js";
import {
  integerType,
  literal,
  nowhere,
  stringOf,
  stringSchema,
} from "../../check/required/types.js";
import type { BuiltInModule, DialectDefinition } from "../../language/definition.js";
import { wideBoolean } from "../borland/booleans.js";
import { borland } from "../borland/index.js";
import { refineWriteItem, turboWidths } from "./formats.js";
import { integerRoutines, refineCast } from "./integers.js";
import { refineOperation } from "./operations.js";
import { ending } from "../borland/routines.js";

const printer: BuiltInModule = {
  module: "turbo/printer",
  heading: "module Printer external; export Printer = all; var Lst: text; end.",
};

export const turbo: DialectDefinition = {
  title: "Turbo Pascal",
  advice: "Use --dialect turbo.",
  signs:
    /\{\$(?:mode\s+tp|[a-z][-+][,}]|m\s+\d)|\buses\s+(?:\w+\s*,\s*)*(?:crt|dos|graph|printer|overlay)\b/i,
  parent: borland,
  heldDirectives: /^([bhpq]-|[jx]\+|[tv][-+]|mode\s+tp|[lo]\s+\S+)$/,
  features: [
    "objects that keep their type when passed by value",
    "enumerations padded on the right",
    "a case statement that may match nothing",
    "'mod' with the sign of its dividend",
    "a sign that binds to one factor",
    "the length as character 0",
    "arrays of char that are padded with NUL",
    "strings that are cut to fit",
    "strings of another capacity as var arguments",
    "files as in DOS",
    "a plus sign before a string",
    "a variable cast to a smaller ordinal type",
    "tagged variants that share storage",
    "case constant that is listed twice",
    "unsigned constant for a signed variable",
  ],
  refinements: { operation: refineOperation, cast: refineCast, writeItem: refineWriteItem },
  defaults: {
    widths: turboWidths,
    defines: ["VER70", "MSDOS"],
    layout: { enumerationSize: 1, maxAlignment: 1, realSize: 6, packing: "bytes", sets: "bytes" },
  },
  modules: { printer },
  library: {
    ...sizedIntegers(2, true, ["integer", "smallint"]),
    ...constant("maxint", integerType, 32767),
    ...sizedReals(8, ["extended"]),
    ...typeNames(stringOf(literal(nowhere, integerType, 255)), "string", "shortstring"),
    ...wideBoolean(1, "ByteBool"),
    ...wideBoolean(2, "WordBool"),
    ...wideBoolean(4, "LongBool"),
    openstring: stringSchema,
    ...integerRoutines,
    ...libraryRoutines("borland/system", { halt: ending }),
  },
};
