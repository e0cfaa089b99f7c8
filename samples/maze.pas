{ Digs a random maze, then finds the way through it. }
program Maze(output);

const
  Width = 19;
  Height = 8;

type
  Direction = (north, east, south, west);
  Cell = record
    doors: set of Direction;
    visited, onPath: Boolean
  end;

var
  cells: array [1..Height, 1..Width] of Cell;
  seed: integer;

{ A number from 0 to limit - 1. The maze is the same every time. }
function Random(limit: integer): integer;
begin
  seed := (seed * 421 + 17117) mod 81000;
  Random := seed * limit div 81000
end;

function Opposite(way: Direction): Direction;
begin
  if way < south then Opposite := succ(way, 2) else Opposite := pred(way, 2)
end;

procedure Move(way: Direction; var row, column: integer);
begin
  case way of
    north: row := row - 1;
    south: row := row + 1;
    west: column := column - 1;
    east: column := column + 1
  end
end;

{ Opens a door to each neighbour that nobody has reached yet. }
procedure Dig(row, column: integer);
var
  untried: set of Direction value [north..west];
  way: Direction;
  r, c: integer;
begin
  cells[row, column].visited := true;
  while untried <> [] do begin
    way := succ(north, Random(4));
    untried := untried - [way];
    r := row;
    c := column;
    Move(way, r, c);
    if (r in [1..Height]) and_then (c in [1..Width]) and_then not cells[r, c].visited then begin
      with cells[row, column] do doors := doors + [way];
      with cells[r, c] do doors := doors + [Opposite(way)];
      Dig(r, c)
    end
  end
end;

{ Marks the cells from here to the bottom right corner, if a way leads there. }
function Solve(row, column: integer; back: Direction) = found: Boolean;
var
  way: Direction;
  r, c: integer;
begin
  found := (row = Height) and (column = Width);
  for way in cells[row, column].doors - [back] do
    if not found then begin
      r := row;
      c := column;
      Move(way, r, c);
      found := Solve(r, c, Opposite(way))
    end;
  cells[row, column].onPath := found
end;

procedure Clear;
var row, column: integer;
begin
  for row := 1 to Height do
    for column := 1 to Width do
      cells[row, column] := Cell[doors: []; visited, onPath: false]
end;

procedure Draw;
var row, column: integer;
begin
  for column := 1 to Width do write('+---');
  writeln('+');
  for row := 1 to Height do begin
    write('|');
    for column := 1 to Width do
      with cells[row, column] do begin
        if onPath then write(' o ') else write('   ');
        if east in doors then write(' ') else write('|')
      end;
    writeln;
    for column := 1 to Width do
      if south in cells[row, column].doors then write('+   ') else write('+---');
    writeln('+')
  end
end;

begin
  seed := 1990;
  Clear;
  Dig(1, 1);
  if Solve(1, 1, north) then Draw
end.
