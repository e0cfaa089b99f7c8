import { testOutputs } from "../support/pascal.js";

testOutputs([
  [
    "array schemata, discriminated and open (6.4.7)",
    `type vector(low, high: integer) = array [low..high] of real; var v: vector(-1, 1); w: vector(-1, 1);
     procedure fill(var x: vector); var i: integer; begin for i := x.low to x.high do x[i] := i end;
     function total(x: vector): real; var i: integer; begin with x do for i := low + 1 to high do x[low] := x[low] + 2 * x[i]; total := x[x.low] end;
     begin fill(v); w := v; writeln(total(w):4:1, w[-1]:5:1, w.high:2) end`,
    " 1.0 -1.0 1",
  ],
  [
    "new gives the discriminants",
    `type table(rows, length: integer) = array [1..rows, 0..length] of 0..length; link = ^table; var p: link; calls: integer;
     function size: integer; begin calls := calls + 1; size := 300 end;
     function found: link; begin calls := calls + 1; found := p end;
     begin calls := 0; new(p, 2, size); p^[2, 300] := 300; writeln(found^[2, 300]:4, p^.length:4, calls:2); dispose(p) end`,
    " 300 300 2",
  ],
  [
    "the pointer to an open array is evaluated once",
    `type span(a, b: integer) = array [a..b] of integer; link = ^span; var p: link; calls: integer;
     function found: link; begin calls := calls + 1; found := p end;
     begin calls := 0; new(p, 5, 6); found^[5] := 1; found^[6] := found^[5] + 1; writeln(p^[6]:2, calls:2) end`,
    " 2 3",
  ],
  [
    "records in schemata, and schemata in records",
    `type stack(size: integer) = record top: integer value 0; items: array [1..size] of record name: string(size) end end;
       twice(n: integer) = record left, right: stack(2 * n) end; var t, u: twice(2);
     procedure push(var s: stack; text: string); begin s.top := s.top + 1; s.items[s.top].name := text end;
     procedure look(s: stack); begin s.top := 9; write(s.size:2, s.items[1].name.capacity:2) end;
     begin push(t.left, 'abcd'); t.right := t.left; u := t; look(u.right); writeln(u.right.items[1].name, u.right.top:2, u.n:2) end`,
    " 4 4abcd 1 2",
  ],
  [
    "a discriminant selects the variant",
    `type kind = (whole, fraction); number(k: kind) = record case k of whole: (i: integer); fraction: (r: real) end;
     var a: number(whole); b: ^number;
     procedure show(protected var n: number); begin case n.k of whole: write(n.i:2); fraction: write(n.r:4:1) end end;
     begin a.i := 3; new(b, fraction); b^.r := 0.5; show(a); show(b^); writeln end`,
    " 3 0.5",
  ],
  [
    "schemata of simple types",
    `type upto(n: integer) = 1..n; letters(last: char) = set of 'a'..last; var x: upto(5); s: letters('f'); p: ^upto;
     procedure top(var v: upto); begin v := v.n end;
     function room(v: upto): integer; begin v := 1; room := v.n end;
     procedure all(var l: letters); begin l := ['a'..l.last] end;
     begin top(x); all(s); new(p, 7); top(p^); writeln(x:2, room(x):2, x:2, card(s):2, p^:2, x.n:2) end`,
    " 5 5 5 6 7 5",
  ],
  [
    "a schema defined by another",
    `type row(n: integer) = array [1..n] of integer; double(n: integer) = row(2 * n); line(w: integer) = string(w + 1);
     var d, e: double(2); l: line(2); p: ^line;
     procedure last(v: double); begin v[1] := 0; write(v.n:2, v[4]:2) end;
     procedure fill(var t: line); begin t := 'abc'; write(t.w:2) end;
     begin d[4] := 8; e := d; last(e); fill(l); new(p, 4); fill(p^); writeln(l, p^) end`,
    " 2 8 2 4abcabc",
  ],
  [
    "bounds are computed once, when the block starts",
    `var n: integer;
     procedure p; type row = array [n..2 * n] of integer; var r: row; s: string(n); i: integer; copy: type of r;
     begin n := 100; for i := 2 to 4 do r[i] := i; copy := r; s := 'ab'; writeln(copy[4]:2, s.capacity:2) end;
     begin n := 2; p end`,
    " 4 2",
  ],
  [
    "type of a parameter",
    `type row(n: integer) = array [1..n] of integer; var a, b: row(2);
     procedure swap(var x: row; var y: type of x); var t: type of x; begin t := x; x := y; y := t end;
     function second(x: row; y: type of x): integer; begin y[1] := 0; second := y[y.n] end;
     begin a[1] := 1; a[2] := 2; b[1] := 3; b[2] := 4; swap(a, b); writeln(a[2]:2, b[1]:2, second(a, b):2, b[1]:2) end`,
    " 4 1 2 1",
  ],
  [
    "initial states that depend on the discriminants",
    `type row(n: integer) = array [1..n] of integer value [otherwise n]; box(n: integer) = record a, b: integer end value [a: n; b: 2 * n];
     var r: row(3); b: box(4); p: ^row; q: ^box; own: row(2) value [1: 7; 2: 8];
     begin new(p, 5); new(q, 1); writeln(r[3]:2, b.b:2, p^[5]:2, q^.b:2, own[2]:2, own.n:2) end`,
    " 3 8 5 2 8 2",
  ],
  [
    "a schema of strings with an initial state, exported under another name, passed as a protected parameter",
    `module lists; export lists = (names => roster); type name = string(6) value 'nobody'; names(count: integer) = array [1..count] of name; end; end.
     program main(output); import lists; var team: roster(2);
     procedure show(protected r: roster); var i: integer; begin for i := 1 to r.count do write(r[i]:7) end;
     begin team[1] := 'Ada'; show(team); writeln end.`,
    "    Ada nobody",
  ],
  [
    "with keeps the bounds of a part when its pointer changes",
    `type link = ^node; node(lo, hi: integer) = record inner: record a: array [lo..hi] of integer; s: string(hi) end; next: link end;
     var p: link; t, u: ^string;
     begin new(p, 3, 5); p^.next := nil; p^.inner.a[3] := 33; new(t, 3); new(u, 9);
       with p^.inner do begin p := p^.next; s := 'abc'; write(a[3]:1, s) end;
       with t^ do begin t := u; writeln(capacity:2) end end`,
    "33abc 3",
  ],
  [
    "a value gains the discriminants of the parameter that receives it",
    `type row(n: integer) = array [1..n] of integer; twice(k: integer) = row(2 * k); pair = twice(1); two = row(2);
       word(n: integer) = packed array [1..n] of char; three = word(3); plain = packed array [1..3] of char;
     procedure p(x: pair; w: three); begin writeln(x.k:2, x.n:2, x[2]:2, w.n:2, w) end;
     begin p(two[otherwise 7], plain[otherwise 'q']) end`,
    " 1 2 7 3qqq",
  ],
  [
    "a field hides a discriminant",
    `type s(a: integer) = record a: char end; var x, y: s(2);
     begin x.a := 'c'; y := x; writeln(y.a) end`,
    "c",
  ],
  [
    "a function that computes a global bound reads a program parameter",
    `program main(output, sizes); var sizes: text;
     function size: integer; var n: integer; begin reset(sizes); read(sizes, n); size := n end;
     var s: string(size); a: array [1..size] of char;
     procedure fill; begin a[4] := 'x' end;
     begin fill; writeln(s.capacity:1, a[4]) end.`,
    "4x",
    { data: { sizes: "4\n" } },
  ],
]);
