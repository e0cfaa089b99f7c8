import { libraryRoutines, sizedIntegers } from "../../check/required/predefined.js";
import type { DialectDefinition } from "../../language/definition.js";
import { changesOutside, pure } from "../../language/effects.js";
import { callOf } from "../../syntax/build/expressions.js";
import { builtParser } from "../built-parser.js";
import { common } from "../common/index.js";
import { commonLexicalRules } from "../iso/lexical-rules.js";

const { larger, nextticket } = libraryRoutines("toy/numbers", {
  larger: { params: ["integer", "integer"], result: "integer", effects: pure },
  nextTicket: { params: [], result: "integer", effects: changesOutside() },
});

export const toy: DialectDefinition = {
  title: "Toy Pascal",
  advice: "Use --dialect toy.",
  parent: common,
  parser: builtParser("toy"),
  lexical: { comments: [...commonLexicalRules.comments, { opener: "--", closers: [] }] },
  builders: { operators: { MAX: callOf("operator max") }, meaningless: { PLEASE: true } },
  forms: { MAX: "operator 'max'" },
  without: ["operator 'rem'"],
  defaults: { widths: { integer: 3 } },
  grades: { "'nextticket'": "assumed" },
  library: { "operator max": larger, nextticket, ...sizedIntegers(2, true, ["shortint"]) },
  modules: {
    screen: {
      module: "toy/screen",
      heading: `module Screen external; export Screen = all;
        type Cursor = record x, y: integer end;
        procedure Advance(var at: Cursor; var moves: integer);
        end.`,
    },
  },
};
