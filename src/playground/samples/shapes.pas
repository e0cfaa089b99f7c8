{ Turbo Pascal: objects with virtual methods, and its own string routines. }
program Shapes;

type
  Shape = object
    size: Integer;
    constructor Init(newSize: Integer);
    function Width(row: Integer): Integer; virtual;
    procedure Draw;
  end;

  Triangle = object(Shape)
    function Width(row: Integer): Integer; virtual;
  end;

constructor Shape.Init(newSize: Integer);
begin
  size := newSize
end;

function Shape.Width(row: Integer): Integer;
begin
  Width := size
end;

procedure Shape.Draw;
var
  row: Integer;
begin
  for row := 1 to size do
    WriteLn(Copy('* * * * * * * * *', 1, 2 * Width(row) - 1))
end;

function Triangle.Width(row: Integer): Integer;
begin
  Width := row
end;

var
  square: Shape;
  wedge: Triangle;

begin
  square.Init(3);
  square.Draw;
  wedge.Init(4);
  wedge.Draw
end.
