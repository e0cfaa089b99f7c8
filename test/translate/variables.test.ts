import { testOutputs } from "../support/pascal.js";

testOutputs([
  [
    "two var parameters for one variable are the same variable",
    `var a: array [1..2] of integer; r: record x: integer end; g: integer; flags: array [1..2] of Boolean;
     procedure both(var x, y: integer); begin x := 1; y := y + 10; write(x:3, g:3) end;
     procedure flip(var x, y: Boolean); begin x := true; y := not y; write(x:6) end;
     begin g := 0; both(a[1], a[1]); both(r.x, r.x); both(g, g); flip(flags[2], flags[2]); writeln end`,
    " 11  0 11  0 11 11 False",
  ],
  [
    "a reference is bound once to its object and index",
    `type link = ^node; node = record key: integer end;
     var a: array [1..2] of integer; i: integer; p, q: link;
     procedure late(var x, y: integer); begin i := 2; new(p); p^.key := 0; x := 5; y := 6 end;
     begin i := 1; a[2] := 0; new(p); q := p; late(a[i], p^.key); writeln(a[1]:2, a[2]:2, q^.key:2, p^.key:2) end`,
    " 5 0 6 0",
  ],
  [
    "assignment copies in place, so references stay valid",
    `type inner = record n: integer end; outer = record cells: array [1..2] of inner end; var a, b: outer;
     procedure watch(var n: integer; var whole: inner); begin a := b; b.cells[2].n := 0; writeln(n:2, whole.n:2) end;
     begin b.cells[2].n := 7; watch(a.cells[2].n, a.cells[2]) end`,
    " 7 7",
  ],
  [
    "a value parameter keeps its value however its argument changes",
    `type pair = record a, b: integer end; row = array [1..2] of pair;
     var g: row; p: ^pair; f: file of pair;
     procedure spoil; begin g[1].a := 9 end;
     procedure viaGlobal(r: row); begin spoil; write(r[1].a:2) end;
     procedure viaVar(v: pair; var n: integer); begin n := 9; write(v.a:2) end;
     procedure viaPointer(v: pair); begin p^.a := 9; write(v.a:2) end;
     procedure viaParameter(r: row; procedure act); begin act; write(r[1].a:2) end;
     procedure viaFile(v: pair); begin get(f); f^.a := 9; write(v.a:2) end;
     procedure own(v: pair); begin v.a := 9 end;
     begin
       g[1].a := 1; viaGlobal(g); g[1].a := 2; viaVar(g[1], g[1].a); new(p); p^.a := 3; viaPointer(p^);
       g[1].a := 4; viaParameter(g, spoil); g[1].a := 5; rewrite(f); write(f, g[1], p^); reset(f); viaFile(f^);
       g[1].a := 6; own(g[1]); writeln(g[1].a:2) end`,
    " 1 2 3 4 5 6",
  ],
  [
    "with finds its record once",
    `var a: array [1..2] of record n: integer end; i: integer;
     begin i := 1; a[2].n := 0; with a[i] do begin i := 2; n := 5 end; writeln(a[1].n:2, a[2].n:2) end`,
    " 5 0",
  ],
  [
    "pointers to simple values, arrays and pointers",
    `type ip = ^integer; row = array [-1..1] of char; var p, q: ip; pp: ^ip; r: ^row;
     procedure bump(var n: integer); begin n := n + 1 end;
     begin new(p); q := p; p^ := 1; bump(q^); new(pp); pp^ := p; bump(pp^^); new(r); r^[-1] := 'x'; writeln(p^:1, r^[-1], p = q); dispose(p) end`,
    "3x True",
  ],
  [
    "conformant arrays carry their bounds (6.7.3.7)",
    `var m: array [2..3, 'a'..'c'] of integer;
     procedure fill(var g: array [lo..hi: integer; first..last: char] of integer);
     var i: integer; c: char; begin for i := lo to hi do for c := first to last do g[i, c] := 10 * i + ord(c) - ord(first) end;
     function sum(r: array [a..z: char] of integer): integer;
     var c: char; begin for c := succ(a) to z do r[a] := r[a] + r[c]; sum := r[a] end;
     procedure tail(s: packed array [one..n: integer] of char); begin write(s[n], n:1) end;
     begin fill(m); tail('hello'); writeln(sum(m[3]):3, m[3, 'a']:3) end`,
    "o5 93 30",
  ],
  [
    "pack and unpack",
    `var u: array [5..9] of char; p: packed array [1..3] of char; i: integer;
     begin for i := 5 to 9 do u[i] := chr(92 + i); pack(u, 6, p); unpack(p, u, 7); writeln(p, u[7], u[9]) end`,
    "bcdbd",
  ],
  [
    "a routine parameter keeps the activation it came from",
    `procedure down(n: integer; function earlier: integer);
       function mine: integer; begin mine := n end;
     begin write(earlier:2); if n < 3 then down(n + 1, mine) end;
     function zero: integer; begin zero := 0 end;
     begin down(1, zero); writeln end`,
    " 0 1 2",
  ],
  [
    "local records, of fixed and of computed size",
    `procedure p(n: integer);
     const k = 2; type colour = (red, blue); cell = record c: colour; a: array [1..k] of integer end;
       wide = record a: array [1..n] of cell end;
     var w, v: wide; begin w.a[n].a[k] := n; w.a[n].c := blue; v := w; write(v.a[n].a[k]:2, ord(v.a[n].c):2) end;
     procedure q; const k = 5; type cell = record a: array [1..k] of char end; var c: cell; begin c.a[k] := 'z'; writeln(c.a[k]) end;
     begin p(1); p(3); q end`,
    " 1 1 3 1z",
  ],
  [
    "tagless variants share their bytes",
    `type half = record lo, hi: 0..65535 end;
       view = 1..6; word = record case view of
         1: (int: integer); 2: (h: half); 3: (bytes: array [1..4] of 0..255);
         4: (text: array [1..4] of char); 5: (bits: set of 0..31); 6: (case Boolean of true: (first: 0..255); false: ()) end;
     var w, v: word; h: half;
     procedure bump(var n: integer); begin n := n + 1 end;
     begin w.int := 16#00020140; bump(w.int); v := w; w.int := 0; h := v.h;
       writeln(h.lo:4, h.hi:2, v.bytes[3]:2, v.text[1], 17 in v.bits, v.first:3);
       h.hi := 1; w.h := h; w.bits := w.bits - [0]; writeln(w.int:1) end`,
    " 321 2 2A True 65\n65856",
  ],
  [
    "a shared part beside fields that cannot be shared, in a file",
    `type item = record next: ^integer; name: string(4); case Boolean of true: (r: real); false: (lo, hi: integer) end;
     var a, b: item; f: file of item;
     begin a.r := 1; a.name := 'one'; a.next := nil; rewrite(f, 'data'); write(f, a); reset(f); read(f, b); writeln(b.name, b.lo:2, ' ', b.hi:1) end`,
    "one 0 1072693248",
  ],
  [
    "packed variants share bits",
    `type flags = packed record case Boolean of true: (all: 0..255); false: (low: 0..7; on: Boolean; high: -8..7) end; var f: flags;
     begin f.all := 2#11111010; write(f.low:2, f.on, f.high:3); f.on := false; writeln(f.all:4) end`,
    " 2 True -1 242",
  ],
  [
    "initial states of types, fields and variables (6.6)",
    `type count = integer value 3; name = string(5) value 'ab';
       item = record n: count; m: count value 4; s: name; flags: array [1..2] of Boolean value [otherwise true] end;
     var items: array [1..2] of item; c: count; p: ^item; q: ^count; fixed: packed array [1..4] of char value 'xy';
     procedure again; var local: item; begin write(local.n:2); local.n := 0 end;
     begin new(p); new(q); items[1].n := 0; again; again; writeln(items[2].n:2, items[2].m:2, p^.s, c:2, q^:2, p^.flags[2], fixed, '.') end`,
    " 3 3 3 4ab 3 3 Truexy  .",
  ],
  [
    "constructors and structured constants (6.8.7)",
    `type point = record x, y: integer end; path = array [1..40] of point; digits = set of 0..9;
       shape = record at: point; case round: Boolean of true: (radius: real); false: (w, h: integer) end;
     const origin = point[x, y: 0]; route = path[1, 3..4: [x: 1; y: 2] otherwise origin]; dot = shape[at: origin; case round: true of [radius: 2]];
     var p: path; s: shape; i: integer;
     begin p := route; p[3].x := 9; i := 4; s := shape[at: p[3]; case round: false of [w, h: i]]; p[3].x := 8;
       with dot do write(radius:3:1);
       writeln(route[3].x:2, route[i].y:2, p[4].x:2, p[40].x:2, s.at.x:2, s.h:2, 7 in digits[1, i + 3]) end`,
    "2.0 1 2 1 0 9 4 True",
  ],
  [
    "a constructor of arrays of arrays",
    `type grid = array [1..20] of array [1..20] of 0..7; var g: grid; begin g := grid[otherwise [1..20: 4]]; g[1, 1] := 0; writeln(g[2, 1]:1) end`,
    "4",
  ],
  [
    "a component given to several elements is evaluated once",
    `type row = array [1..3] of integer; pair = record a, b: integer end; var n: integer; r: row; p: pair;
     function next: integer; begin n := n + 1; next := n end;
     begin n := 0; r := row[1..2: next otherwise next]; p := pair[a, b: next]; writeln(r[1]:2, r[2]:2, r[3]:2, p.a:2, p.b:2) end`,
    " 1 1 2 3 3",
  ],
  [
    "structured results, named results and selection from a call",
    `type pair = record a, b: integer end; row = array [1..2] of pair; link = ^pair; var kept: pair; p: link;
     function make(n: integer) = made: pair; begin made.a := n; made.b := made.a * 2 end;
     function rows: row; begin rows[1] := make(1); rows[2] := kept end;
     function same: pair; begin same := kept end;
     function at: link; begin at := p end;
     procedure look(v: pair); begin kept.a := 0; write(v.a:2) end;
     begin kept := make(4); new(p); at^.a := 6; look(same); writeln(make(2).b:2, rows[2].b:2, p^.a:2) end`,
    " 4 4 8 6",
  ],
  [
    "protected parameters and restricted types (6.4.2.5)",
    `type secret = record n: integer end; handle = restricted secret; var h: handle; g: integer;
     function open(n: integer) = s: secret; begin s.n := n end;
     procedure grow(var s: secret); begin s.n := s.n + 1 end;
     procedure show(s: secret; protected var seen: integer); begin g := 2; writeln(s.n:2, seen:2) end;
     function make: handle; begin make := open(4) end;
     procedure use(k: handle); begin grow(k); show(k, g) end;
     procedure fill(var s: secret); begin s := open(6) end;
     begin use(make); fill(h); use(h); show(h, g) end`,
    " 5 2\n 7 2\n 6 2",
  ],
]);
