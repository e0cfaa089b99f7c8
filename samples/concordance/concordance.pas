{ Lists the words of its input with the lines that they are on. }
program Concordance(input, output);

import
  Words;
  WordIndex (ForEachWord => Visit);

procedure Print(key: Word; protected var list: LineList);
var i: integer;
begin
  write(key, ' ':16 - length(key) mod 16);
  for i := 1 to list.used do write(list.numbers[i]:4);
  writeln
end;

var next: Word;
begin
  while ReadWord(input, next) do Note(next, lineNumber);
  Visit(Print);
  writeln(distinctWords:1, ' different words')
end.
