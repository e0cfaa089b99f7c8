{ Tagless variants: a store of bytes that is read as integers, and a heap of words that have halves. }
program overlays(output);
const top = 65535; cells = 30000;
type
  byte = 0..255;
  half = 0..65535;
  halves = packed record right: half; case boolean of true: (left: half); false: (kind, size: byte) end;
  cell = record case integer of 1: (int: integer); 2: (hh: halves); 3: (text: packed array [1..4] of char) end;
var
  store: packed array [0..top] of byte;
  heap: array [0..cells] of cell;
  spare: cell;
  round, sum: integer;

function fetch(address: integer): integer;
var r: record case boolean of true: (i: integer); false: (b: packed array [0..3] of byte) end; k: integer;
begin
  for k := 0 to 3 do r.b[k] := store[address + k];
  fetch := r.i
end;

procedure deposit(address, n: integer);
var r: record case boolean of true: (i: integer); false: (b: packed array [0..3] of byte) end; k: integer;
begin
  r.i := n;
  for k := 0 to 3 do store[address + k] := r.b[k]
end;

procedure mix;
var i: integer;
begin
  for i := 1 to 16000 do deposit(4 * i, (fetch(4 * i - 4) + fetch(4 * i) + i) mod 1000003)
end;

procedure link;
var p: integer;
begin
  for p := 1 to cells do
    with heap[p].hh do begin right := p * 7919 mod cells + 1; kind := p mod 5; size := 97 + p mod 26 end
end;

procedure chase;
var p, steps: integer;
begin
  p := round;
  for steps := 1 to 40000 do begin
    case heap[p].hh.kind of
      0, 1: sum := sum + heap[p].hh.size;
      2: sum := sum + heap[p].hh.left;
      3: if heap[p].text[4] >= 'n' then sum := sum + 1;
      4: begin spare := heap[p]; sum := sum + spare.int mod 11 end
    end;
    p := (heap[p].hh.right + steps) mod cells + 1
  end;
  sum := sum mod 1000003
end;

begin
  for round := 0 to top do store[round] := 0;
  link;
  sum := 0;
  for round := 1 to 600 do begin mix; chase end;
  writeln(fetch(64000):1, ' ', sum:1)
end.
