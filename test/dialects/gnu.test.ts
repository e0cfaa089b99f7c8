/** GNU Pascal. The expected results come from its manual. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs } from "../support/pascal.js";

const gnu = { dialect: "gnu" };

testOutputs([
  [
    "Val takes a base",
    `var n, code: Integer; l: LongInt;
     begin Val('12#100', n, code); write(n, ' ', code); Val('-2#1111', n, code); write(n:4);
       Val('12#100z', n, code); write(code:2); Val('8#', n, code); write(code:2); Val('$ff', n, code); write(n:4);
       Val('36#1000000000', l, code); writeln(' ', l) end`,
    "144 0 -15 7 3 255 101559956668416",
    gnu,
  ],
  [
    "operators on bits, pointers to routines, and small differences from Borland",
    `var i, code: Integer; l: LongInt; b: Byte; s: String(4); f: file [10..20] of Integer; t: Text;
       twice: ^function (n: Integer): Integer; say: ^procedure; none: ^Integer;
     function Double(n: Integer): Integer; begin Double := 2 * n end;
     procedure Hello; begin write('hello ') end;
     begin
       i := -300; l := i; b := 1; writeln(i shr 5, l shr 5, -300 shr 1:5, not b:4, (i and 255) shr 4:3);
       twice := @Double; say := @Hello; say^; writeln(twice^(4), Low(s));
       Rewrite(f); Write(f, 1, 2); writeln(FilePos(f), Position(f):3);
       {$local I-} Reset(t, 'absent'); {$endlocal} code := IOResult; writeln(code);
       none := nil; Dispose(none)
     end`,
    "-10-10 -150 254 13\nhello 81\n2 12\n2",
    { ...gnu, checked: false },
  ],
  [
    "lists as values, and the address of a string",
    `type pair = record a: Integer; b: Char end; row = array [1..2] of pair;
       grid = array [1..2, 1..2] of Byte;
     const ones = grid [otherwise [otherwise 1]];
     var r: row value ((1, 'x'), (2, 'y')); s: String(3); any: ^String;
     begin any := @s; any^ := 'abcdef'; writeln(r[1].b, r[2].a, s, any^.Capacity, ones[r[1].a, 2]) end`,
    "x2abc31",
    gnu,
  ],
  [
    "sizes, formats and strings",
    `type Int16 = Integer attribute (Size = 16); Big = Cardinal attribute (Size = 64);
     var s: String(3); c: packed array [0..4] of Char := 'abcde'; i: Integer;
     begin
       writeln(SizeOf(ShortInt), SizeOf(Word), SizeOf(LongInt), High(Int16):6, ' ', High(Big));
       writeln(1, True, 2.5, 2.5:4:0, -0.01:5:1, '|', 7:-3, 'abc':2, 'ab':-3, False:1, '|');
       i := -7; s := 'abcdef'; writeln(i mod 3, s = 'abc ', EQPad(s, 'abc '), Pos('', s), Copy(s, 2), c[1..3]);
       case i of 1: writeln('never') end;
       writeln("it's {\\x41\\102}\\t\\"", Max(2, 2.5):4:1, Min('b', s[1]), Max(i, 3), LoCase('Q'));
       for i := 1 to 5 do begin if i = 2 then Cycle; if i = 4 then Leave; write(i) end; writeln
     end`,
    `248 32767 18446744073709551615
1True 2.500000000000000e+00   3 -0.0|7  abab F|
2FalseTrue1bcbcd
it's {AB}\t" 2.5a3q
13`,
    gnu,
  ],
  [
    "slices, static variables and direct access",
    `type pair = record a, b: Integer end;
     var n: array [3..8] of Integer = (3, 4, 5, 6, 7, 8); w: array ['a'..'d'] of String(3) = ('p', 'q', 'r', 's');
         one: array [1..1] of pair = ((a: 1; b: 2)); none: pair = (); f: file of Integer; i: Integer;
     function next: Integer; attribute (inline, name = 'next');
     var count: Integer = 3; attribute (static);
     begin Inc(count); next := count end;
     procedure negate(var a: array [lo..hi: Integer] of Integer);
     var i: Integer;
     begin write(lo, hi, ' '); for i := lo to hi do a[i] := -a[i] end;
     function sum(a: array of Integer): Integer;
     begin if High(a) < 0 then sum := 0 else begin Result := a[0]; a[0] := 0; Inc(Result, sum(a[1..High(a)])) end end;
     type short = String(3);
     procedure mark(var a: array of short); begin a[High(a)] := a[0] + '!' end;
     function last(a: array of short): short; begin a[0] := ''; last := a[High(a)] end;
     begin
       negate(n[next..next]); for i := 3 to 8 do write(n[i]); writeln(' ', sum(n[5..8]));
       mark(w['b'..'c']); writeln(last(w['a'..'c']), w['a'], w['d'], one[1].b);
       Rewrite(f); Write(f, 10, 20, 30); SeekWrite(f, 1); Write(f, 21); SeekRead(f, 1); Read(f, i);
       writeln(i, Position(f), LastPosition(f), Empty(f))
     end`,
    "45 3-4-5678 16\nq!ps2\n2122False",
    gnu,
  ],
  [
    "wide Booleans and 64-bit integers in memory",
    `const yes: False .. (1 = 1) = False = False; type two = packed record x, y: ByteBool end;
     var flags: array [1..2] of WordBool; b: WordBool; f: file of WordBool; n: Integer; x: Real = 1;
         a, c: array [1..3] of LongInt; r: record k: Byte; l: LongCard end; bytes: array [0..7] of Byte;
     begin
       n := 256; b := WordBool(n); flags[1] := False; flags[2] := b;
       Rewrite(f); Write(f, False, b); Reset(f); Read(f, b, b); Move(flags, bytes, 8);
       writeln(b, SizeOf(flags), bytes[4], Word(b), yes, SizeOf(two), SizeOf(LongBool));
       FillChar(a, SizeOf(a), 0); FillChar(r, SizeOf(r), 255); a[2] := a[2] - 2; Move(a[2], c[1], 16);
       Move(c, bytes, 8); writeln(r.l, ' ', c[1], ' ', c[2], ' ', bytes[0], ' ', LongInt(x), ' ', Random(a[2] + 3))
     end`,
    "True811True28\n18446744073709551615 -2 0 254 4607182418800017408 0",
    gnu,
  ],
  [
    "the unit GPC, a module without an interface, and a variable found by its name",
    `module counter;
       var total: Integer = 1; attribute (name = 'the_total');
       procedure add(n: Integer); forward;
       procedure twice(n: Integer); begin add(n); add(n) end;
       procedure add(n: Integer); begin total := total + n end;
       to begin do add(10);
     end.
     program main;
     import GPC; counter;
     var s: TString; sum: Integer; external name 'the_total'; t: MicroSecondTimeType;
     begin
       twice(2); Inc(sum); writeln(total);
       s := '  a/b.tar.gz '; TrimBoth(s); t := GetMicroSecondTime; SleepMicroSeconds(10);
       writeln(DirFromPath(s), ' ', NameFromPath(s), ' ', UpCaseStr(ExtFromPath(s)), ' ', LastPos('.', s), CharPos(['b'], s));
       writeln(IsPrefixCase('A/', s), FileExists(s), GetDayOfWeek(29, 2, 2000), GetDayOfYear(1, 3, 1900), t > 0, BytesBigEndian)
     end.`,
    "16\na/ b.tar .GZ 83\nTrueFalse260TrueFalse",
    gnu,
  ],
]);

test("an external variable fails when it is used, until it is supplied", async () => {
  const text = `var n: Integer; external name 'c_n'; r: record a: Integer end; external;
    begin write('start'); r.a := n end`;
  const { stdout, stderr } = await runPascal(program(text), gnu);
  expect(stdout).toContain("start");
  expect(stderr).toContain("the external variable n has not been supplied");
});
