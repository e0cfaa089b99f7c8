/** Prospero Extended Pascal. Its manual cannot be had, so `grades` says how sure each meaning is. */
import type { DialectDefinition } from "../../language/definition.js";
import { builtParser } from "../built-parser.js";
import { prosperoClasses } from "./classes.js";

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
  features: ["strings in variants that share storage"],
};
