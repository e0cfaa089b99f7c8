/** The routines that work on the bytes of variables. Several dialects have some of them. */
import { coreRoutines } from "../check/required/predefined.js";
import { changesArguments, changesOutside } from "../language/effects.js";

export const { move, fillchar, blockread, blockwrite } = coreRoutines({
  move: { params: ["bytes", "bytes", "integer"], effects: changesArguments(1) },
  fillchar: { params: ["bytes", "integer", "ordinal"], effects: changesArguments(0) },
  blockread: {
    params: ["untypedFile", "bytes", "integer"],
    optional: ["integer"],
    effects: changesOutside(0, 1, 3),
  },
  blockwrite: {
    params: ["untypedFile", "bytes", "integer"],
    optional: ["integer"],
    effects: changesOutside(0, 3),
  },
});
