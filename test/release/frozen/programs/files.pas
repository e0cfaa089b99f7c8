{ Text files, typed files, direct access and binding. }
program files(output, notes);
type link = ^integer; tagless = record case Boolean of true: (s: string(3)); false: (p: link) end;
  overlay = record case Boolean of true: (n: integer); false: (c: char) end;
var
  raw: file of overlay; notes: text; named: bindable text; b: BindingType; line: string(20); i: integer; x: real;
  table: file [1..9] of integer; links: file of link; p: link; kept: file of tagless; t: tagless;
procedure bump(var n: integer); begin n := n + 1 end;
procedure scratch;
var f: text;
begin rewrite(f); f^ := 'q'; put(f); reset(f); write(f^); get(f); writeln(eoln(f)) end;
begin
  rewrite(notes); writeln(notes, 12, 0.5:4:1); write(notes, 'two'); extend(notes); page(notes);
  reset(notes); readln(notes, i, x); readln(notes, line); writeln(i:3, x:4:1, line:4, ord(notes^):3);
  b := binding(named); b.name := 'named.txt'; bind(named, b); write(binding(named).bound);
  rewrite(named); unbind(named); writeln(binding(named).bound:6);
  rewrite(table); for i := 1 to 4 do write(table, i * 10);
  SeekUpdate(table, 2); bump(table^); update(table); SeekWrite(table, 5); table^ := 7; put(table);
  SeekRead(table, 2); write(position(table):2, LastPosition(table):2, empty(table):6);
  while not eof(table) do begin read(table, i); write(i:3) end;
  new(p); p^ := 5; rewrite(links); write(links, p); reset(links); writeln(links^^:2);
  t.s := 'abc'; rewrite(kept); write(kept, t); reset(kept); writeln(kept^.s);
  rewrite(raw, 'raw.bin'); raw^.n := 65; put(raw); reset(raw); writeln(raw^.c);
  scratch
end.
