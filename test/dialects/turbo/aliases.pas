type PA = ^TA; TA = object n: integer; constructor Init; procedure Say; virtual; end;
 PB = ^TB; TB = object(TA) m: integer; procedure Say; virtual; end;
 Row = array[1..3] of integer; PRow = ^Row; Cmp = function(const a, b: string): boolean; Maker = function: Cmp;
 Node = record key: string[5]; next: pointer end; PNode = ^Node; Mat = array[1..3] of Row;
constructor TA.Init; begin n := 1 end; procedure TA.Say; begin writeln('A') end; procedure TB.Say; begin writeln('B', m) end;
var g: Row; pg: PRow; pi: ^integer; p: pointer; a: PA; b: PB; i, j: integer; c: Cmp; m: Maker; n1, n2: Node; mt: Mat; l: longint; s: string; ch: char; w: word;
function Less(const a, b: string): boolean; far; begin Less := a < b end;
function Make: Cmp; far; begin Make := Less end;
procedure ByValue(r: Row); begin pg^[1] := 9; writeln(r[1], g[1]) end;
function Poke: integer; begin pi^ := 50; Poke := 1 end;
procedure Own(r: Row); var q: ^integer; begin q := @r[2]; q^ := 7; writeln(r[2], g[2]) end;
procedure Fill(var t: string); begin t[1] := 'x'; t[2] := 'y' end;
procedure Recs(const r: array of Node); var k: integer; begin for k := 0 to High(r) do write(r[k].key); writeln(SizeOf(r) div SizeOf(Node)) end;
var ns: array[5..6] of Node;
begin
 pg := @g; ByValue(g); Own(g); pi := @i; i := 3; j := 0; for j := 1 to i do begin Poke; write(j) end; writeln(i);
 b := New(PB, Init); b^.m := 4; p := b; a := p; a^.Say; PB(p)^.Say; PB(a)^.m := 5; a := @b^; a^.Say;
 m := Make; c := Less; writeln(c('a', 'b')); n1.next := @n2; n2.key := 'two'; n2.next := nil; p := @n1; while p <> nil do begin write(PNode(p)^.key, ';'); p := PNode(p)^.next end; writeln;
 for i := 1 to 3 do begin for j := 1 to 3 do begin mt[i][j] := i * 10 + j; if (i = 1) and (j = 1) then i := 2 end end; writeln(mt[1][1], mt[1][2], mt[2][2], mt[3][3]);
 s := ''; Fill(s); s[0] := #2; writeln(s); byte(s[0]) := 1; writeln(s); inc(byte(s[0])); writeln(s); ns[5].key := 'p'; ns[6].key := 'q'; Recs(ns);
 l := 123456789; l := (l * 1103515245 + 12345) shr 16 and $7fff; writeln(l); w := 65535; l := (w * w) shr 16; writeln(l, ' ', (l + l) shl 20, ' ', (l - 70000) shr 40);
 i := 0; ch := s[i]; writeln(ord(ch)); FillChar(s, SizeOf(s), ' '); s[0] := #3; writeln('[', s, ']'); s := 'hello'; Move(s[1], s[6], 5); s[0] := #10; writeln(s);
end.
