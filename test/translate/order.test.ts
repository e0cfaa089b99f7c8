/** Each operand, index, bound and target is evaluated once, from left to right. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

/** `next` counts its calls in n. */
const next = "function next: integer; begin n := n + 1; next := n end;";

testOutputs([
  [
    "the first bound of a for is taken before a call in the second changes it",
    `var i, n: integer; ${next}
    procedure show; begin write(i:2) end;
    begin n := 1; for i := n to next + 1 do show; writeln(n:2) end`,
    " 1 2 3 2",
  ],
  [
    "a limit is read after a call in the first bound",
    `var i, n: integer; ${next}
    begin n := 1; for i := next - 1 to n do write(i:2); writeln end`,
    " 1 2",
  ],
  [
    "a function in the target of read is called once",
    `type line = ^string; var kept: array [1..3] of line; n: integer; f: text;
    function fresh: line; begin n := n + 1; new(kept[n], 9); fresh := kept[n] end;
    begin rewrite(f); writeln(f, 'one'); reset(f); n := 0;
      readln(f, fresh^); writeln(n:1, kept[1]^) end`,
    "1one",
  ],
  [
    "readstr evaluates its string before its target",
    `type word = string(4); var a: array [0..2] of integer value [otherwise 0]; n: integer;
    function token: word; begin n := n + 1; token := '7' end;
    begin n := 0; readstr(token, a[n]); writeln(a[0]:1, a[1]:2) end`,
    "0 7",
  ],
  [
    "a record and an array are passed as they are when their turns come",
    `type pair = record x: integer end; row = array [1..2] of pair; var p: pair; r: row;
    function bump: integer; begin p.x := 9; r[1].x := 9; bump := 0 end;
    procedure show(a: pair; b: row; k: integer; c: pair); begin writeln(a.x:1, b[1].x:2, c.x:2) end;
    begin p.x := 1; r[1].x := 2; r[2].x := 3; show(p, r, bump, p) end`,
    "1 2 9",
  ],
  [
    "a fixed string is compared, joined and written as it was before a later call",
    `type name = packed array [1..2] of char; var s: name;
    function change: name; begin s := 'zz'; change := 'ab' end;
    begin s := 'ab'; write(ord(s = change):1); s := 'ab'; write(s + change); s := 'ab'; writeln(s, change) end`,
    "1abababab",
  ],
  [
    "the place in a string is found before the value, and the rest of it is read after",
    `var s: string(6); at: integer;
    function take: char; begin at := at + 1; s[6] := '!'; take := '#' end;
    begin s := 'abcdef'; at := 1; s[at] := take; s[at..at + 1] := take + '-'; writeln(s) end`,
    "##-de!",
  ],
  [
    "a char of a string is read after its index",
    `var s: string(6);
    function second: integer; begin s := 'xyz'; second := 2 end;
    begin s := 'abc'; write(s[second]); s := 'abc'; writeln(s[second..3]) end`,
    "yyz",
  ],
  [
    "the bounds of a schematic variable are those of the variable that was found",
    `type span(low, high: integer) = array [low..high] of integer; var p, other: ^span;
    function switch: integer; begin p := other; switch := 5 end;
    begin new(p, 5, 6); p^[5] := 50; new(other, 4, 5); other^[4] := 4; other^[5] := 5;
      writeln(p^[switch]:1) end`,
    "50",
  ],
  [
    "a string is cut to the capacity of the variable that was found",
    `type word = string(9); var p, q, first: ^string;
    function switch: word; begin p := q; switch := 'abcdef' end;
    begin new(p, 3); new(q, 9); first := p; p^ := switch; writeln(first^) end`,
    "abc",
    { checked: false },
  ],
  [
    "the bounds of a conformant argument are those of the variable that was passed",
    `type list(n: integer) = array [1..n] of integer; var p, q: ^list;
    function switch: integer; begin p := q; switch := 0 end;
    procedure show(var a: array [l..h: integer] of integer; k: integer); begin writeln(h:1) end;
    begin new(p, 2); new(q, 7); show(p^, switch) end`,
    "2",
  ],
  [
    "an index is evaluated although only a discriminant is wanted",
    `var lines: array [1..3] of string(5); n: integer; ${next}
    begin n := 0; write(lines[next].capacity:1); with lines[next] do write(capacity:2); writeln(n:2) end`,
    "5 5 2",
  ],
  [
    "a component of a constructor is evaluated once, also if it fills many places or none",
    `type row = array [1..30] of integer; duo = array [1..2] of integer; pair = record a, b, c: integer end;
    var r: row; d: duo; p: pair; n: integer; ${next}
    begin n := 0; r := row[5: n; 1..4: next; otherwise next]; d := duo[2: next; 1: next; otherwise next];
      p := pair[c: next; a, b: next];
      writeln(r[5]:1, r[4]:2, r[30]:2, d[1]:2, d[2]:2, p.a:2, p.b:2, p.c:2) end`,
    "0 1 2 4 3 7 7 6",
  ],
  [
    "a member is evaluated before its set, and all of the set is evaluated",
    `var n: integer; s: set of 0..9; ${next}
    function fill: integer; begin s := [3]; fill := 3 end;
    begin n := 1; s := [];
      if n in [next] then write('a'); if 3 in [next, next] then write('b');
      if fill in s then write('c'); if 9 in [next..maxint] then write('d'); writeln(n:1) end`,
    "bcd5",
  ],
  [
    "inc reads its variable before its distance, and insert after all its arguments",
    `var n: integer; a: array [1..3] of integer; s: string(9); ${next}
    function piece: char; begin s := 'xy'; piece := '-' end;
    begin n := 1; inc(n, next); write(n:1); n := 1; a[1] := 10; inc(a[n], next); write(a[1]:3);
      s := 'ab'; insert(piece, s, 2); writeln(' ', s) end`,
    "3 12 x-y",
  ],
  [
    "a skipped operand makes no call, and a condition is evaluated anew in each round",
    `var n: integer; s: string(9); ${next}
    function grow: integer; begin s := s + 'x'; grow := length(s) end;
    begin n := 0; s := ''; if (n > 0) and (next > 0) then write('no');
      while (s[grow] = 'x') and (length(s) < 3) do write('.'); writeln(n:1, s) end`,
    "..0xxx",
  ],
  [
    "new finds its pointer before its discriminants",
    `type list(k: integer) = array [1..k] of integer; var a: array [1..2] of ^list; n: integer; ${next}
    begin n := 1; a[2] := nil; new(a[n], next); writeln(a[1]^.k:1, ord(a[2] = nil):2) end`,
    "2 1",
  ],
  [
    "the selector of a case is evaluated although every arm is the same",
    `var n: integer; ${next}
    begin n := 0; case next > 0 of true, false: write('a') end; writeln(n:1) end`,
    "a1",
  ],
  [
    "pack and unpack copy what the arrays hold once the index is known (6.7.5.4)",
    `var long: array [1..3] of integer; short: packed array [1..2] of integer;
    function bump: integer; begin long[2] := long[2] + 1; short[1] := 7; bump := 2 end;
    begin long[2] := 2; long[3] := 5; pack(long, bump, short); write(short[1]:1);
      unpack(short, long, bump); writeln(long[2]:1) end`,
    "37",
  ],
  [
    "a value for several fields is found once",
    `type pair = record x, y: integer end; var p: pair; n: integer; ${next}
    begin n := 0; p := pair[x, y: next + n]; writeln(p.x:1, p.y:1, n:1) end`,
    "221",
  ],
  [
    "pack takes its arguments in order",
    `var long: array [1..4] of char; short: array [1..2] of packed array [1..2] of char; n: integer; ${next}
    begin long[1] := 'a'; long[2] := 'b'; long[3] := 'c'; n := 1;
      pack(long, n, short[next]); writeln(short[2]) end`,
    "ab",
  ],
  [
    "a part of a buffer variable follows the file that a call beside it moves",
    `type row = array [1..2] of integer; var f: file of row; r: row;
    function advance: integer; begin get(f); advance := 1 end;
    begin rewrite(f); r[2] := 0; r[1] := 10; write(f, r); r[1] := 20; write(f, r); write(f, r);
      reset(f); write(f^[advance]:1); f^[2] := advance; writeln(f^[2]:2) end`,
    "20 1",
  ],
  [
    "a limit outlives the variable that it was read from",
    `type link = ^node; node = record count: integer end; var p, q: link; i: integer;
    begin new(p); p^.count := 2; q := p;
      for i := 1 to p^.count do begin write(i:2); if i = 1 then dispose(q) end; writeln end`,
    " 1 2",
  ],
  [
    "a value parameter is a copy although a var parameter shares its bytes",
    `type letters = packed array [1..4] of char;
      cell = record case boolean of true: (n: integer); false: (c: letters) end;
    var x: cell;
    procedure clear(was: letters; var whole: integer); begin whole := 757935405; writeln(was, x.c) end;
    begin x.c := 'abcd'; clear(x.c, x.n) end`,
    "abcd----",
  ],
  [
    "the control variable keeps its final value after a continue",
    `var i: integer;
    begin for i := 1 to 4 do begin if not odd(i) then continue; write(i:2) end; writeln(i:2) end`,
    " 1 3 4",
    { checked: false },
  ],
  [
    "a failure under {$I-} abandons the rest of its statement",
    `var t: text; n: integer; c: char;
    begin rewrite(t); writeln(t, 'x'); reset(t); c := '-';
      {$I-} read(t, n, c); {$I+} writeln(ioresult:1, c) end`,
    "106-",
  ],
]);

test("calls that JavaScript makes in the same order stay where they are written", async () => {
  const source = program(`var n: integer; a: array [0..9] of integer; ${next}
    begin n := 0; n := n + next; a[n] := next; writeln(n:1, next:1) end`);
  const { "main.ts": code } = await translated(source);
  expect(code).toContain("n += next();\n  a[n] = next();\n  writeln(n, next());");
  expect((await runPascal(source)).stdout).toBe("23\n");
});
