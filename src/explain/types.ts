/** E21xx: types and constants. */
import { type Explanations, program, strictly } from "./explanation.js";

export const types: Explanations = {
  E2101: {
    text: "Indices, members of sets, tags and subranges need a type whose values can be counted: integer, char, Boolean, an enumeration or a subrange.",
    example: program("var marks: set of «real|0..100»;"),
  },
  E2102: {
    text: "A range runs upwards.",
    example: program("type countdown = «10..1|1..10»;"),
  },
  E2103: {
    text: "This value must be known before the program runs, so it cannot depend on a variable.",
    example: program("«var limit: integer;|const limit = 10;»\nconst twice = 2 * limit;"),
  },
  E2104: {
    text: "A constant is worked out as the program is translated. This one has no value, or does not fit its type.",
    example: program("var month: 1..12 value «0|1»;"),
  },
  W2105: {
    text: "This operation fails whenever it is reached. It is only a warning, since it may never be.",
    example: program("var a: array [1..10] of real;", "a[«0|1»] := 1.5"),
  },
  E2106: {
    text: "The number is beyond the range of its type. A whole number that is too large can be written as a real.",
    example: program("const stars = «100000000000|1e11»;"),
  },
  E2107: {
    text: "A file cannot be copied, nor stored in another file. Pass it as a 'var' parameter.",
    example: program("procedure greet(«|var »f: text);\nbegin writeln(f, 'hello') end;"),
  },
  E2108: {
    text: "A schema is a family of types. A variable needs one of them, chosen by its discriminants.",
    example: program("type vector(n: integer) = array [1..n] of real;\nvar v: vector«|(3)»;"),
  },
  E2109: {
    text: "A schema takes one value for each of its discriminants.",
    example: program(
      "type matrix(m, n: integer) = array [1..m, 1..n] of real;\nvar a: matrix(3«|, 3»);",
    ),
  },
  E2110: {
    text: "A value may select only one branch of a case, one variant, or one component of an array value.",
    example: program(
      "var n: integer;",
      "read(n);\ncase n of\n  1..5: writeln('few');\n  «5|6»..9: writeln('many')\nend",
    ),
  },
  E2111: {
    text: "An array value gives every component, and the standard wants a variant for every value of a tag. 'otherwise' covers the rest.",
    example: program("var a: array [1..3] of integer value [1: 10«|; otherwise 0»];"),
  },
  E2112: {
    text: "The indices of an array value, and the constants of variants, lie within their type.",
    example: program("var a: array [1..3] of integer value [«0|1»..3: 0];"),
  },
  E2113: {
    text: "An array value pairs indices with values, a record value pairs fields with values, and a set value lists members.",
    example: program("var vowels: set of char value ['a'«:|,» 'e'];"),
  },
  E2114: {
    text: "A record value gives every field.",
    example: program("type point = record x, y: real end;\nconst origin = point[x: 0«|; y: 0»];"),
  },
  E2115: {
    text: "A record value gives each field once, and only the fields of the variant that its tag selects.",
    example: program(
      "type point = record x, y: real end;\nconst origin = point[x: 0; y: 0«; x: 1|»];",
    ),
  },
  E2116: {
    text: "A list in parentheses gives one value for each component.",
    example: program("const primes: array [1..3] of integer = (2, 3«|, 5»);"),
  },
  E2117: {
    text: "The standard cannot protect what a pointer leads to, or a file's contents, so it does not allow them to be 'protected'.",
    example: program(
      "type link = ^integer;\nprocedure show(«protected |»p: link);\nbegin writeln(p^) end;",
    ),
    options: strictly,
  },
  W2130: {
    text: "The source is in a code page, but the program's data is read as UTF-8, so this char would not equal the same byte in a file. If the data is in the same code page, name it with --data-encoding.",
  },
};
