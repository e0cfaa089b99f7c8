program Habits;
{ Small forms that old programs lean on. }
type
  Shape = object
    sides: integer;
    constructor Init;
    function Corners: integer; virtual;
  end;
  Box = object(Shape) end;
  PBox = ^Box;
  PByte = ^byte;
  Pun = record case kind: integer of 0: (whole: word); 1: (low, high: byte) end;
const cipher: array ['A'..'E'] of char = 'vwxyz';
var data: ^file; f: text; figure: ^Shape; flag: WordBool; code: integer; line: string;
  wide: ^word; narrow: PByte absolute wide; halves: Pun; rows: array [1..2] of string[5];

constructor Shape.Init; begin sides := 4 end;
function Shape.Corners: integer; far; begin Corners := sides end;

begin
  New(data); write; code := 512; flag := WordBool(code);
  writeln(cipher['B'], flag, SizeOf(flag));
  GetMem(figure, SizeOf(Shape)); figure^.Init; writeln(figure^.Corners, SizeOf(Shape) > 2);
  New(PBox(figure), Init); PBox(figure)^.sides := 6; writeln(figure^.Corners);
  code := $141; Char(code) := 'B'; wide := @(code); writeln(code, narrow^);
  halves.whole := 258; writeln(halves.low, halves.high);
  for code := 1 to 2 do begin rows[1][code] := 'p'; rows[2][code] := 'q' end;
  rows[1][0] := #2; rows[2][0] := #2; writeln(rows[1], rows[2]);
  Assign(f, 'absent');
  {$I-}
  flag := Eof(f); code := IOResult; writeln(flag, code);
  Reset(f);
  while not Eof(f) do readln(f, line);
  code := InOutRes; InOutRes := 0; writeln(code)
end.
