{ The lines on which each word occurs, kept in a search tree. }
module WordIndex;

export WordIndex = (LineList, Note, ForEachWord, protected distinctWords);

import Words only (Word);

type
  LineList(room: integer) = record
    used: integer value 0;
    numbers: array [1..room] of integer
  end;

var distinctWords: integer value 0;

procedure Note(key: Word; line: integer);

{ Visits the words in alphabetical order. }
procedure ForEachWord(procedure visit(key: Word; protected var list: LineList));

end;

type
  Lines = ^LineList;
  Tree = ^Entry;
  Entry = record
    key: Word;
    list: Lines;
    left, right: Tree value nil
  end;

var root: Tree value nil;

procedure Append(var item: Entry; line: integer);
var larger: Lines; i: integer;
begin
  with item.list^ do
    if used = room then begin
      new(larger, 2 * room);
      for i := 1 to used do larger^.numbers[i] := numbers[i];
      larger^.used := used;
      item.list := larger
    end;
  with item.list^ do begin
    used := used + 1;
    numbers[used] := line
  end
end;

procedure Note;

  procedure Insert(var at: Tree);
  begin
    if at = nil then begin
      new(at);
      at^.key := key;
      new(at^.list, 2);
      distinctWords := distinctWords + 1
    end;
    if key < at^.key then Insert(at^.left)
    else if key > at^.key then Insert(at^.right)
    else Append(at^, line)
  end;

begin
  Insert(root)
end;

procedure ForEachWord;

  procedure Walk(at: Tree);
  begin
    if at <> nil then begin
      Walk(at^.left);
      visit(at^.key, at^.list^);
      Walk(at^.right)
    end
  end;

begin
  Walk(root)
end;

end.
