/** E20xx: names. */
import { type Explanations, program, strictly } from "./explanation.js";

export const names: Explanations = {
  E2001: {
    text: "Every name is declared before it is used, or imported. If your old compiler had this name built in, choose its dialect with --dialect, or declare the name in a file given with --prelude.",
    example: program("var total: integer;", "«totl|total» := 0"),
  },
  E2002: {
    text: "The name is declared, but as another kind of thing than this place needs: a constant where a type is needed, say.",
    example: program("const size = 10;\nvar index: «size|1..size»;"),
  },
  E2003: {
    text: "A name is defined once in a block, record or parameter list. Letter case does not tell names apart.",
    example: program("var count, «Count|total»: integer;"),
  },
  E2004: {
    text: "A name has one meaning throughout its block, so the block cannot use an outer meaning and then define its own.",
    example: program(
      "const size = 10;\nprocedure p;\nconst twice = 2 * size; «size|small» = 5;\nbegin end;",
    ),
    options: strictly,
  },
  E2005: {
    text: "A block cannot define a name that it imports. Rename one of them, or import less with 'only'.",
    example: `program example(output);
import limits;
const «most|mine» = 5;
begin
end.`,
    files: {
      "limits.pas": "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend.",
    },
    options: strictly,
  },
  E2006: {
    text: "Two imports give this name different meanings. Import one of them 'qualified', or rename it with '=>'.",
    example: `program example(output);
import limits; sizes«| qualified»;
begin
  writeln(most)
end.`,
    files: {
      "limits.pas": "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend.",
      "sizes.pas": "module sizes;\nexport sizes = (most);\nconst most = 8;\nend;\nend.",
    },
  },
  E2007: {
    text: "An importer sees only the names in an interface's export list.",
    example: `program example(output);
import limits only («least|most»);
begin
end.`,
    files: {
      "limits.pas": "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend.",
    },
  },
  E2008: {
    text: "The standard gives a program 'input' and 'output' only if its heading names them, or it imports StandardInput and StandardOutput.",
    example: `program example«|(output)»;
begin
  writeln('hello')
end.`,
    options: strictly,
  },
  E2009: {
    text: "The chosen standard or dialect does not have this name or usage. Write it another way, or choose one that has it.",
    example: program("var n: integer;", "n := 0;\n«inc(n)|n := n + 1»"),
    options: strictly,
  },
  E2010: {
    text: "Other compilers predefine this name, for something that the chosen dialect does not have.",
    example: program("var letter: «widechar|char»;"),
  },
  E2015: {
    text: "Several names that are not declared here are predefined in another dialect. Choose it with --dialect, or declare them yourself.",
    example: program("", "writeln(«pos('b', copy('abc', 1, 2))|index(substr('abc', 1, 2), 'b')»)"),
  },
  E2011: {
    text: "A name must be declared above its first use. Routines that call each other need a 'forward' heading.",
    example: program(
      "«|procedure second; forward;»\nprocedure first; begin second end;\nprocedure second; begin first end;",
    ),
  },
};
