import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

testOutputs([
  [
    "rem, shifts and bitwise operators",
    `var a: integer; t: Boolean; begin a := -7; t := true; writeln(a rem 3:3, a shl 2:4, a shr 28:3, a and 12:3, a or 2:3, a xor 1:3, not a:3, t xor t, a shr (a + 7):3) end`,
    " -1 -28 15  8 -5 -8  6False -7",
  ],
  [
    "a global control variable that a called routine changes",
    `var i: integer; procedure back; begin i := i - 4 end;
     begin for i := 1 to 2 do begin if i = 1 then back; write(i mod 5:2); if i < 0 then break end; writeln end`,
    " 2",
  ],
  [
    "a typed constant that spells out its type",
    `const table: array [(a, b)] of record name: string[3] end = ((name: 'one'), (name: 'two')); begin writeln(table[b].name) end`,
    "two",
  ],
  [
    "with on the result of a call",
    `type pair = record a, b: integer end; function make(n: integer) = p: pair; begin write('!'); p.a := n; p.b := 2 end;
     begin with make(1) do writeln(a:2, b:2) end`,
    "! 1 2",
  ],
  [
    "identifiers as labels",
    `label again; var n: integer; begin n := 0; again: n := n + 1; if n < 3 then goto again; writeln(n:1) end`,
    "3",
  ],
  [
    "inc and dec find their variable once",
    `var a: array [1..2] of integer; c: char; calls: integer;
     function at: integer; begin inc(calls); at := 2 end;
     begin calls := 0; a[2] := 5; inc(a[at], 10); dec(a[at]); c := 'c'; dec(c, 2); writeln(a[2]:3, c, calls:2) end`,
    " 14a 2",
  ],
  [
    "insert, delete, setlength and shortstring",
    `var s: shortstring(12); begin s := 'held'; insert('llo wor', s, 3); write(s, '|'); delete(s, 2, 5); write(s, '|'); setlength(s, 2); writeln(s, '|') end`,
    "hello world|hworld|hw|",
  ],
  [
    "exit, return, break and continue",
    `var i: integer;
     function sign(n: integer): integer; begin sign := 0; if n = 0 then exit; if n < 0 then return -1; sign := 1 end;
     begin for i := -1 to 9 do begin case i of 1: continue; 3: break; else end; write(sign(i):3) end; writeln(i:2); exit; writeln('no') end`,
    " -1  0  1 3",
  ],
  [
    "casts, sizeof, minchar and assert",
    `type colour = (red, green); pair = record c: char; n: integer end; var n: integer; c: char;
     begin n := 65; c := n::char; assert(c = 'A'); n := 1; writeln(c, n::colour = green, sizeof(pair):2, ord(minchar):2, c::integer:3) end`,
    "A True 8 0 65",
  ],
  [
    "others, initialised variables, const parameters and character codes",
    `var n: integer = $ff; procedure show(const s: string); begin write(s) end;
     begin case n of 1: ; others: show('a'#66'c') end; writeln(n:4) end`,
    "aBc 255",
  ],
  [
    "sized integers wrap, as native ones do",
    `var b: byte; w: word; s: shortint; c: cardinal; n: integer;
     begin n := 300; b := n; w := -n; s := n div 2; c := 4000000000; writeln(b:3, w:6, s:5, ' ', c div 3:1, ' ', c + 1:1, ' ', c shr 1:1, ' ', c or 1:1) end`,
    " 44 65236 -106 1333333333 4000000001 2000000000 4000000001",
    { checked: false },
  ],
  [
    "assign, ioresult, close, flush and the command line",
    `var f: text; s: string(9); b: BindingType;
     begin assign(f, 'absent'); {$I-} reset(f); {$I+} write(ioresult <> 0, ioresult = 0);
       assign(f, ParamStr(ParamCount)); rewrite(f); write(f, 'x'); flush(f); close(f); b := binding(f); reset(f); read(f, s); writeln(s, b.existing) end`,
    " True Truex True",
    { args: ["a", "b"] },
  ],
  [
    "include files and conditional compilation",
    `{$I limits.inc} begin {$ifdef WIDE} writeln(wide:1) {$else} writeln('narrow') {$endif} end`,
    "80",
    { files: { "limits.inc": "const wide = 80;" }, defines: ["WIDE"] },
  ],
  [
    "later reserved words as names, and no program parameters",
    `program main; var value, module: integer; begin value := 1; module := 2; writeln(value + module:1) end.`,
    "3",
  ],
]);

const external = program(`type point = record x: integer end; var p: point; n: integer;
  { Draws a point. } procedure plot(at: point; var count: integer); external;
  begin writeln('before'); plot(p, n) end`);

test("an external routine fails loudly until it is written", async () => {
  expect(await runPascal(external)).toMatchObject({
    stdout: "before\n",
    stderr: expect.stringContaining("plot has not been written"),
    exitCode: 3,
  });
});

test("the stub of an external routine has its types and its comment", async () => {
  const [, stubs] = Object.entries(await translated(external)).find(([name]) =>
    name.includes("externals"),
  );
  expect(stubs).toContain(
    "/** Draws a point. */\nexport function plot(at: point, count: Ref<number>): void {",
  );
});
