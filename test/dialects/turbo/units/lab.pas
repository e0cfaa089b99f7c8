unit Lab; {$V-,B-,X+}
interface
type Color = (red, green, blue);
const Hidden: Color = green;
var Total: longint;
function Count: integer;
procedure Pad(var s: string; n: byte);
implementation
label 1;
function Count: integer;
type TP = record a: (x, y); b: set of char end;
const seen: array[1..2] of TP = ((a: y; b: ['a']), (a: x; b: [])); n: integer = 0; c: Color = blue;
var Total: byte;
begin Total := 1; inc(n, ord(seen[1].a) + Total + ord(c)); Lab.Total := n; Count := n end;
procedure Pad; begin while length(s) < n do s := s + '.' end;
begin Total := 0; 1: inc(Total); if Total < 3 then goto 1; if Total = 3 then exit; writeln('no')
end.
