/** Enumerations have types of their own, and the output must still type-check where they meet integers. */
import { testOutputs } from "../support/pascal.js";

const types = `type colour = (red, green, blue); shape = (dot, line, square, cube); lone = (only);`;

testOutputs([
  [
    "an ordinal number is an integer like any other",
    `${types} const first = ord(red); best = blue;
    var c: colour; s: shape; i, j: integer; k: integer value ord(green); o: lone;
      row: array [1..2] of integer value [1: ord(red); 2: ord(blue)];
    procedure bump(var n: integer); begin n := n + 7 end;
    function size(s: shape): integer; begin size := ord(s) end;
    begin c := green; s := line; o := only;
      write(ord(c) = ord(s), ord(c) = 7, +ord(c) = 8, first = 9, best = red);
      i := ord(c); if i = 1 then i := 7; j := 9; if j = ord(c) then if j = 9 then j := 0;
      bump(k); if k = 8 then k := 20; row[1] := 30;
      case ord(s) of 1: write(' one'); 9: write(' nine') end;
      if ord(c) = 1 then case c of red, blue: ; green: write(' green') end;
      if o <> only then o := succ(o, 0);
      for j := ord(red) to ord(c) do if j <> 7 then write(j:2);
      writeln(i:2, k:3, row[1]:3, size(cube):2) end`,
    " TrueFalseFalseFalseFalse one green 0 1 7 20 30 3",
  ],
  [
    "a call may change what was just assigned or tested",
    `${types} var c: colour; state: (idle, busy);
    procedure advance; begin c := succ(c); state := busy end;
    begin c := red; state := idle; advance;
      if (c = green) and (state = busy) then begin advance;
        case c of red, green: ; blue: begin c := red; advance; writeln(c = green) end end end end`,
    " True",
  ],
  [
    "the type of a local does not depend on itself through a loop",
    `${types} var r: record c: colour end; next: array [colour] of integer; c, m: colour; n, i: integer;
    procedure local; type turn = (left, right); var t: turn; n: integer;
    begin t := left; repeat n := ord(t) + 1; t := succ(left, n mod 2) until n = 2; write(n:2) end;
    begin next[red] := 2; next[blue] := 1; next[green] := 0; r.c := red; c := red;
      for i := 1 to 2 do begin
        n := next[r.c]; r.c := succ(red, n);
        for m in [c] do c := succ(m)
      end;
      local; writeln(ord(r.c):2, ord(c):2) end`,
    " 2 1 2",
  ],
  [
    "a cast gives the type that it names",
    `${types} var c: colour; s: shape; i: integer;
    begin i := 2; s := line; c := colour(s); write(c = green);
      if i = 7 then c := colour(i) else s := shape(i);
      if shape(i) = s then if i <> 9 then write(integer(s) = 9, Boolean(c));
      writeln(ord(shape(succ(c))):2) end`,
    " TrueFalse True 2",
  ],
]);
