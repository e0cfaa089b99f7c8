/** The routines that most compilers add to the standard ones. */
import { coreRoutines } from "../../check/required/predefined.js";
import { changesArguments, changesOutside, pure } from "../../language/effects.js";

export const commonRoutines = coreRoutines({
  inc: { params: ["ordinal"], optional: ["integer"], effects: changesArguments(0) },
  dec: { params: ["ordinal"], optional: ["integer"], effects: changesArguments(0) },
  insert: { params: ["string", "variableString", "integer"], effects: changesArguments(1) },
  delete: { params: ["variableString", "integer", "integer"], effects: changesArguments(0) },
  setlength: { params: ["variableString", "integer"], effects: changesArguments(0) },
  assert: {
    params: ["boolean"],
    optional: ["string"],
    runtime: "assert",
    effects: changesOutside(),
  },
  close: { params: ["file"], method: "close", effects: changesOutside(0) },
  assign: { params: ["file", "string"], method: "assign", effects: changesOutside(0) },
  flush: { params: ["file"], defaultFile: "output", method: "flush", effects: changesOutside() },
  ioresult: {
    params: [],
    result: "integer",
    mayDropResult: true,
    runtime: "ioresult",
    effects: changesOutside(),
  },
  paramcount: { params: [], result: "integer", runtime: "paramCount", effects: pure },
  paramstr: { params: ["integer"], result: "string", runtime: "paramStr", effects: pure },
});
