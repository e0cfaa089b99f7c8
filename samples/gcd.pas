program Euclid(output);

{ Greatest common divisor, by Euclid. }
function Gcd(a, b: integer): integer;
var rest: integer;
begin
  while b <> 0 do begin
    rest := a mod b;  { never negative }
    a := b; b := rest
  end;
  Gcd := a
end;

begin
  writeln('gcd = ', Gcd(1071, 462):4)
end.
