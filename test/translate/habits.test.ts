import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const codesOf = async (source, options = {}) =>
  (await check(source, options)).diagnostics.map(({ code }) => code);

testOutputs([
  [
    "lines of the C preprocessor",
    `
#define MAX 3 /* a comment */
#define LOW -5
#define GREETING 'it''s' { a comment }
#define SUM 1 + 2
#define TWICE(x) \\
  (2 * (x))
#define JOIN(a, b) a ## b
#include "types.h"
     const max = MAX; var row: array [1..MAX] of integer; max2: count;
     begin
#if MAX * 2 > 0x5 && !defined(max) && defined GIVEN && (1 || 1 / 0)
       write('a');
#  ifdef UNKNOWN
       it's { not Pascal
#  elif UNKNOWN == 0 ? 010 == 8 : 0
       write('b');
#  else
       write('c');
#  endif
#endif
       /* MAX */ JOIN(max, 2) := TWICE(TWICE(max)); row[MAX] := LOW;
#undef MAX
#define MAX 4
       {
#error in a comment
       }
       writeln(MAX:2, max2:3, SUM * 2:2, LOW mod 3:3, 1 - LOW:2, row[3]:3, ' MAX ', GREETING,
#33)
     end`,
    "ab 4 12 5 -2 6 -5 MAX it's!",
    { files: { "types.h": "#pragma once\ntype count = packed 0..99;\n" }, defines: ["GIVEN"] },
  ],
  [
    "enumerations are written by name, and read like Booleans",
    `type colour = (Red, green, dark_blue); var c: green..dark_blue; b, t: Boolean; k: char;
     procedure local; var e: (one, two); begin readstr(' TWO', e); write(e) end;
     begin read(c, b, t, k); local; writeln(c:11, pred(c):2, Red, b, t, k) end`,
    "two  dark_bluegreenRedFalse True,",
    { input: " Dark_Blue\n\n FALSE true," },
  ],
  [
    "ord of a pointer is stable, and tells variables apart",
    `var p, q, r: ^integer; n: integer;
     begin new(p); new(q); r := p; n := ord(p); p := nil;
       writeln(ord(p):1, ord(r) = n, ord(q) = n, ord(q) > 0) end`,
    "0 TrueFalse True",
  ],
  [
    "a file of char that is used as text is text, and any other stays typed",
    `type chars = file of char; var f: chars; typed: file of char; c: char; n: integer;
     procedure put1(var g: chars); begin write(g, 'x') end;
     procedure count(var g: text); begin n := 0; while not eof(g) do begin readln(g); n := n + 1 end end;
     begin rewrite(f); put1(f); writeln(f); write(f, 12:3); reset(f); count(f); put1(output);
       rewrite(typed); write(typed, chr(10)); reset(typed); read(typed, c); writeln(n:2, ord(c):3) end`,
    "x 2 10",
  ],
]);

test("a #define of a constant becomes a const, also in a module", async () => {
  const lib = `#define SIZE 4\nmodule lib; export lib = all; type row = array [1..SIZE] of integer; end; end.`;
  const source = `#define SIZE 8\nprogram main(output); import lib; begin writeln(SIZE:1, sizeof(row):3) end.`;
  const options = { files: { "lib.pas": lib } };
  expect((await translated(source, options))["main.ts"]).toContain("const SIZE = 8;");
  expect((await runPascal(source, options)).stdout).toBe("8 16\n");
});

test.each([
  ["#if 1\nbegin end.", ["E1032"]],
  ["#if 1 +\n#endif\nbegin end.", ["E1033"]],
  ["#error no\nbegin end.", ["E1034"]],
  ['#include "gone.h"\nbegin a := b end.', ["E1030"]],
  ["#define A A B\n#define B A\nbegin A end.", ["E1001"]],
  ["{$ifdef X}\n#if nonsense (\n{$endif} begin end.", []],
  ["begin end.\n# if you read this", ["W1002"]],
])("%j draws %j", async (source, codes) => {
  expect(await codesOf(source)).toEqual(codes);
});

test("the standards have none of these habits", async () => {
  const texts = [
    "\n#define N 1\nbegin end",
    "type t = packed 1..2; begin end",
    "var e: (a, b); begin write(e) end",
    "var b: Boolean; begin read(b) end",
    "var p: ^char; begin write(ord(p)) end",
    "var f: file of char; begin writeln(f) end",
    "begin write(random, tab, argc) end",
  ];
  for (const text of texts) {
    expect((await check(program(text))).ok).toBe(true);
    expect((await check(program(text), { std: "iso10206" })).ok, text).toBe(false);
  }
});

test("a heading's file of char stays typed, since importers see the heading alone", async () => {
  const source = `module m; export m = all; var f: file of char; end; to begin do writeln(f); end.`;
  expect(await codesOf(source)).toEqual(["E2202"]);
});

test("Berkeley's arguments and messages", async () => {
  const { stdout, stderr, exitCode } = await runPascal(
    program(`var a: alfa; s: string(3);
      begin argv(1, a); argv(2, s); writeln(argc:1, a, tab, s); message('n=', 5:2); argv(3, a) end`),
    { args: ["ab", "longer"] },
  );
  expect(stdout).toBe("3ab        \tlon\n");
  expect(stderr).toMatch(/^n= 5\n.*there is no argument 3/);
  expect(exitCode).toBe(3);
});

test("program parameters that are not declared are text files that open themselves", async () => {
  const { host } = await runPascal(
    `program main(unused, prd, prr); var n: integer;
     procedure copy; begin prr^ := prd^; put(prr); read(prd, n); writeln(prr, n + 1:1) end;
     begin copy end.`,
    { args: ["none", "in", "out"], data: { in: "41" } },
  );
  expect(host.fileText("out")).toBe("442\n");
});

test("a name that is not of the enumeration is a run-time error", async () => {
  const { stderr } = await runPascal(program("var b: Boolean; begin read(b) end"), {
    input: "yes",
  });
  expect(stderr).toContain("expected one of false, true, but found 'yes'");
});

// The first words of the Mersenne Twister for the seed 0 are 2357136044, 2546248239 and 3071714933.
test("random numbers", async () => {
  const { stdout } = await runPascal(
    program(`var n: integer; begin
      write(random:1:6, random(100):3, random(maxint):11);
      n := seed(1); write(random(1.0):9:6, random(0) < 1);
      randomize; writeln(random(6) in [0..5]) end`),
  );
  expect(stdout).toBe("0.548814 59 1535857465 0.513864 True True\n");
});
