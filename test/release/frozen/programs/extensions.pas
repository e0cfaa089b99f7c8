{ What the default dialect adds, and the life of a module. }
module life(output);
export life = (limit, protected calls);
var calls: integer value 1;
function limit: integer;
end;
function start: integer; begin start := 3 end;
type slots = array [1..start] of integer;
var all: slots;
function limit; var i: integer; begin for i := 1 to 3 do all[i] := i; limit := all[3] end;
to begin do writeln('begun');
to end do writeln('ended');
end.

program extensions(output);
import life;
var s: string(12); i: integer; w: word; u: cardinal; f: text;
procedure beep; external;
procedure show(protected var n: integer); begin write(n:1) end;
begin
  show(calls);
  i := -7; w := 40000; u := 2000000000; u := u + u; inc(i, 2);
  writeln(i rem limit:3, w shr 4:5, w xor 1:6, u, ord(minchar):2);
  s := 'pascal'; insert('--', s, 4); delete(s, 1, 1); setlength(s, 5); assert(s <> '', 'empty');
  writeln(s, ParamCount:2, ParamStr(1):10);
  {$I-} reset(f, 'missing.txt'); {$I+}
  writeln(ioresult:2); writeln(stderr, 'aside'); flush(output);
  if i > 0 then begin beep; halt(1) end
end.
