program Memory;
{ Untyped pointers, and pointers that show a variable as another type. }
{$R-}
type
  Bytes = array [0..9999] of byte;
  Chars = array [0..9999] of char;
  Words = array [0..99] of word;
  Three = array [1..3] of byte;
  Reals = array [0..0] of real;
  PHeader = ^Header;
  Header = record id: word; name: string[3]; v: array [1..2] of integer end;
  PNode = ^Node;
  Node = record next: PNode; data: pointer; size: word end;
  Mixed = record
    s: string[10]; p: ^integer; x: real;
    case k: byte of 0: (n: longint); 1: (t: string[5])
  end;
var
  top: PNode; h: PHeader; copy: Header; p: pointer; w: ^Words; r: ^Reals; one: ^integer;
  start: ^Three; saved: Three;
  pair: array [1..2] of Mixed; buffer: array [0..9] of byte;
  i, j: integer; n: longint; s, t: string;

procedure Allocate(var p: pointer; size: word); begin GetMem(p, size) end;

procedure Push(var item; size: word);
var added: PNode;
begin
  Allocate(pointer(added), SizeOf(Node));
  GetMem(added^.data, size); Move(item, added^.data^, size);
  added^.size := size; added^.next := top; top := added
end;

procedure Pop(var item);
begin Move(top^.data^, item, top^.size); FreeMem(top^.data, top^.size); top := top^.next end;

function SizeAt(link: pointer): word;
var typed: PNode absolute link;
begin SizeAt := typed^.size end;

procedure Exchange(var a, b; size: word);
var i: word; t: byte;
begin
  for i := 0 to size - 1 do
    begin t := Bytes(a)[i]; Bytes(a)[i] := Bytes(b)[i]; Bytes(b)[i] := t end
end;

procedure Dump(p: pointer; count: integer);
var i: integer;
begin for i := 0 to count - 1 do write(Bytes(p^)[i], ' '); writeln end;

procedure Relabel(var h: Header); begin writeln(h.id, h.name); h.v[1] := -1; h.name := 'zz' end;

procedure Shout(var text; count: integer);
var c: ^Chars; i: integer;
begin c := @text; for i := 0 to count - 1 do c^[i] := UpCase(c^[i]) end;

procedure Greet(var any);
var s: string absolute any;
begin s := s + '!'; s[1] := 'H' end;

function Same(var a, b): boolean; begin Same := pointer(@a) = pointer(@b) end;

begin
  top := nil; copy.id := 3; copy.name := 'abc'; n := 99;
  Push(copy, SizeOf(copy)); Push(n, 4); n := 0; copy.name := '';
  writeln(SizeAt(top), PHeader((top^.next)^.data)^.name, Header(top^.next^.data^).id);
  Pop(n); Pop(copy); writeln(n, copy.name);

  i := 1; j := 2;
  with pair[1] do begin s := 'ab'; p := @i; x := 0; k := 0; n := 77 end;
  with pair[2] do begin s := 'longer'; p := @j; x := 3.25; k := 1; t := 'five' end;
  Exchange(pair[1], pair[2], SizeOf(Mixed));
  with pair[1] do writeln(s, p^, x:5:2, t);
  with pair[2] do writeln(s, p^, x:5:2, n);
  s := 'ab'; t := 'other'; Exchange(s, t, SizeOf(s)); Shout(s[2], 3); writeln(s, t);

  for i := 0 to 9 do buffer[i] := i;
  buffer[2] := 1; buffer[3] := 65;
  h := @buffer; copy := h^; h^.id := 1; writeln(buffer[1], copy.id);
  Relabel(Header(buffer)); Dump(@buffer, 5); Dump(@buffer[6], 4);
  one := @buffer[1]; one^ := -2; Dump(@buffer, 3);
  w := @copy; w^[0] := 65535; Inc(w^[0], 514); writeln(copy.id);
  writeln(Same(copy, copy), Same(i, j), Same(buffer[2], buffer[2]));

  copy.name := 'hi'; copy.v[1] := 5; Greet(copy.name); writeln(copy.name, copy.v[1]);

  start := @buffer; saved := start^; FillChar(start^, SizeOf(Three), 0);
  writeln(saved[3]); Dump(start, 5);

  GetMem(p, 20); FillChar(p^, 20, 1); PHeader(p)^.name := 'q';
  w := p; w^[0] := 7; Dump(p, 4);
  h := p; writeln(h = p, h^.id);
  p := nil; Move(p^, buffer, 0);

  GetMem(r, 5 * SizeOf(real));
  for i := 0 to 4 do r^[i] := i + 1;
  j := 4 * SizeOf(real); FillChar(r^, j, 0); i := 3; writeln(r^[i]:3:1, r^[i + 1]:4:1)
end.
