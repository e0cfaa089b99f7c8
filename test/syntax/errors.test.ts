import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, problems, program, shape, textOf } from "./support.js";

const lines = (...texts) => texts.join("\n");
const inBody = (...statements) => lines("program p;", "begin", ...statements, "end.");

describe("one mistake gives one message", () => {
  test.each([
    [inBody("a := 1", "", "b := 2"), "3:7 E1001 expected ';' after '1'"],
    [inBody("a = 1;", "b := 2"), "3:3 E1001 expected ':=', found '='"],
    [inBody("if a b := 1;", "c"), "3:6 E1001 expected 'then', found 'b'"],
    [inBody("if a then b;", "else c"), "4:1 E1001 this 'else' belongs to no 'if'"],
    [inBody("a := (1 + 2;", "b"), "3:12 E1001 expected ')', found ';'"],
    [inBody("a := 1 + * 2;", "b"), "3:10 E1001 expected an expression, found '*'"],
    [inBody("whlie a < 1 do b;", "c"), "3:1 E1001 expected 'while', found 'whlie'"],
    [inBody("writeln('abc);", "b := 1"), "3:9 E1003 this string is not closed on its line"],
    [inBody("a := 1; { note", "b := 2"), "3:9 E1002 this comment is never closed"],
    [inBody("a := 1; (* note", "b := 2"), "3:9 E1002 this comment is never closed"],
    [
      inBody("{ note", "if a then begin { other }", "b end;", "c"),
      "3:1 E1002 this comment is never closed",
    ],
    [inBody('a := "x";', "b"), `3:6 E1004 '"' cannot stand outside a string or comment`],
    [
      inBody("a :=\u00ad1;", "b"),
      "3:5 E1004 the character U+00AD cannot stand outside a string or comment",
    ],
    [
      lines("program p;", "const c = 1;", "x: t;", "begin end."),
      "3:1 E1001 expected 'var' before 'x'",
    ],
    [lines("program p;", "var a, set: t;", "begin end."), "2:8 E1001 expected a name, found 'set'"],
    [lines("program p;", "var a: ;", "begin end."), "2:8 E1001 expected a type, found ';'"],
    ["program p; begin end", "1:21 E1001 expected '.', found the end of the file"],
    ["Dear reader, hello.", "1:1 E1001 expected 'program' or 'module', found 'Dear'"],
    [" { nothing } ", "1:1 E1005 the file holds no program or module"],
  ])("%j", (text, expected) => {
    expect(problems(text)).toEqual([expected]);
  });

  test("a missing 'end' points back at the 'begin' that indentation suggests", () => {
    const { diagnostics } = parse(
      lines(
        "program p;",
        "procedure q;",
        "begin",
        "  if a then begin",
        "    b",
        "end;",
        "procedure r; begin end;",
        "begin end.",
      ),
    );
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "expected 'end', found 'procedure'",
    ]);
    const { file, start } = diagnostics[0].related[0].span;
    expect(file.locate(start)).toMatchObject({ line: 4, column: 13 });
  });
});

describe("recovery", () => {
  const text = lines(
    "program p;",
    "var a, b integer;",
    "  c: t;",
    "procedure q(x: );",
    "begin end;",
    "begin",
    "  a := 1 +;",
    "  b := 2",
    "  c := ) 3 3;",
    "  d := 4",
    "end.",
  );

  test("reports each independent error", () => {
    expect(problems(text).map((problem) => problem.split(":")[0])).toEqual([
      "2",
      "4",
      "7",
      "8",
      "9",
    ]);
  });

  test("keeps what is sound, and the names of what is not", () => {
    const { block } = parse(text);
    const [broken, sound] = block.parts[0].declarations;
    expect(broken.names.map(({ key }) => key)).toEqual(expect.arrayContaining(["a", "b"]));
    expect(shape(sound)).toBe("variable([c] namedType(t))");
    expect(shape(block.parts[1])).toBe("error([q])");
    expect(block.body.statements.map(shape)).toEqual([
      "error()",
      "assignment(b 2)",
      "error()",
      "assignment(d 4)",
    ]);
    const last = block.body.statements[3];
    expect([textOf(last), last.file.locate(last.start)]).toMatchObject([
      "d := 4",
      { line: 10, column: 3 },
    ]);
  });

  test("passes over a repair that helps for a few tokens only", () => {
    const heading = "function f(x: t; y): t;";
    const found = problems(
      lines("program p;", heading, "begin f := x end;", "begin", "a := ;", "b", "end."),
    );
    expect(found.map((problem) => problem.split(":")[0])).toEqual(["2", "5"]);
  });

  test("keeps a module whose export list is faulty", () => {
    const { components, errorSpans } = parse(
      "module m; export i = (a b); const a = 1; b = 2; end; end.",
    );
    expect(errorSpans.map(textOf)).toEqual(["b"]);
    expect(components[0].heading.exports[0].items.map(textOf)).toEqual(["a", "b"]);
  });

  test("finds errors that lie far apart", () => {
    const routines = Array.from(
      { length: 600 },
      (_, i) => `procedure q${i}; begin a := ${i % 200 === 199 ? "" : i}; b end;`,
    );
    const found = problems(lines("program p;", ...routines, "begin end."));
    expect(found.map((problem) => problem.split(":")[0])).toEqual(["201", "401", "601"]);
  });

  test("never throws, and refuses a file only with an error", () => {
    const tokens =
      "program p ; const c = 1 ; type r = record a : t ; case b of 1 : ( ) end ; var v : array [ 1 .. 2 ] of r ; function f ( x : t ) : t ; begin f := x end ; begin if v [ 1 ] . a < f ( 'x' ) then repeat q until z else case c of 1 : w end end .".split(
        " ",
      );
    const index = fc.nat(tokens.length - 1);
    const edit = fc.tuple(index, fc.constantFrom("", "'", "{", "\n", ...tokens));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const changed = edits.reduce((all, [at, token]) => all.with(at, token), tokens);
        const { components, diagnostics } = parse(changed.join(" "));
        return components.length > 0 || diagnostics.some(({ severity }) => severity === "error");
      }),
      { seed: 10206, numRuns: 80 },
    );
  });
});

describe("what is out of scope is named once, or else the dialect that has it", () => {
  test.each([
    ["units", "unit u; interface uses crt; implementation end."],
    ["units", "program p; uses crt, dos; begin end."],
    ["objects", program("type t = object x: integer; procedure m; end;")],
    ["objects", program("type t = class(TObject) private x: integer; end;")],
    ["exceptions", program("", "try a := 1; except b end")],
    ["exceptions", program("", "raise e.create('x')")],
    ["assembler", program("", "asm mov ax, 1 end")],
    ["absolute", program("var a: t absolute b; c: t absolute d;")],
    ["address", program("", "p := @x; q := @y + 1")],
    ["open and dynamic arrays", program("procedure q(a: array of t); begin end;")],
    ["procedural types", program("type t = procedure (a: t);")],
    ["untyped files", program("var f: file;")],
    ["modifiers", program("procedure q; interrupt; begin end;")],
    ["C-style", program("", "a += 1; b")],
  ])("%s", (feature, text) => {
    expect(problems(text)).toEqual([
      expect.stringMatching(`E1006 .*${feature}.* not supported|E1015 .*looks like`),
    ]);
  });
});
