{$V-}
program Strings;
uses Lab;
const Mask: longint = $FFFFFFFF; Top = High(Color); Len = Length('abc') + Hi($1234) + Round(2.5) + SizeOf(word); Up = 'x';
  Hex: array[0..15] of char = '0123456789ABCDEF'; Half = Pi / 2; Neg = Byte(-4); Big = 1 shl 31; Digits: set of char = ['0'..'9'];
type Str10 = string[10]; Line = record s: Str10; n: integer end; PLine = ^Line;
var value, pow, module, rem, only, result, far, near, export, on, is, absolute, name, index, return: integer;
  s, t: string; u: Str10; i, code: integer; c: char; f: text; l: Line; p: PLine; a: array[1..2] of Str10; x: real; k: Color; g: file of Line; b: byte;
function Rev(s: string): string; var i: integer;
begin for i := 1 to Length(s) do Rev[i] := s[Length(s) + 1 - i]; Rev[0] := s[0] end;
function Twice(n: integer): integer; begin result := n; Twice := 2 * result end;
procedure Both(s: string); var a, b: string; i: integer;
begin for i := 1 to length(s) do begin a[i] := upcase(s[i]); b[i] := s[i] end; a[0] := s[0]; b[0] := #2; writeln(a, b); s := s + 'more'; writeln(s) end;
begin
  value := 1; pow := 2; module := 3; rem := 4; only := 5; far := 6; near := rem; export := 1; on := 1; is := 2; absolute := 3; name := 1; index := 2; return := 3;
  writeln(value + pow + module * rem, Twice(4), result, Mask, ord(Top), Len, Neg, Big, Hex[11], Half:0:3, Total, Count, Count, Total, MaxInt, MaxLongInt);
  writeln(Rev('hello'), Concat('a', 'b', Up)); Both('abc'); u := 'ab'; Pad(u, 5); writeln(u, High(u), Low(a), High(integer), Low(shortint), High(boolean), ord(High(char)));
  s := ''; s[1] := upcase(s[1]); writeln(length(s)); s := 'abc'; while s[length(s)] <> 'a' do dec(s[0]); writeln(s);
  new(p); with p^ do begin s[1] := 'h'; s[2] := 'i'; s[0] := #2; n := 3 end; writeln(p^.s); for i := 1 to 2 do begin a[i][1] := chr(48 + i); a[i][0] := #1 end; writeln(a[1], a[2]);
  for c := 'a' to 'c' do case c of 'a': write(1); 'b'..'b': write(2); else write(3); write(4); end; writeln;
  for k := Low(Color) to High(Color) do write(ord(k)); writeln(ord(Hidden), 100.:0:1, 1.e2:0:1, ^A < ^B, -7 mod 3, -8 and 15);
  Val('12.5e1', x, code); writeln(x:0:1, code); s := '1x'; Val(s + '', i, code); writeln(code); Str(i:4, s); writeln('[', s, ']');
  Assign(f, 'one.txt'); Rewrite(f); Write(f, '1 2'#13#10'  '#13#10'3'); Close(f); Rename(f, 'two.txt'); Append(f); Writeln(f, '4'); Close(f);
  Reset(f); while not SeekEof(f) do begin Read(f, i); write(i, ',') end; Reset(f); while not Eof(f) do begin Read(f, c); write(ord(c), ' ') end; writeln; Close(f); Erase(f);
  {$I-} Reset(f); {$I+} writeln(IOResult);
  Assign(g, 'g.dat'); Rewrite(g); l.s := 'one'; for i := 1 to 3 do begin l.n := i; Write(g, l) end; Seek(g, 1); Read(g, l); l.n := 9; Write(g, l); Close(g);
  Reset(g); Seek(g, FileSize(g)); Write(g, l); Seek(g, 0); while not Eof(g) do begin Read(g, l); write(l.n) end; writeln(FilePos(g)); Close(g); Erase(g);
  b := 200; c := char(b + 121); writeln(c, boolean(b - 200), ord(Color(b - 199)), byte(c), integer(c), '5' in Digits);
end.
