import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const vector = "type vector(n: integer) = array [1..n] of integer;";
const conformant = (declarations, statements) => `var v: array [3..4] of integer;
  procedure outer(var a: array [low..high: integer] of integer); ${declarations}
  begin ${statements} end;
  begin v[3] := 7; v[4] := 8; outer(v) end`;

testOutputs([
  [
    "parameters of the type of an outer conformant array have its bounds (6.4.9)",
    conformant(
      `procedure show(b, c: type of a; var d: type of a; e: array [l..h: integer] of integer);
       begin b[low] := 1; writeln(b[low]:1, c[high]:2, d[low]:2, e[h]:2, l:2) end;
       procedure apply(procedure p(b, c: type of a; var d: type of a; e: array [l..h: integer] of integer));
       begin p(a, a, a, a) end;`,
      "apply(show)",
    ),
    "1 8 7 8 3",
  ],
  [
    "a parameter of the type of the conformant array beside it",
    `var v: array [3..4] of integer;
     procedure first(var a: array [low..high: integer] of integer; b: type of a);
     begin writeln(b[high]:1) end;
     begin v[3] := 7; v[4] := 8; first(v, v) end`,
    "8",
  ],
  [
    "local records of the type of a conformant array",
    conformant(
      `type kept = type of a; link = ^node; node = record next: link; rows: array [1..2] of kept end;
       user = record first: link end;
       var best: record copy: type of a end; u: user;`,
      `best.copy := a; new(u.first); u.first^.rows[2] := best.copy; writeln(u.first^.rows[2, high]:1)`,
    ),
    "8",
  ],
  [
    "local records of the type of a schematic parameter",
    `${vector} var v: vector(2); w: vector(3);
     procedure keep(var a: vector; s: string);
     var r: record copy: type of a; text: type of s end; q: record more: vector(a.n + 1) end;
     begin r.copy := a; r.text := s; write(r.copy[a.n]:2, q.more.n:2, r.text) end;
     begin v[1] := 0; v[2] := 5; w[1] := 0; w[2] := 0; w[3] := 6; keep(v, 'ab'); keep(w, 'cde'); writeln end`,
    " 5 3ab 6 4cde",
  ],
  [
    "variables that only declarations mention stay in sight (6.8.4)",
    `${vector} var a: vector(1); b: vector(2); c: vector(3); d: vector(4); e: vector(5);
     type row = array [1..a.n] of char; cell = record v: vector(b.n) end; small = 1..e.n;
     var totals: vector(c.n); x: cell;
     procedure show; var r: row; local: record v: vector(d.n) end; s: small;
     begin r[1] := 'r'; s := 5; writeln(r[1], x.v.n:2, totals.n:2, local.v.n:2, s:2) end;
     begin show end`,
    "r 2 3 4 5",
  ],
  [
    "a bound calls a function that uses what is declared after it",
    `function size: integer; forward;
     var cells: array [1..size] of integer; last: integer value 1;
     type later = record n: integer value 3 end; const extra = 2; var seen: later;
     function size; type own = record n: integer end; var o: own;
     begin o.n := seen.n + extra; last := o.n; size := o.n end;
     procedure inner;
       function count: integer; forward;
       var flags: array [1..count] of char; limit: integer value 4;
       function count; begin count := limit end;
     begin flags[4] := 'f'; write(flags[4]) end;
     begin cells[5] := 9; inner; writeln(cells[last]:2) end`,
    "f 9",
  ],
  [
    "an external routine may take local types whose bounds vary",
    conformant(
      `type row = array [1..high] of integer; same = type of a; holder = record r: row end;
       procedure draw(var r: row; s: same; h: holder); external;`,
      "writeln(high:1)",
    ),
    "4",
  ],
  [
    "a final value is kept past a break, a goto backwards and a goto out of a routine",
    `label 1, 2, 3; var i, j, k, n: integer; again: boolean;
     procedure leave; begin goto 3 end;
     begin
       for n := 1 to 2 do begin for i := 1 to 3 do; if n = 1 then break; i := 0 end; write(i:2);
       again := false; 1: if again then begin write(j:2); goto 2 end;
       for j := 1 to 4 do; again := true; goto 1;
       2: for k := 1 to 5 do; leave; k := 0;
       3: writeln(k:2) end`,
    " 3 4 5",
    { checked: false },
  ],
]);

test.each([
  "label 9; function size: integer; begin size := 1; goto 9 end; var a: array [1..size] of char; begin 9: end",
  `procedure table; label 9; function size: integer; begin size := 1; goto 9 end;
   var a: array [1..size] of char; begin 9: end; begin table end`,
])("a goto from a bound into its block is a run-time error", async (text) => {
  const { stderr, exitCode } = await runPascal(program(text));
  expect(stderr).toContain(
    "run-time error: goto 9 leads to a block whose statements are not running",
  );
  expect(exitCode).toBe(3);
});

test("an external routine can copy the records that it is given", async () => {
  const files = await translated(
    program(`type point = record x: integer end; var p: point;
      procedure draw(at: point); external; begin draw(p) end`),
  );
  expect(files["main.ts"]).toContain("assign(from: point)");
});
