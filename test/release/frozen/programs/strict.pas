{ The checks that only a named standard adds. The last one fails. }
program strict(output);
type pair = record a, b: integer end;
  item = record case full: Boolean of true: (n: integer); false: () end;
var p: ^pair; f: file of pair; it: item; width: integer;
procedure show(var n: integer); begin write(n:width) end;
begin
  width := 2; new(p); with p^ do begin a := 1; b := 2; show(a) end;
  rewrite(f); write(f, p^); dispose(p); reset(f); show(f^.b);
  it.full := true; it.n := 3; show(it.n); it.full := false;
  with f^ do get(f)
end.
