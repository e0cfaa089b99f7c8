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
    text: "A pointer becomes a reference to a TypeScript value of one type. As a pointer to another type it can only show the bytes of its variable. Files and objects have none, and no record with variants can show them unless the cast is followed by '^' at once.",
    example: program(
      "type PCell = ^Cell;\nCell = record case tag: byte of 1: (low: byte) end;\nvar n: word; p: PCell;",
      "n := 513;\n«p := PCell(@n);|»\nwriteln(«p^|PCell(@n)^».low)",
    ),
    options,
  },
};
