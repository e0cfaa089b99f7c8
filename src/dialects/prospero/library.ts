/** Prospero's predefined names. Only `openwrite` has a known signature; the others follow their names. */
import { constant, libraryRoutines, typeNames } from "../../check/required/predefined.js";
import { bindingType, realType } from "../../check/required/types.js";
import type { Grade, Library } from "../../language/definition.js";
import { changesArguments, changesOutside, pure } from "../../language/effects.js";
import { move } from "../memory-routines.js";

const open = {
  params: ["file", "string"],
  result: "boolean",
  mayDropResult: true,
  effects: changesOutside(0),
} as const;
const ofReal = { params: ["real"], result: "real", effects: pure } as const;
const extreme = {
  params: ["real", "real"],
  repeatsLast: true,
  result: "widest",
  effects: pure,
} as const;
const testOfChar = { params: ["string"], result: "boolean", effects: pure } as const;
const changeOfCase = { params: ["string"], result: "text", effects: pure } as const;
const changeOfBit = { params: ["bytes", "integer"], effects: changesArguments(0) } as const;

export const prosperoLibrary: Library = {
  ...libraryRoutines("prospero/files", { openRead: open, openWrite: open }),
  ...typeNames(bindingType.fixed[0].type, "FileNameType"),
  ...libraryRoutines("prospero/strings", {
    ltrim: { params: ["string"], result: "string", effects: pure },
    concat: { params: ["string"], repeatsLast: true, result: "string", effects: pure },
    copy: { params: ["string", "integer", "integer"], result: "string", effects: pure },
    pos: { params: ["string", "string"], result: "integer", effects: pure },
    isDigit: testOfChar,
    isAlpha: testOfChar,
    lowerCase: changeOfCase,
    upperCase: changeOfCase,
  }),
  ...constant("pi", realType, Math.PI),
  ...libraryRoutines("prospero/numbers", {
    arcsin: ofReal,
    arccos: ofReal,
    tan: ofReal,
    sinh: ofReal,
    cosh: ofReal,
    tanh: ofReal,
    int: ofReal,
    frac: ofReal,
    min: extreme,
    max: extreme,
    rand: { params: [], result: "real", effects: changesOutside() },
    seed: { params: ["integer"], effects: changesOutside() },
  }),
  move,
  ...libraryRoutines("prospero/bits", {
    testBit: { params: ["bytes", "integer"], result: "boolean", effects: pure },
    setBit: changeOfBit,
    clearBit: changeOfBit,
    flipBit: changeOfBit,
  }),
};

export const libraryGrades: Record<string, Grade> = Object.fromEntries(
  Object.keys(prosperoLibrary)
    .filter((name) => name !== "openwrite")
    .map((name) => [`'${name}'`, "assumed"]),
);
