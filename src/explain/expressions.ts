/** E22xx: expressions and variables. */
import { type Explanations, program } from "./explanation.js";

export const expressions: Explanations = {
  E2201: {
    text: "A value must suit the type of the place that it goes to. An integer becomes a real by itself; other conversions are written out.",
    example: program("var half: integer;", "half := 7 «/|div» 2"),
  },
  E2202: {
    text: "This place needs a value of a certain class, such as a Boolean, an ordinal or a file.",
    example: program("var n: integer;", "read(n);\nif n«| <> 0» then writeln('not zero')"),
  },
  E2203: {
    text: "The operator is not defined for these types.",
    example: program("var c: char;", "c := 'a';\nc := «c + 1|succ(c)»"),
  },
  E2204: {
    text: "The record has no field of this name, or the schema no such discriminant.",
    example: program("var p: record x, y: real end;", "p.«z|y» := 0"),
  },
  E2205: {
    text: "Only a variable can be assigned, read into, or passed as a 'var' argument.",
    example: program("«const total = 0;|var total: integer;»", "total := 1"),
  },
  E2206: {
    text: "A protected or 'const' parameter, and a variable that is exported as protected, can only be read.",
    example: program("procedure clear(«protected |»var n: integer);\nbegin n := 0 end;"),
  },
  E2207: {
    text: "A restricted type hides its structure. Its values can only be passed to routines, which may take them as the underlying type.",
    example: program(
      "type secret = record n: integer end;\n  handle = restricted secret;\nvar h: handle;\nfunction number(s: secret): integer;\nbegin number := s.n end;",
      "writeln(«h.n|number(h)»)",
    ),
  },
  E2208: {
    text: "A range in brackets selects part of a string. Other arrays are taken one component at a time.",
    example: program("var s: «array [1..5] of integer|string(5)»;", "writeln(s[1..2])"),
  },
  W2209: {
    text: "A sign at the start of an expression applies after 'mod', but one that follows an operator applies before it. The results differ, so say which is meant.",
    example: program("", "writeln(1 + «-7|(-7)» mod 3)"),
  },
};
