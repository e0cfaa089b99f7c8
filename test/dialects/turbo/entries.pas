program Entries;
{ A goto may enter a branch or a loop, and the type of a tag may be written out. }
label 10, 20, 30, done1;
type Figure = record
  case kind: (circle, box) of
    circle: (radius: integer);
    box: (case byte of 0: (side: word); 1: (low, high: byte); )
end;
var i, total: integer; shape: Figure;

function Classify(n: integer): integer;
label small, last;
var steps: integer;
begin
  steps := 0;
  repeat
    case n of
      0: goto last; { Into the other branch. }
      1, 2: begin Inc(steps, 10); small: Inc(steps) end;
      3: goto small
    else
      Inc(steps, 100); last: Inc(steps, 1000)
    end;
    Inc(n, 2)
  until n > 3;
  Classify := steps
end;

begin
  i := 0; goto 10;
  while i < 3 do begin write('a'); 10: write(i); Inc(i) end;
  writeln;
  for i := 1 to 3 do begin
    if i = 3 then continue;
    if i = 1 then goto 20 else begin write('else '); 20: write('in ') end
  end;
  total := 0; goto 30;
  repeat total := total * 2; if total < 0 then 30: Inc(total) until total > 9;
  goto done1; if total = 0 then done1: writeln(total) else writeln('no');
  for i := 0 to 4 do write(Classify(i), ' ');
  shape.kind := box; shape.side := 258;
  writeln(Ord(shape.kind), shape.low)
end.
