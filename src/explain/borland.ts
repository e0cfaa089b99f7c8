/** The codes of Borland's forms. */
import { type Explanations, program } from "./explanation.js";

const options = { dialect: "turbo" } as const;

export const borland: Explanations = {
  W2471: {
    text: "Turbo Pascal's Hi, Lo and Swap always work on the two bytes of a word. Free Pascal's work on the halves of whatever they are given, and epc's do too. A cast to Word gives one result under all three.",
    example: program("var n: longint;", "n := 70000;\nwriteln(hi(«n|word(n)»))"),
    options,
  },
};
