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
    text: "A pointer becomes a reference to a TypeScript value of one type. A cast that is kept may change only the name of the type, the length of an array or the capacity of a string. Any other must be followed by '^' at once, and then reaches the bytes of the variable.",
    example: program(
      "type PByte = ^byte;\nvar n: word; p: PByte;",
      "n := 258;\n«p := PByte(@n);|»\nwriteln(«p^|PByte(@n)^»)",
    ),
    options,
  },
};
