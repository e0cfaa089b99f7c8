{ Splits a text file into words. }
module Words;

export Words = (Word, ReadWord, protected lineNumber);

type Word = string(30);

var lineNumber: integer value 1;

{ Gives the next word in lower case, or false at the end of the file. }
function ReadWord(var source: text; var found: Word): Boolean;

end;

const Letters = ['a'..'z', 'A'..'Z'];

function Lower(c: char): char;
begin
  if c in ['A'..'Z'] then Lower := succ(c, ord('a') - ord('A')) else Lower := c
end;

function ReadWord;
begin
  while not eof(source) and_then not (source^ in Letters) do begin
    if eoln(source) then lineNumber := lineNumber + 1;
    get(source)
  end;
  found := '';
  while not eof(source) and_then (source^ in Letters) do begin
    if length(found) < found.capacity then found := found + Lower(source^);
    get(source)
  end;
  ReadWord := found <> ''
end;

end.
