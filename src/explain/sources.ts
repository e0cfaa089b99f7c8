/** E0xxx and E1xxx: files, syntax and directives. */
import { type Explanations, program, strictly } from "./explanation.js";

export const sources: Explanations = {
  E0001: {
    text: "A source may have up to 64 MB. Check that this is the file you meant, or split it into modules.",
  },
  E0002: {
    text: "The file holds bytes that no text has. Name the Pascal source, and not a program compiled from it.",
  },
  E0003: {
    text: "The encoding has a name that epc does not know. Use one such as utf-8, latin1 or cp437.",
  },
  E0004: {
    text: "Some bytes mean nothing in the encoding that was named or detected. Name the right one with --encoding.",
  },
  W0001: {
    text: "Part of the file is UTF-8 and part is not, so some characters may be misread. Save it in one encoding, or name one with --encoding.",
  },
  E1001: {
    text: "The text cannot be read as Pascal from here on. The cause is often just before the place shown: a missing ';', or one too many.",
    example: program(
      "var n: integer;",
      "read(n);\nif n > 0 then writeln('positive')«;|»\nelse writeln('not positive')",
    ),
  },
  E1002: {
    text: "A comment that starts with '{' or '(*' must end with '}' or '*)'.",
    example: program("", "writeln('hello') { a greeting«| }»"),
  },
  E1003: {
    text: "A string ends on the line where it starts. An apostrophe inside it is written twice.",
    example: program("", "writeln('it«'|''»s late')"),
  },
  E1004: {
    text: "This character is no part of Pascal, except in a string or a comment.",
    example: program("", "writeln(«\"hello\"|'hello'»)"),
  },
  E1005: {
    text: "A source must hold a program or a module. A file of declarations alone is included by another, and is not translated by itself.",
    example: `{ Nothing here yet. }
«|program example;»
«|begin»
«|end.»`,
  },
  E1006: {
    text: "This belongs to another Pascal, and the chosen dialect does not have it. The hint gives another way to write it.",
    example: program("var n: integer;", "n := 1;\n«raise fault at n|n := n + 1»"),
  },
  E1007: {
    text: "In 'base#digits' the base is from 2 to 36.",
    example: program("const mask = «1#1111|2#1111»;"),
  },
  E1008: {
    text: "Each digit of 'base#digits' is less than the base. Letters stand for 10 and above.",
    example: program("const mask = «8#19|16#19»;"),
  },
  E1009: {
    text: "'#' and a number stand for the char with that code, which is from 0 to 255.",
    example: program("const tab = «#900|#9»;"),
  },
  E1010: {
    text: "With --data-encoding a char is one byte of that code page, so a string can hold only the characters that it has.",
    example: program("", "writeln('5 «€|EUR»')"),
    options: { dataEncoding: "latin1" },
  },
  E1011: {
    text: "The chosen standard or dialect does not have this form. Write it another way, or choose one that has it.",
    example: program("const «size = 2 * 8|size = 16»;"),
    options: { std: "iso7185" },
  },
  E1012: {
    text: "Extended Pascal reserves more words than ISO 7185, and --std iso10206 refuses them as names.",
    example: program("var «value|amount»: integer;"),
    options: strictly,
  },
  E1013: {
    text: "Sources from punched cards have a number at the end of each line. Leave them in place and give --last-column, or remove them.",
    example: program("var n: integer;", "n := 1;\nwriteln(n)")
      .split("\n")
      .map((line, i) => `${line}«${" ".repeat(72 - line.length)}EXA000${i + 1}0|»`)
      .join("\n"),
  },
  E1014: {
    text: "Declarations or statements alone cannot be translated. They are translated as part of the program or module that includes them.",
    example: "«|program example;»\nconst size = 10;\n«|begin end.»",
  },
  E1015: {
    text: "Another dialect reads this file, or much more of it. Choose that one with --dialect, or with the key 'dialect' in epc.json.",
    example: program("«procedure p; far;|procedure p;» begin end;", "p"),
  },
  E1017: {
    text: "The file has a form that only VAX, OpenVMS or UCSD Pascal has. No dialect of epc reads those extensions, so they must be rewritten.",
    example: program("«segment |»procedure p; begin end;", "p"),
  },
  E1020: {
    text: "Statements, expressions, types and routines may nest 5,000 levels deep. Move the inner part to a routine, type or variable of its own.",
  },
  E1021: {
    text: "One chain of operators, selectors or 'else if' may have 25,000 links. Split it into several statements.",
  },
  E1022: {
    text: "The source nests so deeply that the parser has no stack left. Move the inner part to a routine, type or variable of its own.",
  },
  E1030: {
    text: "An include file is looked for beside the file that names it, and then in the folders given with -I.",
    example: program("{$I «limit|limits».inc}"),
    files: { "limits.inc": "const most = 100;" },
  },
  E1031: {
    text: "A file may not include itself, directly or through others, unless a condition ends that.",
    example: program("{$I limits.inc}"),
    files: { "limits.inc": "«{$I limits.inc}|»\nconst most = 100;" },
  },
  E1032: {
    text: "Each {$if}, {$ifdef} or {$ifndef} needs an {$endif}, and each {$else} or {$endif} needs one of those before it.",
    example: program("", "{$ifndef QUIET}\nwriteln('starting')\n«|{$endif}»"),
  },
  E1033: {
    text: "The condition of {$if} is decided before any Pascal is read, so it cannot use the program's own constants or routines.",
    example: program("", "{$if «verbose(2)|defined(VERBOSE)»}\nwriteln('starting')\n{$endif}"),
  },
  E1034: {
    text: "The source reached an {$error} directive, which its author put there. Usually a symbol must be defined, here or with -D.",
    example: program("«|{$define UNIX}»\n{$ifndef UNIX} {$error Choose a system} {$endif}"),
  },
  E1035: {
    text: "This directive needs a symbol or a file name.",
    example: program("{$define«| DEBUG»}"),
  },
  E1036: {
    text: "One source may include files 10,000 times. Look for include files that each include the next more than once.",
  },
  E1037: {
    text: "Include files may nest 64 levels deep. Include the inner files from an outer one instead.",
  },
  E1038: {
    text: "A macro that is defined with parameters must be given as many arguments, in parentheses.",
    example: program("#define TWICE(x) (2 * (x))", "writeln(TWICE(«1, |»2))"),
  },
  E1039: {
    text: "The macros of one source may give up to two million words and symbols. Declare a routine instead of a macro that uses others many times.",
  },
  W1001: {
    text: "epc does not act on this directive. Check whether the program's meaning depends on it, and then remove it.",
    example: program("«{$frobnicate on}|»"),
  },
  W1002: {
    text: "A file ends at the full stop after its last 'end'. Anything further is ignored, which can hide a misplaced 'end.'.",
    example: `program example(output);
begin
  writeln('one');
«end.|»
  writeln('two')
end.`,
  },
  W1003: {
    text: "In standard Pascal either '}' or '*)' ends any comment. This file parses only if each comment ends with its own kind, so it is read in that way.",
    example: program("«(* An old { nested } remark. *)|{ An old (nested) remark. }»"),
  },
  W1005: {
    text: "The file holds only declarations or statements. What its names mean depends on the file that includes it, so check that one.",
    example: "«|program example;»\nconst size = 10;\n«|begin end.»",
  },
  W1004: {
    text: "{$define} makes a symbol for conditions. It does not replace the name by a text.",
    example: program("«{$define most := 100}|const most = 100;»"),
  },
};
