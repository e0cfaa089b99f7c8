/** The bytes of variables: casts, untyped parameters, Move, FillChar and untyped files. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const turbo = { dialect: "turbo" };

testOutputs([
  [
    // The output is that of fpc -Mtp.
    "Borland's casts, untyped parameters, Move, FillChar and block files",
    `type
  Pair = packed record lo, hi: word end;
  Quad = array [0..3] of byte;
  Item = packed record id: integer; name: string[5]; on: boolean; case k: byte of 0: (x: longint); 1: (c: char) end;
  Raw = array [0..999] of byte;
var
  n: longint; s: single; c: char; i: integer; done: word;
  a, b: array [1..6] of integer; m: array [1..2, 1..2] of byte; q: Quad;
  items: array [1..3] of Item; one: Item; t, u: string[60];
  letters: array [1..4] of char; f: file;
procedure Exchange(var x, y; size: word);
var i: word; t: byte;
begin
  for i := 0 to size - 1 do begin t := Raw(x)[i]; Raw(x)[i] := Raw(y)[i]; Raw(y)[i] := t end
end;
function Sum(const x; size: word): longint;
var i: word; total: longint;
begin total := 0; for i := 1 to size do total := total + Raw(x)[i - 1]; Sum := total end;
procedure Clear(var x; size: word); begin FillChar(x, size, 0) end;
procedure Bump(var b: byte); begin b := b + 1 end;
procedure Save(var f: file; var x; size: word); begin BlockWrite(f, x, size) end;
procedure Show; var i: integer; begin for i := 1 to 6 do write(a[i], ' '); writeln end;
begin
  n := $01020304; writeln(Pair(n).hi, ' ', Quad(n)[0]);
  Pair(n).lo := 5; Inc(Quad(n)[3]); with Pair(n) do lo := lo + hi; writeln(n);
  s := 1; writeln(Pair(s).hi);
  c := 'a'; Bump(byte(c)); Inc(byte(c)); Bump(Quad(n)[0]); writeln(c, n);
  for i := 1 to 6 do a[i] := i;
  Move(a[1], a[2], 4 * SizeOf(integer)); Show;
  Move(a[3], a[1], 5); Show;
  Move(a, b, SizeOf(a)); FillChar(a, SizeOf(a), 0); FillChar(a[2], 3, 1); Show;
  Exchange(a, b, SizeOf(a)); Show;
  q[0] := 1; q[1] := 2; q[2] := 3; q[3] := 4; Move(q, m[1, 1], 4); writeln(m[2, 1], ' ', Sum(m, 4));
  one.id := 7; one.name := 'seven'; one.on := true; one.k := 0; one.x := 70000;
  FillChar(items, SizeOf(items), 0); Move(one, items[1], SizeOf(Item)); Move(items[1], items[2], 2 * SizeOf(Item));
  Move(one.id, items[3].id, 8); writeln(items[2].x, items[3].name, ord(items[3].on), ' ', SizeOf(Item));
  Clear(one, SizeOf(one)); writeln(one.id, '[', one.name, ']');
  FillChar(letters, 4, 'z'); letters[1] := 'y'; t := ''; u := 'ab';
  Move(letters, t[1], 3); Move(letters, u[Length(u) + 1], 2); t[0] := #3; Inc(u[0], 2); writeln(t, ' ', u);
  FillChar(t, SizeOf(t), ' '); t[0] := #40; writeln('[', t, ']');
  Assign(f, 'block.bin'); Rewrite(f, 1); Save(f, items[2], SizeOf(Item)); BlockWrite(f, u, Length(u) + 1); Close(f);
  Reset(f, 1); BlockRead(f, one, SizeOf(one)); BlockRead(f, t[0], 1); BlockRead(f, t[1], 50, done);
  writeln(one.name, one.x, t, done, ' ', FileSize(f), ' ', ord(Eof(f)));
  Seek(f, 0); i := 9; BlockWrite(f, i, 2); Reset(f, 2); BlockRead(f, a, 1); writeln(a[1], ' ', FilePos(f), ' ', FileSize(f));
  {$I-} BlockRead(f, items, 20); {$I+} writeln(IOResult); Close(f)
end`,
    [
      "258 4",
      "33686023",
      "16256",
      "c33686024",
      "1 1 2 3 4 6 ",
      "2 3 4 3 4 6 ",
      "0 257 1 0 0 0 ",
      "2 3 4 3 4 6 ",
      "3 10",
      "70000seven0 14",
      "0[]",
      "yzz abyz",
      "[                                        ]",
      "seven70000abyz4 19 1",
      "9 1 9",
      "100",
    ].join("\n"),
    turbo,
  ],
  [
    // The output is that of fpc -Mtp.
    "'absolute', casts of pointers, and bytes that run on",
    `type
  Raw = array [0..99] of byte; PRaw = ^Raw; PWord = ^word;
  Node = record key: integer; next: PWord; weight: real end;
  List = record count: integer; items: array [1..4] of Node; after: word end;
  Point = object x, y: integer; procedure Clear; end;
var n: longint; l: List; p: ^longint; w: word; s: string[9]; size: byte absolute s; at: Point; heap: PRaw;
  halves: record lo, hi: byte end absolute w;
procedure Point.Clear; begin FillChar(self, SizeOf(self), 1) end;
function Next: integer; begin n := n + 1; Next := 2 end;
procedure Reverse(var x; count: integer);
var bytes: Raw absolute x; i: integer; t: byte;
begin for i := 0 to count div 2 - 1 do begin t := bytes[i]; bytes[i] := bytes[count - 1 - i]; bytes[count - 1 - i] := t end end;
procedure Show(var r: single; var bits: longint); var old: single;
begin old := r; bits := $40000000; writeln(old:1:0, r:2:0) end;
var r: single;
begin
  n := $01020304; Reverse(n, 4); writeln(n, ' ', PRaw(@n)^[1]);
  New(p); p^ := 65537; PWord(p)^ := 2; writeln(p^, ' ', PRaw(p)^[2]);
  s := 'hello'; size := size - 1; w := 258; Inc(halves.hi); writeln(s, size, ' ', w, ' ', halves.lo);
  FillChar(l, SizeOf(l), 0); l.items[1].weight := 1 / 3; l.items[1].next := @w; l.count := 1;
  Move(l.items[1], l.items[2], l.count * SizeOf(Node)); writeln(ord(l.items[2].weight = l.items[1].weight), l.items[2].next^);
  FillChar(l.items, SizeOf(l.items) + 2, 0); l.after := 5; FillChar(l.items[4], SizeOf(Node) + 1, 0); writeln(l.after);
  at.Clear; writeln(at.y);
  n := 7; w := 0; Move(n, w, Next); writeln(w);
  r := 1; Show(r, longint(r));
  GetMem(heap, 4); Move(n, heap^, 4); writeln(heap^[0])
end`,
    ["67305985 2", "65538 1", "hell4 514 2", "1514", "0", "257", "8", "1 2", "8"].join("\n"),
    turbo,
  ],
  [
    "Prospero's casts and library",
    `program main(output);
type pair = record lo, hi: word end; name = string(2); four = packed array [1..4] of char;
  vector(n: integer) = array [1..n] of real;
var n: integer; x: shortreal; p: pair; s: name; v: ^vector; f: text; g: file of pair; line: FileNameType;
function isEmpty(var f: anyfile): Boolean;
begin reset(f); isEmpty := eof(f); close(f) end;
begin
  x := 1; n := x::integer; write(n:1, ' ', n::pair.hi:1, ' ', (n + 1)::pair.lo:1);
  n::shortreal := 2; n::pair.lo := 3; p := n::pair; writeln(p.hi, p.lo);
  s := 'a'; move(s, n, 4); writeln(n:1, ' ', s::pair.hi:1);
  n::four := 'ab'; writeln(n::four, '|', n::four[2]);
  n := 0; setbit(n, 9); flipbit(n, 0); clearbit(n, 9); flipbit(n, 4); writeln(n:1, testbit(n, 4));
  new(v, 3); v^[1] := 1.5; move(v^[1], v^[3], 8); writeln(sizeof(v^):1, v^[3]:4:1);
  writeln(ltrim('  a '), concat('b', 'c', 'de'), copy('hello', 4, 9), pos('l', 'hello'):1, uppercase('aB1'), isdigit('7'), isalpha('7'));
  case lowercase('Q') of 'q': write('q') end;
  writeln(min(3, 2, 5):2, max(1, 2.5):4:1, int(-2.5):5:1, frac(2.25):5:2, arcsin(1) / pi:4:1, tan(0) + cosh(0):4:1);
  seed(1); x := rand; seed(1); writeln((abs(x - rand) < 1e-6) and (x > 0) and (x < 1));
  write(openread(f, 'missing'));
  if openwrite(f, 'notes') and openwrite(g, 'pairs') then writeln(f, 'kept');
  write(isEmpty(f), isEmpty(g));
  if openread(f, 'notes') then readln(f, line);
  writeln(line)
end.`,
    [
      "1065353216 16256 1 16384     3",
      "65633 1",
      "ab  |b",
      "17 True",
      "24 1.5",
      "a bcdelo3AB1 TrueFalse",
      "q 2 2.5 -2.0 0.25 0.5 1.0",
      " True",
      "FalseFalse Truekept",
    ].join("\n"),
    { dialect: "prospero" },
  ],
]);

test("the usual uses of FillChar and Move need no layout", async () => {
  const source = program(`
    type r = record n: integer; s: string[9] end;
    var x, y: r; a: array [1..9] of longint; n: integer;
    begin
      n := 2; FillChar(x, SizeOf(x), 0); Move(x, y, SizeOf(r));
      FillChar(a, SizeOf(a), #0); Move(a[1], a[n], n * SizeOf(a[1]))
    end`);
  const code = (await translated(source, turbo))["main.ts"];
  for (const line of [
    "x.assign(new r())",
    "y.assign(x)",
    "a.fill(0)",
    "copyElements(a, 0, a, n - 1, n)",
  ])
    expect(code).toContain(line);
  expect(code).not.toContain("Layout");
});

test.each([
  ["Move(a, n, 4)", "4 bytes from offset 0 do not lie within a variable of 2 bytes"],
  ["Move(a[1], a[2], 4)", "2 elements from position 1 do not lie within an array of 2"],
])("%s stops at the end of the variable", async (statement, message) => {
  const source = program(`var a: array [1..2] of integer; n: integer; begin ${statement} end`);
  const { stderr, exitCode } = await runPascal(source, turbo);
  expect([stderr, exitCode]).toEqual([expect.stringContaining(message), 3]);
});
