program main(output);
import rates;
begin
  {$ifdef LOUD} write('tax'); {$endif}
  writeln(tax(200))
end.
