/** The number, set and file routines of the System unit. */
import { constant, coreRoutines, libraryRoutines } from "../../check/required/predefined.js";
import { integerType } from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";
import { changesArguments, changesOutside, pure, readsOutside } from "../../language/effects.js";
import type { RoutineRow } from "../../language/routines.js";
import { extendedRoutines } from "../iso/extended-routines.js";
import { limit } from "./limits.js";
import { intrinsics } from "./nodes.js";

/** For rows that say themselves how they are translated. */
function routinesOf(rows: Record<string, RoutineRow>): Library {
  return Object.fromEntries(
    Object.entries(rows).map(([spelling, row]) => [
      spelling,
      { kind: "required", name: "library", spelling, row },
    ]),
  );
}

const fileFact = { params: ["binaryFile"], result: "integer", effects: readsOutside } as const;
const textFact = {
  params: ["text"],
  defaultFile: "input",
  result: "boolean",
  effects: changesOutside(0),
} as const;

const heapSize = { params: [], result: "integer", effects: pure } as const;

/** It runs the program's exit procedures. */
export const ending = {
  params: [],
  optional: ["integer"],
  effects: { changedArguments: [], outside: "unknown" },
} as const;

export const systemRoutines: Library = {
  ...constant("maxlongint", integerType, 2147483647),
  ...intrinsics({ low: { asFunction: limit("low") }, high: { asFunction: limit("high") } }),
  ...coreRoutines({
    include: { params: ["set", "member"], effects: changesArguments(0) },
    exclude: { params: ["set", "member"], effects: changesArguments(0) },
  }),
  ...libraryRoutines("borland/numbers", {
    pi: { params: [], result: "real", effects: pure, fold: () => Math.PI },
    int: { params: ["real"], result: "real", effects: pure, fold: Math.trunc },
    frac: { params: ["real"], result: "real", effects: pure, fold: (x) => x % 1 },
  }),

  ...libraryRoutines("borland/heap", { memAvail: heapSize, maxAvail: heapSize }),
  ...libraryRoutines("borland/system", { runError: ending }),

  append: { ...extendedRoutines.extend!, ...{ spelling: "append" } },
  ...routinesOf({
    seek: { params: ["binaryFile", "integer"], method: "seek", effects: changesOutside(0) },
    truncate: { params: ["binaryFile"], method: "truncate", effects: changesOutside(0) },
    filepos: { ...fileFact, method: "filePos", unchecked: "tryFilePos" },
    filesize: { ...fileFact, method: "fileSize", unchecked: "tryFileSize" },
  }),
  ...libraryRoutines("borland/files", {
    seekEof: { ...textFact, unchecked: "trySeekEof" },
    seekEoln: { ...textFact, unchecked: "trySeekEoln" },
    erase: { params: ["file"], effects: changesOutside(0) },
    rename: { params: ["file", "string"], effects: changesOutside(0) },
    chDir: { params: ["string"], effects: changesOutside() },
    mkDir: { params: ["string"], effects: changesOutside() },
    rmDir: { params: ["string"], effects: changesOutside() },
  }),
  ...routinesOf({
    getdir: {
      params: ["integer", "variableString"],
      module: "borland/files",
      assigns: ["currentDir"],
      effects: changesOutside(1),
    },
  }),
};
