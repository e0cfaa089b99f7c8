program spare(output);
var i: integer; r: record case Boolean of true: (s: string(3)); false: (p: ^integer) end;
begin for i := 1 to 2 do r.s := 'a'; inc(i); writeln(i) end.
