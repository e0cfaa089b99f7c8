/** The codes of Borland's forms. */
import { type Explanations, program } from "./explanation.js";

const options = { dialect: "turbo" } as const;

export const borland: Explanations = {
  W2471: {
    text: "Turbo Pascal's Hi, Lo and Swap always work on the two bytes of a word. Free Pascal's work on the halves of whatever they are given, and epc's do too. A cast to Word gives one result under all three.",
    example: program("var n: longint;", "n := 70000;\nwriteln(hi(«n|word(n)»))"),
    options,
  },
  E2472: {
    text: "A pointer becomes a reference to a TypeScript value, which has no bytes to be read as another type. A cast may change only the name of the type, the length of an array or the capacity of a string.",
    example: program(
      "type PByte = ^byte; PWord = ^word;\nvar n: word;",
      "n := 258;\nwriteln(«PByte(@n)^|lo(PWord(@n)^)»)",
    ),
    options,
  },
};
