/** Prospero Extended Pascal. Its manual cannot be had, so `grades` says how sure each meaning is. */
import type { DialectDefinition } from "../../language/definition.js";
import { builtParser } from "../built-parser.js";
import { prosperoClasses } from "./classes.js";
import { libraryGrades, prosperoLibrary } from "./library.js";
import { moduleWithSemicolon } from "./modules.js";

export const prospero: DialectDefinition = {
  title: "Prospero Extended Pascal",
  advice: "This is Prospero Extended Pascal: use --dialect prospero.",
  signs: /\bprospero\b/i,
  parent: prosperoClasses,
  parser: builtParser("prospero"),
  defaults: {
    widths: { integer: 6 },
    exponent: "E+000",
    layout: {
      string: "padding",
      maxAlignment: 1,
      enumerationSize: 1,
      pointerSize: 4,
      packing: "bytes",
    },
  },
  builders: { components: { ModuleWithSemicolon: moduleWithSemicolon } },
  library: prosperoLibrary,
  grades: {
    ...libraryGrades,
    "routine of a native library": "assumed",
    "untyped parameter": "assumed",
    "a cast between types of one size": "assumed",
  },
  features: [
    "untyped parameter",
    "several programs in a file",
    "strings in files that were never assigned",
    "routine of a native library",
    "a cast between types of one size",
    "strings in variants that share storage",
  ],
};
