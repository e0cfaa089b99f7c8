{ The front of a compiler: classes of chars, fixed strings in tables, and sets of symbols. }
program scanner(output);
const size = 60000; keywords = 8;
type
  alfa = packed array [1..10] of char;
  symbol = (ident, number, plus, minus, opening, closing, semicolon,
            beginsy, dosy, elsesy, endsy, ifsy, thensy, varsy, whilesy, done);
  symbols = set of symbol;
  link = ^entry;
  entry = record name, role: alfa; count: integer; left, right: link end;
var
  source: packed array [1..size] of char;
  keyword: array [1..keywords] of alfa;
  meaning: array [1..keywords] of symbol;
  id: alfa; sy: symbol; root: link;
  at, seed, sum, round: integer;

function random(limit: integer): integer;
begin seed := (seed * 1103 + 12345) mod 65521; random := seed mod limit end;

procedure invent;
var k, word: integer;
  procedure put(c: char); begin at := at + 1; source[at] := c end;
begin
  at := 0;
  while at < size - 20 do begin
    case random(7) of
      0, 1, 2: for k := 0 to random(3) do put(chr(ord('a') + random(9)));
      3: begin word := random(keywords) + 1; for k := 1 to 5 do put(keyword[word][k]) end;
      4: for k := 0 to random(4) do put(chr(ord('0') + random(10)));
      5, 6: case random(5) of 0: put('+'); 1: put('-'); 2: put('('); 3: put(')'); 4: put(';') end
    end;
    put(' ')
  end;
  while at < size do put('.')
end;

procedure next;
var k, low, high: integer;
begin
  while source[at] = ' ' do at := at + 1;
  if (source[at] >= 'a') and (source[at] <= 'z') then begin
    id := '          '; k := 0;
    repeat
      if k < 10 then begin k := k + 1; id[k] := source[at] end;
      at := at + 1
    until not (source[at] in ['a'..'z', '0'..'9']);
    low := 1; high := keywords;
    repeat
      k := (low + high) div 2;
      if id <= keyword[k] then high := k - 1;
      if id >= keyword[k] then low := k + 1
    until low > high;
    if low - 1 > high then sy := meaning[k] else sy := ident
  end else if source[at] in ['0'..'9'] then begin
    while source[at] in ['0'..'9'] do at := at + 1;
    sy := number
  end else begin
    case source[at] of
      '+': sy := plus; '-': sy := minus; '(': sy := opening; ')': sy := closing; ';': sy := semicolon;
      '.': sy := done
    end;
    if sy <> done then at := at + 1
  end
end;

procedure enter(var tree: link; role: alfa);
begin
  if tree = nil then begin
    new(tree);
    with tree^ do begin name := id; count := 0; left := nil; right := nil end;
    tree^.role := role
  end else if id < tree^.name then enter(tree^.left, role)
  else if id > tree^.name then enter(tree^.right, role)
  else begin
    if tree^.role = role then sum := sum + 1;
    tree^.role := role; tree^.count := tree^.count + 1
  end
end;

procedure phrase(followers: symbols; depth: integer);
begin
  while not (sy in followers) do
    if (sy in [opening, beginsy]) and (depth < 6) then begin
      next; phrase(followers + [closing, endsy], depth + 1); next
    end else if (sy in [ifsy, whilesy]) and (depth < 6) then begin
      next; phrase(followers + [thensy, dosy, semicolon], depth + 1)
    end else begin
      if sy = ident then
        if odd(depth) then enter(root, 'inner     ') else enter(root, 'outer     ');
      next
    end
end;

begin
  keyword[1] := 'begin     '; keyword[2] := 'do        '; keyword[3] := 'else      ';
  keyword[4] := 'end       '; keyword[5] := 'if        '; keyword[6] := 'then      ';
  keyword[7] := 'var       '; keyword[8] := 'while     ';
  sy := beginsy;
  for at := 1 to keywords do begin meaning[at] := sy; sy := succ(sy) end;
  seed := 1; sum := 0; root := nil;
  invent;
  for round := 1 to 150 do begin at := 1; next; phrase([done], 0) end;
  writeln(sum:1, ' ', root^.name, root^.count:1)
end.
