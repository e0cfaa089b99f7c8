/** E24xx: statements. */
import { type Explanations, program } from "./explanation.js";

export const statements: Explanations = {
  E2401: {
    text: "A label is listed in the 'label' part of the block whose statement it marks.",
    example: program("«|label 99;»", "goto 99;\n99: writeln('done')"),
  },
  E2402: {
    text: "A label marks one statement.",
    example: program("label 1«|, 2»;", "1: writeln('first');\n«1|2»: writeln('second')"),
  },
  E2403: {
    text: "A declared label marks a statement of its block.",
    example: program("label 99;", "goto 99;\n«|99: »writeln('done')"),
  },
  E2404: {
    text: "A 'goto' can leave a loop, an 'if' or a 'begin', but cannot enter one. Borland's dialects let it enter all but a 'for' or 'with' statement, or a loop with a 'break' or 'continue'.",
    example: program(
      "label 1;\nvar n: integer;",
      "n := 0;\ngoto 1;\n«|1: »repeat\n  «1: |»n := n + 1\nuntil n = 3",
    ),
  },
  E2405: {
    text: "A 'for' loop counts with a whole variable of an ordinal type. The standard also wants it declared in the loop's own block.",
    example: program("var x: «real|integer»;", "for x := 1 to 3 do writeln(x)"),
  },
  E2406: {
    text: "Only the loop may change its variable. For other steps use 'while', or compute from the variable.",
    example: program(
      "var i: integer;",
      "for i := 1 to 5 do begin\n  «i := 2 * i;|»\n  writeln(«i|2 * i»)\nend",
    ),
  },
  E2407: {
    text: "'break' and 'continue' stand in a loop of the same routine, and only a function returns a value.",
    example: program(
      "procedure check(n: integer);\nbegin\n  if n < 0 then «break|exit»;\n  writeln(n)\nend;",
    ),
  },
  E2470: {
    text: "Machine code, addresses and ports mean nothing in TypeScript. Write this part in Pascal, or declare an 'external' routine and write it in TypeScript.",
    example: program("var n: integer;", "n := 1;\n«asm inc n end|n := n + 1»"),
    options: { dialect: "turbo" },
  },
  W2408: {
    text: "Some compilers leave the loop at 'exit', and others the routine. epc leaves the routine; write 'break' if the loop was meant.",
    example: program("", "while true do\n  if eof then «exit|break» else readln"),
  },
};
