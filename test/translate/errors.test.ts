import { describe, expect, test } from "vitest";
import { program, runPascal, translated } from "../support/pascal.js";

/** Each program writes a line, then commits its error on line 4. */
async function failure(declarations, statements, options) {
  const source = program(
    `${declarations.replaceAll("\n", " ")}\nbegin writeln('before');\n${statements}\nend`,
  );
  const { stdout, stderr, exitCode } = await runPascal(source, options);
  expect({ stdout, exitCode }).toEqual({ stdout: "before\n", exitCode: 3 });
  return stderr;
}

const link = "type link = ^node; node = record n: integer end; var p, q: link;";
const shape =
  "type shape = record case round: Boolean of true: (r: integer); false: (w: integer) end; var s: shape; p: ^shape;";
const row = "type row(n: integer) = array [1..n] of integer; var p, q: ^row;";

const always = [
  ["nil", link, "p := nil; p^.n := 1", "nil pointer"],
  [
    "nil, passed on",
    `${link} procedure use(var n: node); begin end;`,
    "p := nil; use(p^)",
    "nil pointer",
  ],
  ["nil, in with", link, "p := nil; with p^ do", "nil pointer"],
  ["dispose of nil", link, "p := nil; dispose(p)", "nil pointer"],
  ["a missing case", "var c: char;", "c := 'x'; case c of 'a': end", "no label for 'x'"],
  ["div by zero", "var n: integer;", "n := 0; n := 1 div n", "division by zero"],
  ["real division by zero", "var x: real;", "x := 0; x := 1 / x", "division by zero"],
  ["mod by a negative number", "var n: integer;", "n := -2; n := 1 mod n", "negative: -2"],
  [
    "a wide character as an index",
    "var a: array [char] of integer; c: char;",
    "c := '€'; a[c] := 1",
    "beyond maxchar",
  ],
  ["a substring outside its string", "var s: string(9);", "s := 'ab'; s := s[2..3]", "2..3"],
  ["a failed assertion", "var n: integer;", "n := 1; assert(n = 2)", "assertion failed"],
];

const checked = [
  [
    "a member of a typed set",
    "type s = set of 1..3; var x: s; n: integer;",
    "n := 5; x := s[n]",
    "5 is outside 1..3",
  ],
  ["a range", "var m: 1..12; n: integer;", "n := 13; m := n", "13 is outside 1..12"],
  ["a char range", "var d: '0'..'9'; c: char;", "c := 'x'; d := c", "'x' is outside '0'..'9'"],
  [
    "an index",
    "var a: array [1..3] of integer; i: integer;",
    "i := 4; a[i] := 0",
    "index 4 is outside 1..3",
  ],
  [
    "a string index",
    "var s: string(9); c: char;",
    "s := 'ab'; c := s[3]",
    "index 3 is outside 1..2",
  ],
  ["overflow", "var n: integer;", "n := maxint; n := n + 1 - 1", "overflow: 2147483648"],
  [
    "overflow in a later member of a set",
    "var n: integer;",
    "n := 1; if n in [1, maxint + 1] then",
    "overflow: 2147483648",
  ],
  ["real overflow", "var x: real;", "x := maxreal; x := x * 2", "real overflow"],
  ["succ of the last value", "var b: Boolean;", "b := true; b := succ(b)", "2 is outside 0..1"],
  ["sqrt of a negative number", "var x: real;", "x := -4; x := sqrt(x)", "negative number: -4"],
  [
    "a set member",
    "var s: set of 1..5; n: integer;",
    "n := 6; s := [n]",
    "member 6 is outside 1..5",
  ],
  [
    "the end of a for statement",
    "var i: 1..5; n: integer;",
    "n := 6; for i := 1 to n do",
    "6 is outside 1..5",
  ],
  ["an undefined variable", "var a, b: integer;", "a := b", "b is used but has no value"],
  ["an undefined element", "var a: array [1..2] of real; x: real;", "x := a[2]", "a[2] is used"],
  [
    "an undefined Boolean element",
    "var a: array [1..2] of Boolean;",
    "if a[1] then",
    "a[1] is used",
  ],
  [
    "a control variable after its loop",
    "var i, n: integer;",
    "for i := 1 to 2 do; n := i",
    "i is used",
  ],
  ["a disposed variable", link, "new(p); q := p; dispose(p); q^.n := 1", "disposed"],
  [
    "an inactive variant",
    shape,
    "s.round := true; s.w := 1",
    "w belongs to a variant that is not active",
  ],
  [
    "a field of a variant that has been left",
    shape,
    "s.round := true; s.r := 1; s.round := false; s.round := true; s.r := s.r",
    "s.r is used",
  ],
  [
    "another variant than new was given",
    shape,
    "new(p, true); p^.round := false",
    "variant differs",
  ],
  [
    "string capacity",
    "var s: string(2); t: string(9);",
    "t := 'abc'; s := t",
    "length 3 does not fit in 2",
  ],
  [
    "different discriminants",
    row,
    "new(p, 2); new(q, 3); p^ := q^",
    "discriminant n is 3 where it must be 2",
  ],
  ["an empty schema", `${row} n: integer;`, "n := 0; new(p, n)", "1..0 is empty"],
  [
    "pack beyond the array",
    "var u: array [1..3] of char; z: packed array [1..2] of char;",
    "pack(u, 3, z)",
    "only 1 left",
  ],
  [
    "a failure after a call in the same statement",
    "var n: 1..2; function f: integer; begin f := 3 end;",
    "n := f",
    "3 is outside",
  ],
];

const standard = [
  ["dispose within with", link, "new(p); with p^ do dispose(p)", "still referred to"],
  [
    "a tagless variant that is not active",
    "var r: record case Boolean of true: (a: integer); false: (b: integer) end;",
    "r.a := 1; r.a := r.b",
    "r.b is used",
  ],
];

describe("without --checked", () => {
  test.each(always)("%s", async (_, declarations, statements, message) => {
    expect(await failure(declarations, statements, {})).toContain(message);
  });

  test("the code carries no checks", async () => {
    const { "main.ts": code } = await translated(
      program("var a: array [1..3] of 1..9; i: integer; begin read(i); a[i] := i + 1 end"),
    );
    expect(code).toContain("a[i - 1] = i + 1;");
  });
});

describe("with --checked", () => {
  const cases = [
    ...[...always, ...checked].map((row) => [...row, undefined]),
    ...standard.map((row) => [...row, "iso10206"]),
  ];
  test.each(cases)("%s", async (_, declarations, statements, message, std) => {
    const stderr = await failure(declarations, statements, { checked: true, std });
    expect(stderr).toMatch(/^main\.pas:4: run-time error: /);
    expect(stderr).toContain(message);
  });

  test("a result that was never assigned", async () => {
    const stderr = await failure(
      "function f(b: Boolean): integer; begin if b then f := 1 end; var n: integer;",
      "n := f(false)",
      { checked: true },
    );
    expect(stderr).toContain("main.pas:2: run-time error: the result of f");
  });

  test.each([
    ["a capacity", "string(n)", undefined, "0 is outside 1.."],
    ["an empty subrange", "1..n", "iso10206", "1..0 is empty"],
  ])("%s in a variable's type", async (_, type, std, message) => {
    const routine = `procedure p(n: integer); var v: ${type}; begin end;`;
    expect(await failure(routine, "p(0)", { checked: true, std })).toContain(message);
  });

  test("copying a partly undefined record is no error", async () => {
    const source = program(
      "var a, b: record x, y: integer end; begin a.x := 1; b := a; writeln(b.x:1) end",
    );
    expect(await runPascal(source, { checked: true, std: "iso7185" })).toMatchObject({
      stdout: "1\n",
      exitCode: 0,
    });
  });
});

describe("while global bounds are computed", () => {
  const source = program(`function size: integer; var n: integer; begin read(n); size := n end;
    var a: array [1..size] of char; procedure use; begin a[1] := 'x' end; begin use end`);

  test.each([
    ["many", false, "expected an integer"],
    ["0", true, "1..0 is empty"],
  ])("the input %s is a run-time error", async (input, checked, message) => {
    const { stderr, exitCode } = await runPascal(source, { input, checked });
    expect(stderr).toContain(message);
    expect(exitCode).toBe(3);
  });
});
