import { expect, test } from "vitest";
import { filled } from "../../src/runtime/index.js";
import { testOutputs } from "../support/pascal.js";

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

testOutputs([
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
]);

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
