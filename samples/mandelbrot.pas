{ The Mandelbrot set, with Extended Pascal's complex numbers. }
program Mandelbrot(output);

const
  Columns = 78;
  Rows = 27;
  MaxSteps = 60;
  Shades = ' .,:;-=+*%';

{ How many steps it takes c to escape, up to MaxSteps. }
function Escape(c: complex) = steps: integer;
var z: complex;
begin
  z := c;
  steps := 0;
  while (steps < MaxSteps) and (abs(z) <= 2) do begin
    z := sqr(z) + c;
    steps := steps + 1
  end
end;

function Shade(steps: integer): char;
begin
  if steps = MaxSteps then Shade := '@'
  else if steps >= 2 * length(Shades) then Shade := '#'
  else Shade := Shades[steps div 2 + 1]
end;

var
  row, column: integer;
  line: string(Columns);
begin
  for row := 0 to Rows - 1 do begin
    line := '';
    for column := 0 to Columns - 1 do
      line := line + Shade(Escape(cmplx(-2.1 + 2.8 * column / Columns, 1.3 - 0.1 * row)));
    writeln(trim(line))
  end
end.
