/** The names that Berkeley Pascal and its descendants on Unix predefine. */
import { MAXINT } from "../../check/model/queries.js";
import { constant, libraryRoutines, typeNames } from "../../check/required/predefined.js";
import { charType, integerRange, integerType, plainUse } from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";
import { changesOutside, pure } from "../../language/effects.js";

const index = integerRange(1, 10);

export const berkeleyNames: Library = {
  ...constant("tab", charType, 9),
  ...constant("bell", charType, 7),
  ...constant("minint", integerType, -MAXINT - 1),
  ...typeNames(
    { kind: "array", name: "alfa", packed: true, index, component: plainUse(charType) },
    "alfa",
  ),
  ...libraryRoutines("common/berkeley", {
    argc: { params: [], result: "integer", effects: pure },
    seed: { params: ["integer"], result: "integer", effects: changesOutside() },
    // Two readings of a clock must not be taken for one.
    clock: { params: [], result: "integer", effects: changesOutside() },
    wallclock: { params: [], result: "integer", effects: changesOutside() },
  }),
};
