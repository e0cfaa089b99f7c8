/** `var` parameters lose their boxes only where copying in and out cannot be told from a reference. */
import { expect, test } from "vitest";
import { program, testOutputs, translated } from "../support/pascal.js";

const bump = "procedure bump(var n: integer); begin n := n + 1; write(g:2) end;";
const many = Array.from({ length: 300 }, (_, index) => `v${index}`);

testOutputs([
  [
    "the routine reads its argument by name",
    `var g: integer; ${bump} begin g := 1; bump(g); writeln end`,
    " 2",
  ],
  [
    "a routine that it calls changes an argument that it only reads",
    `var g: integer; procedure grow; begin g := 7 end; procedure show(var n: integer); begin grow; writeln(n:1) end;
    begin g := 1; show(g) end`,
    "7",
  ],
  [
    "one variable is given twice",
    `procedure both(var a, b: integer); begin a := 1; b := b + 5; a := a * 2 end;
    procedure one(var a, b: integer); begin a := 3; write(b:3) end;
    procedure pass(var a, b: integer); begin one(a, b) end;
    procedure go; var v: integer; begin v := 0; both(v, v); write(v:1); pass(v, v); writeln end; begin go end`,
    "12  3",
  ],
  [
    "a field or element is also reached through its record or array",
    `type r = record k: integer end; t = array [1..2] of integer; var p: ^r; a: t; copy: r;
    procedure viaField(var n: integer); begin n := 4; write(p^.k:2) end;
    procedure viaCopy(var n: integer); begin n := 5; copy := p^ end;
    procedure viaArray(var n: integer; var all: t); begin n := 6; write(all[2]:2) end;
    begin new(p); p^.k := 0; a[2] := 0; viaField(p^.k); viaCopy(p^.k); viaArray(a[2], a); writeln(copy.k:2) end`,
    " 4 6 5",
  ],
  [
    "the parameter of an enclosing routine stands for the argument",
    `var g: integer;
    procedure outer(var a: integer); procedure inner(var n: integer); begin n := 9; write(a:1) end; begin inner(g) end;
    begin g := 0; outer(g); writeln end`,
    "9",
  ],
  [
    "the call changes what its argument was found by",
    `type link = ^node; node = record k: integer; next: link end; var p, first: link; a: array [1..2] of integer; i, j: integer;
    procedure step(var n, index: integer); begin n := 8; index := 2 end;
    procedure move(var n, other: integer); begin n := 3; other := 0; p := p^.next end;
    begin a[1] := 0; a[2] := 0; i := 1; step(a[i], i); new(p); new(p^.next); first := p; p^.next^.k := 0; move(p^.k, j);
      writeln(a[1]:1, a[2]:1, first^.k:1, p^.k:1) end`,
    "8030",
  ],
  [
    "a function among the arguments changes the variable",
    `function grown(var n: integer): integer; begin n := n + 10; grown := 1 end;
    procedure add(var n: integer; by: integer); begin n := n + by end;
    procedure show(var n: integer; by: integer); begin write(n + by:3) end;
    procedure go; var v: integer; begin v := 0; add(v, grown(v)); show(v, grown(v)); writeln end; begin go end`,
    " 22",
  ],
  [
    "a change is kept when a jump leaves the routine",
    `label 9; var g: integer;
    procedure leave(var n: integer); begin n := 5; goto 9 end;
    procedure go; label 1; var v: integer; procedure out(var n: integer); begin n := 4; goto 1 end;
    begin v := 0; out(v); 1: write(v:1); leave(g) end;
    begin g := 0; go; 9: writeln(g:1) end`,
    "45",
  ],
  [
    "a change is kept when an exception leaves the routine",
    `procedure fail(var n: integer); begin n := 5; raise Exception.Create('no') end;
    procedure go; var v: integer; begin v := 0; try fail(v) except end; writeln(v:1) end; begin go end`,
    "5",
    { dialect: "prospero" },
  ],
  [
    "a change is kept when another module catches the exception",
    `module guard; export guard = (protect); procedure protect(procedure p); end;
    procedure protect; begin try p except end end; end.
    program main(output); import guard; var zero: integer value 0;
    procedure fail(var n: integer); begin n := 5; n := n div zero end;
    procedure go; var v: integer; procedure work; begin fail(v) end; begin v := 0; protect(work); writeln(v:1) end;
    begin go end.`,
    "5",
    { dialect: "prospero" },
  ],
  [
    "an untyped parameter is the argument",
    `var g: integer;
    procedure clear(var n: integer; var x); begin fillchar(x, 2, 0); write(n) end;
    procedure outer(var x); procedure inner(var n: integer); begin fillchar(x, 2, 0); write(n) end; begin inner(g) end;
    procedure go; var v: integer; begin v := 5; clear(v, v); g := 5; outer(g); writeln end; begin go end`,
    "00",
    { dialect: "turbo" },
  ],
  [
    "a record or array parameter is a cast of the argument",
    `type halves = record low, high: byte end; bytes = array [0..1] of byte;
    procedure clear(var n: word; var r: halves); begin r.low := 0; write(n) end;
    procedure put1(var n: word; var b: bytes); begin n := 3; write(b[0]) end;
    procedure go; var v, w: word; begin v := 5; clear(v, halves(v)); w := 1; put1(w, bytes(w)); writeln end; begin go end`,
    "03",
    { dialect: "turbo" },
  ],
  [
    "a function among the arguments changes a character of it through a parameter",
    `type word5 = string[5]; var g: word5;
    function marked(var c: char): integer; begin c := 'Q'; marked := 1 end;
    procedure show(var s: word5; n: integer); begin writeln(s) end;
    procedure outer(var t: word5); begin show(g, marked(t[1])) end; begin g := 'abc'; outer(g) end`,
    "Qbc",
    { dialect: "turbo" },
  ],
  [
    "a function among the arguments changes it through the parameter of an enclosing routine",
    `var g: integer; procedure show(var n: integer; by: integer); begin writeln(n:1) end;
    procedure outer(var a: integer); function grown: integer; begin a := 7; grown := 0 end; begin show(g, grown) end;
    begin g := 1; outer(g) end`,
    "7",
  ],
  [
    "a parameter stands for too many variables to list",
    `var ${many.join(", ")}, total: integer value 0;
    procedure inner(var n: integer); begin n := 1; total := total + v0 end;
    procedure outer(var n: integer); begin inner(n) end;
    begin ${many.map((name) => `outer(${name});`).join(" ")} writeln(total:1) end`,
    "300",
  ],
  [
    "a routine that is passed in reaches the argument",
    `var g: integer; procedure show; begin write(g:1) end;
    procedure run(var n: integer; procedure p); begin n := 2; p end; begin g := 1; run(g, show); writeln end`,
    "2",
  ],
  [
    "another variant shares the argument's bytes",
    `type bytes = packed array [1..4] of char; var u: record case boolean of true: (n: integer); false: (b: bytes) end;
    procedure put1(var c: integer); begin c := 65; write(u.b[1]) end; begin u.n := 66; put1(u.n); writeln end`,
    "A",
  ],
  [
    "a parameter that is not always assigned keeps its value",
    `procedure maybe(var n: integer; really: boolean); begin if really then n := 1 end;
    procedure early(var n: integer; really: boolean); label 9; begin if not really then goto 9; n := 1; 9: end;
    procedure inner(var n: integer); procedure look; begin write(n:1) end; begin look; n := 3 end;
    procedure go; var v: integer; begin v := 7; maybe(v, false); early(v, false); inner(v); writeln(v:1) end; begin go end`,
    "73",
  ],
]);

test("out parameters are returned, and those that are only read are values", async () => {
  const code = (
    await translated(
      program(`type link = ^node; node = record k: integer end; var head: link;
      procedure make(var p: link); begin new(p) end;
      procedure split(n: integer; var high, low: integer); begin high := n div 10; low := n mod 10 end;
      procedure find(var n: integer); label 1; begin while head <> nil do goto 1; 1: read(n) end;
      procedure count(var n: integer); begin n := n + 1 end;
      function twice(var n: integer): integer; begin twice := 2 * n end;
      procedure go; var a, b: integer; begin make(head); find(head^.k); split(42, a, b); count(head^.k); writeln(twice(a), b) end;
      begin go end`),
    )
  )["main.ts"];
  expect(code).toContain("function split(n: number): [high: number, low: number]");
  expect(code).toContain("const [a, b] = split(42);");
  expect(code).toContain("head = make();");
  expect(code).toContain("function find(): number");
  expect(code).toMatch(/head!?\.k = count\(head!?\.k\);/);
  expect(code).not.toContain(".value");
});
