import { expect, test } from "vitest";
import { interpret } from "./interpreter/index.js";

const run = (text) => interpret(`program p(output); ${text}.`);

test.each([
  [
    "each value is taken in its turn, and a target before its value",
    `type pair = record x, y: integer end;
     var r: pair; a: array [1..2] of integer value [otherwise 0];
     function bump: integer; begin r.x := r.x + 1; bump := 10 end;
     procedure show(v: pair; n: integer); begin write(v.x:2) end;
     begin r.x := 1; a[r.x] := bump; write(a[1]:2, a[2]:2, r.x + bump:3); show(r, bump) end`,
    "10 0 12 3",
  ],
  [
    "an element belongs to the variable that was found before its index",
    `type span(low, high: integer) = array [low..high] of integer;
     var p, q: ^span;
     function swap: integer; begin p := q; swap := 5 end;
     begin new(p, 5, 6); p^[5] := 50; new(q, 4, 5); q^[5] := 5; write(p^[swap]:1, p^.low:2) end`,
    "50 4",
  ],
  [
    "strings are padded, and read and written like files",
    `var s: string(9); n: integer; x: real;
     begin s := 'abcdef'; s[2..4] := 'X'; write(s, s = 'aX  ef '); writestr(s, 12:3, 2.675:5:2);
       readstr(s, n, x); write(n:3, x:10) end`,
    "aX  ef True 12 2.680e+00",
  ],
  [
    "tagless variants share bytes",
    `var r: record case Boolean of true: (n: integer); false: (b: byte; w: word) end;
     begin r.n := 16#01020304; r.b := 9; write(r.w:1, ' ', r.n mod 65536:1) end`,
    "258 777",
  ],
  [
    "a goto leaves a function, and the statement that called it",
    `label 1; var n: integer;
     function f: integer; begin f := 2; goto 1 end;
     begin n := 1; n := f; 1: write(n:1) end`,
    "1",
  ],
])("%s", (_, text, output) => {
  expect(run(text)).toEqual({ kind: "valid", output, exitCode: 0, lapse: undefined });
});

test.each([
  ["var i: integer; begin write(i) end", "undefined"],
  ["var p, q: ^char; begin new(p); q := p; dispose(p); q^ := 'a' end", "ceased to exist"],
  ["var s: string(5); begin s := 'ab'; s[3] := 'c' end", "not within"],
  [
    "var r: record case b: Boolean of true: (i: char); false: () end; begin r.b := false; r.i := 'a' end",
    "not active",
  ],
  ["var f: text; c: char; begin rewrite(f); reset(f); read(f, c) end", "past its end"],
])("an error is told from a meaning: %s", (text, reason) => {
  expect(run(text)).toEqual({ kind: "invalid", reason: expect.stringContaining(reason) });
});

test.each([
  [
    "var n: longint; begin n := 1103527590; n := n * 1103515245 + 12345; write(n:1) end",
    "-1770082073",
  ],
  ["var s: string(2); t: string(3); begin t := 'abc'; s := t; write(s) end", "ab"],
  ["var i: integer; begin for i := 1 to 4 do; write(i:1) end", "4"],
])("what only --checked forbids has a meaning, and is noted: %s", (text, output) => {
  expect(run(text)).toMatchObject({ kind: "valid", output, lapse: expect.any(String) });
});

test("an endless program is given up", () => {
  expect(interpret("program p; begin while true do end.", { steps: 100 }).kind).toBe("unsupported");
});
