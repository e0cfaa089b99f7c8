/** E23xx: routines. */
import { type Explanations, program, strictly } from "./explanation.js";

export const routines: Explanations = {
  E2301: {
    text: "A call gives one argument for each parameter.",
    example: program(
      "procedure line(c: char; n: integer);\nbegin writeln(c:n) end;",
      "line('-'«|, 20»)",
    ),
  },
  E2302: {
    text: "A 'var' argument has exactly the parameter's type, since the routine may store any value of that type in it.",
    example: program(
      "var digit: «0..9|integer»;\nprocedure grow(var n: integer);\nbegin n := n + 100 end;",
      "grow(digit)",
    ),
  },
  E2303: {
    text: "A 'var' argument is a variable that stands by itself: not a tag, a substring, or part of a packed variable.",
    example: program(
      "var a: «packed |»array [1..3] of integer;\nprocedure clear(var n: integer);\nbegin n := 0 end;",
      "clear(a[1])",
    ),
    options: strictly,
  },
  E2304: {
    text: "An array given for a conformant array has the same component type and packing, and indices within the parameter's index type.",
    example: program(
      "var a: array [1..3] of «integer|real»;\nprocedure show(v: array [low..high: integer] of real);\nbegin writeln(v[low]) end;",
      "show(a)",
    ),
  },
  E2305: {
    text: "A routine given as an argument has the same parameters and result as the parameter. A repeated heading is the same as the first.",
    example: program(
      "function half(x: «integer|real»): real;\nbegin half := x / 2 end;\nprocedure plot(function f(x: real): real);\nbegin writeln(f(1)) end;",
      "plot(half)",
    ),
  },
  E2306: {
    text: "A field width belongs in a call that writes text, and a number of digits only with a real.",
    example: program("var n: integer;", "n := 5;\nwriteln(n:8«:2|»)"),
  },
  E2307: {
    text: "A heading that is 'forward', or in a module's heading, gets its block further down. A routine written in TypeScript is 'external'.",
    example: program("procedure beep; forward;\n«|procedure beep; begin write(chr(7)) end;»"),
  },
  E2308: {
    text: "A function's first heading gives the type of its result.",
    example: program("function answer«|: integer»;\nbegin «|answer := 42 »end;"),
  },
  E2309: {
    text: "A function gives its result by assigning to its own name, or to its result variable.",
    example: program("function twice(n: integer): integer;\nbegin «n|twice» := 2 * n end;"),
    options: strictly,
  },
  W2310: {
    text: "A function gives its result by assigning to its own name, or to its result variable. This one never does, so its result is undefined.",
    example: program("function twice(n: integer): integer;\nbegin «n|twice» := 2 * n end;"),
  },
  E2311: {
    text: "In standard Pascal the block of a forward routine comes with its name alone.",
    example: program(
      "procedure show(n: integer); forward;\nprocedure show«(n: integer)|»;\nbegin writeln(n) end;",
    ),
    options: strictly,
  },
  E2312: {
    text: "The standard binds a file to a name only if it is declared 'bindable'.",
    example: program("var f: «|bindable »text;", "unbind(f)"),
    options: strictly,
  },
  E2313: {
    text: "The further arguments of 'new' and 'dispose' are the tag values of nested variants, one for each level.",
    example: program(
      "type shape = record\n  case round: Boolean of\n    true: (radius: real);\n    false: (side: real)\nend;\nvar p: ^shape;",
      "new(p, true«, false|»)",
    ),
  },
  E2314: {
    text: "In standard Pascal only routines may stand between a forward heading and its block.",
    example: program(
      "«|const width = 8;»\nprocedure show; forward;\n«const width = 8;|»\nprocedure show; begin writeln(width) end;",
    ),
    options: strictly,
  },
  W2315: {
    text: "epc can bind only files to things outside the program, so this call does nothing.",
    example: program("var port: bindable «integer|file of integer»;", "unbind(port)"),
  },
};
