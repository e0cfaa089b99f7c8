/** The codes about the bytes of variables, and Prospero's own. */
import { type Explanations, program } from "./explanation.js";

const options = { dialect: "prospero" } as const;

export const bytes: Explanations = {
  W1080: {
    text: "A module ends with a period. One of Prospero's examples has a semicolon there, so this dialect accepts one.",
    example: "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend«;|.»",
    options,
  },
  E2801: {
    text: "Casts, untyped parameters and 'move' work on the bytes that a typed file would hold for a variable. A file has none. Name the parts that are data.",
    example: program(
      "var a, b: record count: integer; log: text end;",
      "a.count := 1;\nmove(«a|a.count», b.count, 4)",
    ),
    options,
  },
  E2802: {
    text: "A cast that is not between ordinal types keeps the bytes, so both types must have one size. If they had under the old compiler, correct the layout settings.",
    example: program("var n: integer; x: «real|shortreal»;", "x := 1;\nn := x::integer"),
    options,
  },
  E2803: {
    text: "A pointer is a reference without an address, so it cannot become a number. A cast to an array or record has no object of its own, so it cannot be a var argument, and only whole bytes of it can be assigned.",
    example: program("var p: ^integer; n: integer;", "new(p);\np^ := 1;\nn := «p::integer|p^»"),
    options,
  },
  E2804: {
    text: "An external routine that names its library is called as C would call it. Pascal's pointers have no addresses, so C can only be lent what one points to. Declare an address that C returns as a pointer to a record without fields.",
    example: program(
      "type stream = ^contents;\n  contents = record «position: integer |»end;\nfunction tmpfile: stream; external 'libc.so.6';",
    ),
    options,
  },
};
