import { expect, test } from "vitest";
import { filled } from "../../src/runtime/index.js";
import { program, runPascal, testOutputs } from "../support/pascal.js";

/** A routine changes its copy of an array that lies in shared bytes, and then assigns to the copy. */
const copied = (name, type, first, [x, y]) => [
  `a copy of ${name} in shared bytes is an array like any other`,
  `type colour = (red, green, blue); point = record x: colour end; list = ${type};
     slot = packed record case boolean of true: (odd: char; items: list); false: (code: integer) end;
   var s: slot; plain: list;
   function same(a: list): list; begin same := a end;
   procedure change(a: list);
   begin write(a${first} = ${x}); a${first} := ${y}; write(s.items${first} = ${x}); a := plain; write(a${first} = ${y}) end;
   begin plain${first} := ${y}; s.items${first} := ${x}; change(s.items);
     plain := same(s.items); s.items := same(plain); writeln(plain${first} = ${x}) end`,
  " True True True True",
];

/** Two values of six bytes, two bytes apart, are assigned each way. */
const overlapping = (name, type) => [
  `${name} that overlap are assigned whole`,
  `type pair = record a, b: byte end; six = ${type};
   var i: integer;
     s: record case integer of 0: (all: array [1..8] of byte); 1: (low: six); 2: (gap: pair; high: six) end;
   procedure fill; var i: integer; begin for i := 1 to 8 do s.all[i] := i end;
   begin fill; s.high := s.low; for i := 1 to 8 do write(s.all[i]:1); write(' ');
     fill; s.low := s.high; for i := 1 to 8 do write(s.all[i]:1); writeln end`,
  "12123456 34567878",
];

testOutputs([
  [
    "elements in shared bytes are reached one by one, whatever their type and their names",
    `type colour = (red, green, blue); pair = record a, b: byte end;
     var s: packed record case integer of
         0: (x: array [1..4] of byte); 1: (setX: packed array [1..4] of char); 2: (xAt: integer);
         3: (bits: packed array [0..3] of boolean); 4: (grid: array [boolean, 'a'..'b'] of byte);
         5: (pairs: array [1..2] of pair) end;
       i: integer;
     function next: integer; begin i := i + 1; s.x[i] := 9; next := i end;
     procedure bump(var n: byte); begin n := n + 1 end;
     begin for i := 1 to 4 do s.x[i] := 64 + i;
       write(s.setX, s.setX[2], s.grid[true, 'a']:3, s.pairs[2].b:3);
       with s.pairs[1] do b := 0; bump(s.x[2]); s.bits[0] := not s.bits[0]; write(s.x[1]:3, s.x[2]:2, s.bits[0]);
       s.xAt := 0; i := 0; s.x[next] := s.x[1] + s.x[2] + next + s.x[2]; writeln(s.xAt:5) end`,
    "ABCDB 67 68 64 1False 2324",
  ],
  copied("enumerations", "array [1..2] of colour", "[1]", ["green", "blue"]),
  copied("packed Booleans", "packed array [1..9] of boolean", "[9]", ["true", "false"]),
  copied("unaligned reals", "array [1..2] of real", "[2]", ["1.5", "2.5"]),
  copied("rows", "array [1..2, 1..2] of 0..9", "[2, 1]", ["3", "4"]),
  copied("records", "array [1..2] of point", "[2].x", ["green", "blue"]),
  copied("chars", "array [1..2] of char", "[1]", ["'a'", "'b'"]),
  [
    "an array is assigned from one that overlaps it",
    `type row = array [1..3] of 0..9;
     var s: record case boolean of true: (low: row); false: (first: 0..9; high: row) end;
     begin s.low[1] := 1; s.low[2] := 2; s.low[3] := 3; s.high := s.low; writeln(s.high[1]:1, s.high[2]:1, s.high[3]:1) end`,
    "123",
  ],
  overlapping("arrays of records", "array [1..3] of pair"),
  overlapping("arrays of rows", "array [1..3, 1..2] of byte"),
  overlapping("arrays of rows of chars", "array [1..3, 1..2] of char"),
  overlapping("records", "record x, y, z: pair end"),
  overlapping(
    "records with variants",
    "record case boolean of true: (n: array [1..6] of byte); false: (c: char) end",
  ),
]);

test.each([
  ["a file's buffer", "var f: file of packed array [1..maxint] of char; begin rewrite(f) end"],
  ["an initial state", "var s: packed array [1..maxint] of char value 'a'; begin write(s[1]) end"],
  ["records", "var a: array [1..maxint] of record n: integer end; begin a[1].n := 1 end"],
])("an array that no memory can hold is a run-time error: %s", async (_, declarations) => {
  const { stderr } = await runPascal(program(`procedure p; ${declarations}; begin p end`));
  expect(stderr).toContain("run-time error: out of memory: a variable is too large");
});

test("an array too long to preallocate is filled throughout", () => {
  const length = 2 ** 25 + 3;
  const array = filled(length, "x");
  expect([array.length, array[0], array[2 ** 24], array[length - 1]]).toEqual([
    length,
    "x",
    "x",
    "x",
  ]);
});
