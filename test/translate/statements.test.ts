import { testOutputs } from "../support/pascal.js";

testOutputs([
  [
    "the limit of a for statement is evaluated once",
    `type link = ^integer; var i, n, turns: integer; p: link; a: array [1..1] of integer;
     procedure shrink; begin n := 0 end;
     procedure alias(var m: integer); var j: integer; begin for j := 1 to n do begin m := 0; turns := turns + 1 end end;
     function limit: integer; begin turns := turns + 100; limit := 2 end;
     begin turns := 0;
       n := 3; for i := 1 to n do begin shrink; turns := turns + 1 end;
       n := 3; alias(n);
       new(p); p^ := 3; for i := 1 to p^ do begin p^ := 0; turns := turns + 1 end;
       a[1] := 3; for i := 1 to a[1] do begin a[1] := 0; turns := turns + 1 end;
       for i := 1 to limit do; i := 3; for i := 1 to i do turns := turns + 1;
       writeln(turns:1) end`,
    "115",
  ],
  [
    "for statements reach the ends of their types",
    `var c: char; b: Boolean; i, n: integer;
     begin n := 0; for c := chr(1) downto chr(0) do n := n + 1; for c := chr(254) to maxchar do n := n + 1;
       for b := true downto false do n := n + 1; for i := maxint - 1 to maxint do n := n + 1; for c := 'b' to 'a' do n := 0; writeln(n:1) end`,
    "8",
  ],
  [
    "for statements over chars and Booleans go through their values in order",
    `var c: char; b, first, last: Boolean;
     begin for c := 'a' to 'c' do write(c); for c := 'c' downto 'a' do write(c); for c := 'a' downto 'c' do write(c);
       for first := false to true do for last := false to true do begin
         write('/'); for b := first to last do write(ord(b):1);
         write('-'); for b := first downto last do write(ord(b):1)
       end;
       writeln end`,
    "abccba/0-0/01-/-10/1-1",
  ],
  [
    "a control variable that is read after its loop holds the final value, as under native compilers",
    `var i: integer; c: char; begin for i := 1 to 3 do; for c := 'a' to 'c' do; writeln(i:1, c) end`,
    "3c",
    { checked: false },
  ],
  [
    "the first value may use what the control variable held before",
    `var i: integer; begin i := -1; for i := i mod 5 + 4 to 8 do write(i:2); writeln end`,
    " 8",
  ],
  [
    "a selector that is saved keeps its whole type",
    `function f: Boolean; begin f := true end; begin case ord(f) of 0, 1: writeln('low'); 3: writeln('three') end end`,
    "low",
  ],
  [
    "a loop after a case whose every arm jumps",
    `label 1; var q: ^integer; i: integer;
     begin new(q); q^ := 1; i := 0; case i of 0: goto 1 end; while i < 3 do i := i + q^; 1: writeln(i:1) end`,
    "0",
  ],
  [
    "a Boolean variable whose first value is always true",
    `var i: integer; b: Boolean; begin i := 0; b := (i > 0) or true; write(b); b := i > 0; writeln(b) end`,
    " TrueFalse",
  ],
  [
    "leaving a loop by goto keeps the control variable",
    `label 1; var i: integer; begin for i := 1 to 9 do if i * i > 10 then goto 1; i := 0; 1: writeln(i:1) end`,
    "4",
  ],
  [
    "case with ranges and otherwise (6.9.3.5)",
    `type day = (mon, tue, wed, thu); var i, calls: integer; d: day;
     function seen(n: integer): integer; begin calls := calls + 1; seen := n end;
     begin calls := 0;
       for i := 0 to 9 do case seen(i * i) of 0: write('z'); 1..3, 9: write('s'); 10..50: write('m'); otherwise write('l'); write('!') end;
       for i := 0 to 7 do case i of 0: write('a'); 1: write('b'); 2: ; 3: write('d'); 4: write('e'); 5..99: write('+') end;
       for d := mon to thu do case d of mon..wed: write('w'); thu: write('t') end;
       case calls > 3 of false: write('f'); otherwise write('o') end;
       writeln(calls:3) end`,
    "zsl!smmmml!l!abde+++wwwto 10",
  ],
  [
    "gotos forward, backward and across each other",
    `label 1, 2, 3, 4; var n: integer;
     begin n := 0;
       1: n := n + 1; if n = 2 then goto 3; write('a');
       2: write('b'); if n = 1 then goto 1; if n = 5 then goto 4;
       3: write('c'); n := n + 1; if n < 6 then goto 2;
       4: writeln(n:1) end`,
    "abcbcbcb5",
  ],
  [
    "a goto into a loop made of gotos, and out of it to the end",
    `label 1, 2, 3, 9; var n: integer;
     begin n := 0; goto 3; 1: write('x'); goto 9; 2: write('y'); goto 1; 3: n := n + 1; goto 2; 9: writeln(n:1) end`,
    "yx1",
  ],
  [
    "gotos out of case statements and nested loops",
    `label 1, 2; var i, j: integer;
     begin for i := 1 to 3 do begin
         for j := 1 to 3 do case i + j of 2: ; 3: goto 1; 4: goto 2; end;
         write('never');
       1: write(i:2) end;
     2: writeln(j:2) end`,
    " 1 2 1",
  ],
  [
    "a result that is set before a goto to the end is returned",
    `function find(n: integer): integer; label 9; var i: integer;
     begin find := -1; for i := 1 to 5 do if i = n then begin find := 10 * i; goto 9 end; write('?'); 9: end;
     function late(n: integer): integer; begin late := 1; if n > 0 then late := 2; write('.') end;
     begin writeln(find(2):3, find(7):3, late(1):2) end`,
    " 20? -1. 2",
  ],
  [
    "a goto out of a routine lands in the right activation, and may go back",
    `label 1; var tries: integer;
     procedure retry; begin tries := tries + 1; if tries < 3 then goto 1 end;
     procedure nest(depth: integer; procedure escape); label 2;
       procedure mine; begin goto 2 end;
     begin if depth = 3 then escape else if depth = 1 then nest(2, mine) else nest(3, escape); write('after'); 2: write(depth:2) end;
     begin tries := 0; 1: write('t'); retry; nest(1, retry); writeln end`,
    "ttt 1",
  ],
  [
    "what has been written comes before what a function writes",
    `function loud: integer; begin write('!'); loud := 1 end; begin writeln('a', loud:1, 'b', loud:1) end`,
    "a!1b!1",
  ],
  [
    "read finds each variable after reading the one before",
    `var a: array [1..3] of integer; i: integer; begin i := 1; read(i, a[i]); writeln(a[3]:1) end`,
    "7",
    { input: "3 7" },
  ],
  [
    "halt ends the program",
    `var i: integer; seen: array [0..2] of Boolean; begin writeln('a'); halt; for i := 0 to 2 do seen[i] := true; writeln('b') end`,
    "a",
  ],
  [
    "TypeScript's narrowing does not reject what calls change",
    `type link = ^node; node = record next: link; n: integer end; var p, q: link; n, m: integer; on, off: Boolean; c: char;
     procedure change; begin new(p); p^.next := nil; p^.n := 4; q := p; n := 2; on := true; c := 'b' end;
     procedure run; var kept: integer; r: link;
     begin
       p := nil; change; write(p^.n:2);
       q := nil; change; while q <> nil do begin r := q; q := r^.next; write(r^.n:2) end;
       n := 1; if n = 1 then begin change; if n = 2 then write(' two') end;
       c := 'a'; case c of 'a': begin change; case c of 'b': write(' b') end end end;
       on := false; off := true; change; if on = off then write(' same');
       if p = nil then begin change; with p^ do write(n) end;
       while n <> 2 do change; kept := n; kept := kept + 1;
       if false then if p <> nil then write(p^.n);
       writeln(kept:2, -1.5 = 2.5)
     end;
     begin run end`,
    " 4 4 two b same 3False",
  ],
  [
    "nor does it count on assignments that cannot be reached",
    `label 1, 5; type link = ^node; node = record k: char; next: link end; var r: node; i: integer;
     procedure grow; begin new(r.next); r.next^.k := 'k'; r.next^.next := nil end;
     begin r.next := nil; grow; repeat goto 5; new(r.next); 5: until true or true; if r.next <> nil then write(r.next^.k);
       r.next := nil; grow; 1: if r.next <> nil then begin r.next := r.next^.next; goto 1 end;
       r.next := nil; for i := 1 to 2 do if r.next <> nil then r.next^.k := 'x' else begin new(r.next); r.next := nil end; writeln end`,
    "k",
  ],
  [
    "names that JavaScript has, and names that generated code needs",
    `const low = 5; type number = integer; Math = record constructor, assign, __proto__, class: number end;
     var delete: Math; a: array [low..6] of integer; undefined, ref, div_, formatInt, main, result, last: integer;
     procedure bump(var x: integer); begin x := x + 1 end;
     function hide(low, Math: integer): integer; var result, copy: integer; twin: type of delete;
     begin twin := delete; result := a[6]; hide := result + low + twin.assign; copy := abs(Math) end;
     begin a[6] := 1; delete.assign := 2; delete.__proto__ := 3; ref := 0; bump(ref); formatInt := 7; last := 2;
       for main := 1 to last do last := 0; writeln(hide(10, 0):3, delete.__proto__:2, ref:2, formatInt:2) end`,
    " 13 3 1 7",
  ],
]);
