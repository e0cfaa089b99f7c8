/** E25xx: programs and modules. */
import { type Explanations, strictly } from "./explanation.js";

export const modules: Explanations = {
  E2501: {
    text: "'import' names an interface, which is the name after 'export' and need not be that of the module or its file. Modules are looked for beside the importer, and in the folders given with -I.",
    example: `program example(output);
import «limit|limits»;
begin
end.`,
    files: {
      "limits.pas": "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend.",
    },
  },
  E2502: {
    text: "Two modules offer the same interface or module, and epc cannot tell which is meant. Rename one, move it away, or leave it out of a batch with --exclude.",
    example: `program example(output);
import limits;
begin
end.`,
    files: {
      "limits.pas": "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nend.",
      "old.pas": "module old;\nexport «limits|old» = (most);\nconst most = 50;\nend;\nend.",
    },
  },
  E2503: {
    text: "Module headings cannot import each other in a circle. Their blocks can, so move an import that only a block needs.",
    example: `module a;
export a = (x);
«import b;|»
const x = 1;
end;
«|import b;»
end.`,
    files: { "b.pas": "module b;\nexport b = (y);\nimport a;\nconst y = x + 1;\nend;\nend." },
  },
  E2504: {
    text: "A module that is written in two parts needs both: its 'interface' and its 'implementation'.",
    example: `module sounds interface;
export sounds = (beep);
procedure beep;
end.
«|module sounds implementation;»
«|procedure beep; begin end;»
«|end.»`,
  },
  E2505: {
    text: "The names of one interface differ, also after renaming.",
    example: `module limits;
export limits = (most, least => «most|fewest»);
const most = 100; least = 1;
end;
end.`,
  },
  E2506: {
    text: "An export range runs upwards through the values of one enumeration, under their own names.",
    example: `module colours;
export colours = (colour, «blue..red|red..blue»);
type colour = (red, green, blue);
end;
end.`,
  },
  E2507: {
    text: "A name in a program's heading, other than 'input' and 'output', is declared as a variable.",
    example: `program example(data);
«|var data: text;»
begin
end.`,
    options: strictly,
  },
  W2508: {
    text: "Only files are bound to the command line. This parameter gets no value.",
    example: `program example(«count|data»);
var count: integer; data: text;
begin
end.`,
  },
  E2509: {
    text: "A file holds one program, and any number of modules. Give each program a file of its own.",
    example: `program first;
begin
end.
«program second;|»
«begin|»
«end.|»`,
  },
  E2510: {
    text: "The module is in a file with a syntax error. Mend that, and this error goes too.",
    example: `program example(output);
import limits;
begin
end.`,
    files: {
      "limits.pas":
        "module limits;\nexport limits = (most);\nconst most = 100;\nend;\nprocedure p; «begin |»begin end;\nend.",
    },
  },
};
