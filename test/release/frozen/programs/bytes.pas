{ Text in a code page, and an early end. }
program bytes(output);
begin writeln(ord('é'):1); halt(4) end.
