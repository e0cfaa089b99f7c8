import { expect, test } from "vitest";
import { load, testOutputs, translated } from "../support/pascal.js";

testOutputs([
  [
    "div truncates and mod is never negative (6.8.3.2)",
    `var i, five: integer;
     begin i := -7; five := 5; writeln(i div 2:1, ' ', i mod five:1, ' ', -i mod five:1, ' ', (i - 3) mod five:1) end`,
    "-3 3 -3 0",
  ],
  [
    "real operations keep their grouping",
    `var a, b: real; begin a := 1e16; b := 1; writeln(a + (b - a):1:1, ' ', a + (b + b) - a:1:1, ' ', 8 / (b * 4):1:1, ' ', -(-b):1:1) end`,
    "0.0 2.0 2.0 1.0",
  ],
  [
    "round takes halves away from zero, trunc towards it",
    `var x: real; begin x := 2.5; writeln(round(x):2, round(-x):3, trunc(-x):3, round(-0.2):2) end`,
    " 3 -3 -2 0",
  ],
  [
    "** and pow (6.8.3.2)",
    `var n: integer; begin n := -2; writeln(n pow 3:1, ' ', n pow 0:1, ' ', 2 pow n:1, ' ', 2.0 pow n:1:2, ' ', 9 ** 0.5:1:1) end`,
    "-8 1 0 0.25 3.0",
  ],
  [
    "numbers in other bases, underscores and required constants",
    `const max_count = 16#ff + 2#101 + 36#z;
     begin writeln(max_count:1, ' ', ord(maxchar):1, ' ', 1 + epsreal > 1, ' ', minreal > 0, ' ', maxreal > 1e308) end`,
    "295 255  True  True  True",
  ],
  [
    "and_then and or_else stop early",
    `var p: ^integer; begin p := nil; writeln((p <> nil) and_then (p^ = 1), (p = nil) or_else (p^ = 1)) end`,
    "False True",
  ],
  [
    "Booleans are ordered, and can be indices and array components",
    `var seen: array [Boolean] of Boolean; a, b: Boolean;
     begin a := false; b := true; seen[a] := b; seen[b] := a < b;
       writeln(seen[false] = seen[true], a = b, succ(a), a <> false, ord(seen[a]):2, ord(b) = 2) end`,
    " TrueFalse TrueFalse 1False",
  ],
  [
    "a Boolean element that is negated twice is still a Boolean",
    `var a: array [1..2] of Boolean; i: integer; b: Boolean;
     begin a[1] := true; i := 3; b := not (a[1] = false); writeln((i > 2) = not not a[1], b = (i > 2), (i > 2) = not not (b and a[1])) end`,
    " True True True",
  ],
  [
    "succ and pred with a distance (6.7.6.4)",
    `type day = (mon, tue, wed, thu); var d: day; c: char;
     begin d := mon; c := 'e'; writeln(ord(succ(d, 3)):1, pred(c, 4), succ(c, -1), pred(10, 20):4) end`,
    "3ad -10",
  ],
  [
    "set operators, with negative members and wide ranges",
    `var s, t: set of -70..200; i: integer;
     begin s := [-70, -33..-31, 63..65]; t := [-32, 64, 200];
       for i in s >< t do write(i:4);
       writeln(card(s * t):2, [64] <= t, s >= t, s - s = [], 5 in [1..maxint], [3..1] = []) end`,
    " -70 -33 -31  63  65 200 2 TrueFalse True True True",
  ],
  [
    "the operands of in are evaluated once",
    `var calls: integer;
     function next: char; begin calls := calls + 1; next := 'q' end;
     begin calls := 0; writeln(next in ['a'..'f', 'p'..'r'], next in ['x', 'y'], calls:2) end`,
    " TrueFalse 2",
  ],
  [
    "for … in visits chars and Booleans in order",
    `var c: char; b: Boolean; begin for c in ['z', 'a'..'c'] do write(c); for b in [true, false] do write(b:6); writeln end`,
    "abcz False  True",
  ],
  [
    "a negated complex constant has the same argument as a negated variable",
    `const turn = round(arg(-cmplx(1, 0))); var z: complex;
     begin z := cmplx(1, 0); case round(arg(-z)) of turn: writeln(turn:1); -turn: writeln('opposite') end;
       if round(arg(-z)) in [turn..turn + 1] then writeln('same') end`,
    "3\nsame",
  ],
  [
    "complex arithmetic (6.8.3.2, 6.7.6.2)",
    `var z: complex;
     procedure show(w: complex); begin write(re(w):6:2, im(w):6:2) end;
     begin z := cmplx(3, 4);
       show(z * z / z - 1); show(sqrt(cmplx(-4, 0))); show(z pow 2); show(polar(2, arg(z))); show(-z + 0.5); writeln(abs(z):4:1, z = cmplx(3, 4), z <> 3);
       show(exp(ln(z))); show(sqr(sin(z)) + sqr(cos(z))); show(arctan(cmplx(1, 0)) * 4); show(z ** 0.5); show(7); writeln end`,
    "  2.00  4.00  0.00  2.00 -7.00 24.00  1.20  1.60 -2.50 -4.00 5.0 True True\n  3.00  4.00  1.00  0.00  3.14  0.00  2.00  1.00  7.00  0.00",
  ],
  [
    "constant expressions, and declarations in any order",
    `const n = 3; type row = array [1..2 * n + 1] of char; const word = 'ab' + 'cd'; var r: row;
     const size = length(word) * sqr(n); four = n = 4; third = word[3]; odds = [1, 3] + [5];
     begin writeln(size:1, third, 5 in odds, four) end`,
    "36c TrueFalse",
  ],
  [
    "a character beyond maxchar is kept, and is in no set",
    `var c: char; s: set of char; line: packed array [1..2] of char;
     begin read(c); s := [chr(0)..maxchar]; line[1] := c; line[2] := 'é'; writeln(line, c in s, c in [c], line[2] in s) end`,
    "€éFalseFalse True",
    { input: "€" },
  ],
  [
    "zero field widths (6.10.3)",
    `begin writeln('[', 'abc':0, 'x':0, true:0, 12:0, ' ', 2.5:0:0, ']') end`,
    "[12 3.]",
  ],
  [
    "configured default widths",
    `begin writeln(42, true, 1.5) end`,
    "    42   True 1.5e+00",
    { widths: { integer: 6, boolean: 7, real: 8 } },
  ],
  [
    "overflow wraps when asked to",
    `var h, i: integer;
     begin h := 5381; for i := 1 to 10 do h := h * 33 + i; writeln(h:1, ' ', h * h:1, ' ', maxint + h * 0 + 1:1, ' ', sqr(h):1) end`,
    (() => {
      let h = 5381n;
      for (let i = 1n; i <= 10n; i++) h = BigInt.asIntN(32, h * 33n + i);
      const square = BigInt.asIntN(32, h * h);
      return `${h} ${square} -2147483648 ${square}`;
    })(),
    { overflow: "wrap" },
  ],
  [
    "values of the required records need only the standard's fields",
    `const never = BindingType[name: 'none'; bound: false];
     begin writeln(never.name, ' ', date(TimeStamp[DateValid, TimeValid: true; year: 1990; month: 2; day: 3; hour: 4; minute: 5; second: 6])) end`,
    "none 1990-02-03",
    { std: "iso10206" },
  ],
]);

test("no integer operation yields -0", async () => {
  const operations = [
    "a * b",
    "-a",
    "a * b - a * a",
    "a * b * 2",
    "b div 5",
    "(b * 3) mod 3",
    "trunc(b / 9)",
    "round(b / 9)",
    "(b * 2) rem 2",
    "-(a * b)",
    "a pow 3 * b",
    "succ(a * b, a * b)",
  ];
  const headings = operations.map((_, i) => `function f${i}(a, b: integer): integer;`);
  const source = `module main; export main = (${operations.map((_, i) => `f${i}`)}); ${headings.join("")} end;
    ${operations.map((text, i) => `function f${i}; begin f${i} := ${text} end;`).join("")} end.`;
  for (const options of [{}, { checked: true }, { overflow: "wrap" }]) {
    const module = load(await translated(source, options), "main.ts");
    expect(operations.map((_, i) => module[`f${i}`](0, -1))).toEqual(operations.map(() => 0));
  }
});
