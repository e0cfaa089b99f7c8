program Habits;
{ Small forms that old programs lean on. }
type
  Shape = object
    sides: integer;
    constructor Init;
    function Corners: integer; virtual;
  end;
const cipher: array ['A'..'E'] of char = 'vwxyz';
var data: ^file; f: text; figure: ^Shape; flag: WordBool; code: integer; line: string;

constructor Shape.Init; begin sides := 4 end;
function Shape.Corners: integer; far; begin Corners := sides end;

begin
  New(data); write; code := 512; flag := WordBool(code);
  writeln(cipher['B'], flag, SizeOf(flag));
  GetMem(figure, SizeOf(Shape)); figure^.Init; writeln(figure^.Corners, SizeOf(Shape) > 2);
  Assign(f, 'absent');
  {$I-}
  flag := Eof(f); code := IOResult; writeln(flag, code);
  Reset(f);
  while not Eof(f) do readln(f, line);
  code := InOutRes; InOutRes := 0; writeln(code)
end.
