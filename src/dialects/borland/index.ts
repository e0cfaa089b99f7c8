/** Borland's forms: a layer that Turbo Pascal and GNU Pascal both extend. */
import { typeNames } from "../../check/required/predefined.js";
import { untypedFileType } from "../../check/required/types.js";
import type { DialectDefinition } from "../../language/definition.js";
import { builtParser } from "../built-parser.js";
import { objects } from "../objects/index.js";
import { blockread, blockwrite, fillchar, move } from "../memory-routines.js";
import { borlandBuilders, borlandForms } from "./builders.js";
import { crt } from "./crt.js";
import { dos, dosFileRoutines } from "./dos.js";
import { objectRoutines } from "./object-routines.js";
import { systemRoutines } from "./routines.js";
import { stringRoutines } from "./string-routines.js";
import { pointerRoutines } from "./pointer-routines.js";
import { system } from "./system.js";

export const borland: DialectDefinition = {
  title: "Borland Pascal",
  parent: objects,
  parser: builtParser("borland"),
  builders: borlandBuilders,
  forms: borlandForms,
  lexical: {
    comments: [
      { opener: "{", closers: ["}"] },
      { opener: "(*", closers: ["*)"] },
      { opener: "//", closers: [] },
    ],
  },
  without: ["'file of char' as text", "Berkeley's 'random'"],
  features: [
    "objects",
    "a cast between types of one size",
    "untyped parameter",
    "strings in files that were never assigned",
    "'Result'",
    "addresses",
    "the unit System",
    "typed constant that may change",
    "record value without its last fields",
    "'exit' that leaves the routine",
    "control variable that its loop changes",
    "goto into a structured statement",
    "units that start in the order of loading",
    "strings in variants that share storage",
  ],
  library: {
    ...typeNames(untypedFileType, "file"),
    move,
    fillchar,
    blockread,
    blockwrite,
    ...systemRoutines,
    ...dosFileRoutines,
    ...stringRoutines,
    ...pointerRoutines,
    ...objectRoutines,
  },

  modules: { crt, dos, system },
};
