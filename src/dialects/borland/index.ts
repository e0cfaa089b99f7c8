/** Borland's forms: a layer that Turbo Pascal and GNU Pascal both extend. */
import type { DialectDefinition } from "../../language/definition.js";
import { builtParser } from "../built-parser.js";
import { common } from "../common/index.js";
import { borlandBuilders, borlandForms } from "./builders.js";

export const borland: DialectDefinition = {
  title: "Borland Pascal",
  parent: common,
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
  features: ["strings in variants that share storage"],
  library: {},
  modules: {},
};
