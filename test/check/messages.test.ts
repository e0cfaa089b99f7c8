import { expect, test } from "vitest";
import { check, faults, program } from "./support.js";

function only(sketch, options = {}) {
  const { diagnostics } = check(program(sketch), options);
  expect(diagnostics).toHaveLength(1);
  const [{ message, hint, related = [] }] = diagnostics;
  const places = related.map(({ span }) => span.file.text.slice(span.start, span.end));
  return { message, hint, places };
}

test("types are named as the user named them, with the declaration", () => {
  expect(
    only("type Count = integer; Mass = real; var total: Count; m: Mass; | total := m"),
  ).toEqual({
    message: "the value assigned must be of type 'Count', not 'Mass'",
    hint: "Convert it with 'round' or 'trunc'.",
    places: ["total"],
  });
});

test("a type without a name is written out", () => {
  const { message } = only("const n = 3; var a: packed array [1..n] of set of 'a'..'z'; | a := 1");
  expect(message).toContain("'packed array [1..n] of set of 'a'..'z''");
});

test.each([
  ["var Counter: integer; | countr := 1", "Did you mean 'Counter'?"],
  ["| wrietln", "Did you mean 'writeln'?"],
  ["var t: TimeStamp; | with t do minutes := 1", "Did you mean 'minute'?"],
  ["var t: TimeStamp; | t.datevalud := true", "Did you mean 'DateValid'?"],
  ["var i: integer; | j := 1", undefined],
  ["const n: integer = 0; | n := 1", expect.stringContaining("typed constant")],
  ["var p: ^TimeStamp; | p.year := 1", expect.stringContaining("^")],
  ["| write(upcase('a'))", expect.stringContaining("--dialect turbo")],
  ["var a, b: integer; | if a and true then", expect.stringContaining("binds more tightly")],
])("the hint for %s", (sketch, hint) => expect(only(sketch).hint).toEqual(hint));

test("a goto into a statement shows both ends", () => {
  expect(only("label 7; | goto 7; while true do 7:").places).toEqual(["goto 7"]);
});

test("independent errors are all reported, in order", () => {
  expect(
    faults(program("var v: nothing; i: integer; | v := v + 1; i := 'a'; p(v, w); i[1] := 0")),
  ).toEqual(["E2001 nothing", "E2201 'a'", "E2001 p", "E2001 w", "E2202 i"]);
});

test.each([
  "var r: nothing; | with r do begin a := b; c(d) end",
  "const c = nothing; type t = 1..c; var a: array [t] of t; | a[c] := c; case c of c: ; c: end",
  "function f: integer; begin nothing := 1 end;",
  "var f: nothing; | reset(f); read(f, f^); new(f, 1)",
])("one unknown name gives one error: %s", (sketch) => {
  expect(faults(program(sketch), { std: "iso7185" })).toEqual(["E2001 nothing"]);
});

test("a syntax error hides no independent error, and causes none", () => {
  const text = program(`
    var a: array [1.. of char;
        i: integer;
    function f: char;
    begin
      f := := 'a'
    end; |
    a[1] := f;
    i := 0.5`);
  expect(faults(text).map((fault) => fault.slice(0, 5))).toEqual(["E1001", "E1001", "E2201"]);
});

test("a statement that recovery made up is not checked", () => {
  const text = program("label 3; var i: integer; | goto 3 * i; 3:");
  expect(faults(text)).toEqual(["E1001 *"]);
});
