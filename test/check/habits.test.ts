import { expect, test } from "vitest";
import { check, program } from "./support.js";

const declarations = "var i, j: integer; x: real; c: char; b: Boolean; a: array [1..9] of char;";

function said(sketch) {
  const text = program(sketch.includes("|") ? sketch : `${declarations} | ${sketch}`);
  return check(text).diagnostics.map(({ message, hint }) => `${message}. ${hint ?? ""}`.trim());
}

const reserved = (word) => `'${word}' is a reserved word, so it cannot be a name.`;
const useDiv = "Divide integers with 'div'.";

test.each([
  ["if i > 1 and i < 5 then j := 1", "joined by 'and' need parentheses"],
  ["if i > 1 and i < 5 then j := 1", "Write (i > 1) and (i < 5)."],
  ["while a[i] <> c or b or abs(j) in [1, 2] do", "Write (a[i] <> c) or b or (abs(j) in [1, 2])."],
  ["write(c >= 'a' and c <= 'z', 1)", "Write (c >= 'a') and (c <= 'z')."],
  ["const n = 2; ok = n > 1 and n < 5; |", "Write (n > 1) and (n < 5)."],
  ["if 1 < i + 1 <= 5 then", "cannot be chained. Write (1 < i + 1) and (i + 1 <= 5)."],
  ["if not c in ['a'] then", "write not (a = b)."],

  ["var end: integer; |", reserved("end")],
  ["var i: integer; label: char; |", reserved("label")],
  ["type r = record begin, finish: integer end; |", reserved("begin")],
  ["procedure q(const: integer); begin end; |", reserved("const")],
  ["case := 1", reserved("case")],
  ["i := end + 1", reserved("end")],
  ["writeln(type)", reserved("type")],

  ["if i == 1 then j := 1", "'==' is not an operator in Pascal. Compare with '='"],
  ["i == 1; j := 2", "assign with ':='"],
  ["if i =< 1 then j := 1", "Write '<='."],
  ["if i => 1 then j := 1", "Write '>='."],
  ["i++; j := 1", "x := x + 1"],

  ["i := 7 / 2", useDiv],
  ["i := -(i + 1) / 2 + 1", useDiv],
  ["c := a[i / 2]", useDiv],
  ["c := chr(i / 2)", useDiv],
  ["i := j / 2 mod 3", useDiv],
  ["i := x / 2", "Convert it with 'round' or 'trunc'."],

  ["writeln(PRD)", "program's heading"],
  ["writln", "Did you mean 'writeln'?"],
  ["b := ture", "Did you mean 'true'?"],
  ["var sum: integer; | sun := 1", "Did you mean 'sum'?"],
])("%s", (sketch, advice) => {
  expect(said(sketch)).toEqual([expect.stringContaining(advice)]);
});

test.each(["argn", "wrd", "abc", "odds", "inp", "len", "header"])("%s is no slip", (name) => {
  expect(said(`i := ${name}`)).toEqual([`'${name}' is not declared.`]);
});

test.each(["if i > then j := 1", "begin i := end; j := 1", "begin i := 1 end, j := 1"])(
  "%s uses no reserved word as a name",
  (sketch) => {
    expect(said(sketch)).toEqual([expect.not.stringContaining("reserved")]);
  },
);
