/** GNU Pascal, as its manual describes it for a 32-bit machine. */
import type { DialectDefinition } from "../../language/definition.js";
import { castToBoolean } from "../borland/booleans.js";
import { borland } from "../borland/index.js";
import { builtParser } from "../built-parser.js";
import { gnuBuilders, gnuForms } from "./builders.js";
import { gnuWidths, refineWriteItem } from "./formats.js";
import { refineOperation } from "./operations.js";
import { gnuRoutines } from "./routines.js";
import { gnuTypes } from "./types.js";
import { gpc } from "./unit.js";

export const gnu: DialectDefinition = {
  title: "GNU Pascal",
  advice: "This is GNU Pascal: use --dialect gnu.",
  parent: borland,
  parser: builtParser("gnu"),
  // The checker reads this one for itself.
  heldDirectives: /^methods-always-virtual$/,
  builders: gnuBuilders,
  forms: gnuForms,
  lexical: { quotes: `'"` },
  features: [
    "classes",
    "class views",
    "operator 'is'",
    "operator 'as'",
    "overriding without a directive",
    "a case statement that may match nothing",
    "strings that are cut to fit",
    "64-bit integers",
    "array slices",
    "pointer to a routine",
    "'dispose' of nil",
    "record value without the names of its fields",
    "direct access to a file without an index type",
    "strings that are compared without padding",
  ],
  signs:
    /\{\$gnu-pascal|\b(uses|import)\s+gpc\b|\b__gpc__\b|\battribute\s*\(|\b(Longest(Int|Card)|LongCard|MedInt|CInteger)\b/i,
  refinements: { operation: refineOperation, cast: castToBoolean, writeItem: refineWriteItem },
  defaults: {
    widths: gnuWidths,
    defines: ["__GPC__", "__BYTES_LITTLE_ENDIAN__", "__BITS_LITTLE_ENDIAN__"],
    layout: { pointerSize: 4 },
  },
  library: { ...gnuTypes, ...gnuRoutines },
  modules: { gpc },
};
