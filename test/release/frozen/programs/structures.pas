{ Arrays, records, pointers, schemata and jumps. }
program structures(output);
label 9;
type
  point = record x, y: integer end;
  row = array [1..40] of integer;
  link = ^node; node = record key: integer; next: link end;
  kind = (circle, box);
  shape = record case k: kind of circle: (radius: real); box: (corner: point) end;
  overlay = record
    case integer of
      1: (whole: integer); 2: (bytes: packed array [1..4] of char); 3: (halves: array [1..2] of 0..65535)
  end;
  vector(n: integer) = array [1..n] of real;
  upto(n: integer) = 1..n;
const origin = point[x: 0; y: 0]; steps = row[1..30: 1 otherwise 2];
var
  a, b: row; path, copy: array [1..2] of point; head, p: link; figure: ^shape; s: shape;
  o: overlay; v: ^vector; w: vector(3); u: upto(7); flags: array [1..2] of Boolean;
  count: ^integer; i: integer; words: array [1..2] of string(4);
procedure bump(var n: integer); begin n := n + 1 end;
procedure flip(var f: Boolean); begin f := not f end;
procedure top(var u: upto); begin u := u.n end;
procedure fill(var v: vector); var i: integer; begin for i := 1 to v.n do v[i] := i / 2 end;
procedure assign(var target, source: vector); begin target := source end;
function sum(var a: array [lo..hi: integer] of integer): integer;
var i, total: integer;
begin total := 0; for i := lo to hi do total := total + a[i]; sum := total end;
procedure append(var at: link; key: integer);
begin
  if at = nil then begin new(at); at^.key := key; at^.next := nil end
  else append(at^.next, key)
end;
procedure leave; begin goto 9 end;
begin
  a := steps; b := a; bump(b[2]); writeln(sum(a):3, sum(b):3);
  path[1] := origin; path[2] := point[x: 3; y: 4]; copy := path; bump(copy[2].x);
  flags[1] := false; flip(flags[1]); words[2] := 'four';
  writeln(path[2].x:2, copy[2].x:2, flags[1], words[2]:5);
  head := nil; for i := 1 to 3 do append(head, i * i);
  while head <> nil do begin p := head; with p^ do begin write(key:2); head := next end; dispose(p) end;
  new(count); count^ := 1; bump(count^); writeln(count^:2);
  new(figure, box); figure^.k := box; figure^.corner := path[2]; write(figure^.corner.y:2);
  dispose(figure, box);
  new(figure); figure^.k := circle; figure^.radius := 1.5; s := figure^; dispose(figure);
  case s.k of circle: writeln(s.radius:4:1); box: writeln('box') end;
  o.whole := 0; o.bytes := 'ABCD'; o.bytes[1] := 'a'; writeln(o.whole, o.halves[2]:6);
  new(v, 3); fill(v^); assign(w, v^); u := 1; top(u); writeln(w[3]:4:1, u:2);
  leave;
  writeln('not reached');
9: writeln('left')
end.
