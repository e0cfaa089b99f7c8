/** Code that is written in a special way for speed must behave as the plain way does. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";

const matrix = `type row = array [1..3] of integer; matrix = array [1..3] of row; var m, z: matrix; i, j, k: integer;
  procedure show; var a, b: integer; begin for a := 1 to 3 do for b := 1 to 3 do write(m[a, b]:2); writeln end;
  procedure clear; var a, b: integer; begin for a := 1 to 3 do for b := 1 to 3 do begin m[a, b] := 0; z[a, b] := 7 end end;`;

const tree = `type link = ^node; node = record key: integer; left, right: link end; var root: link;
  procedure add(var at: link; key: integer);
  begin
    if at = nil then begin new(at); at^.key := key; at^.left := nil; at^.right := nil end
    else if key < at^.key then add(at^.left, key) else add(at^.right, key)
  end;`;

const names = `type name = packed array [1..4] of char; entry = record key: name; next: ^entry end;
  var a, b, typed: name; table, spare: array [1..2] of name; e, f: entry; i: integer;
  function swap: integer; begin a := b; b := 'zzzz'; swap := 2 end;
  function last: name; begin a := 'late'; last := 'late' end;
  function less(var x, y: name; n: integer): boolean; begin less := x < y end;
  procedure keep(x: name); begin a := 'gone'; write(x); x := 'own'; write(x, '|') end;`;

const jumps = `procedure run(depth: integer); label 1, 2; var n: integer;
    procedure step; label 1;
      procedure decide; begin if n = 1 then goto 1; if n = 3 then goto 2; write('d') end;
      procedure again; begin if n = 2 then run(depth + 1) end;
    begin n := n + 1; decide; if depth = 0 then again; write('s'); 1: write(n:1) end;
    procedure restart; begin if n < 5 then goto 1; goto 2 end;
    procedure both; begin step; restart end;
  begin n := 0; 1: both; write('never'); 2: write('|') end;`;

const nested = `function outer(n: integer): integer;
    function twice(x: integer): integer; begin twice := 2 * x end;
    function plus(x: integer): integer; begin plus := twice(x) + n end;
    function indirect: integer; begin indirect := plus(1) end;
  begin outer := indirect end;
  function twice(x: integer): integer; begin twice := -x end;`;

const long = `type text = string(1000); var s, t: text; i: integer;
  procedure shout(var x: string); var k: integer; begin for k := 1 to length(x) do x[k] := pred(x[k], 32) end;
  procedure mark(var x: text); begin x[2] := '-'; t := s end;`;

const overlay = `type two = record case boolean of true: (i: integer); false: (b: array [1..4] of byte) end;
  function low(n: integer): integer; var r: two;
  begin if n > 0 then write(low(n - 1):1, ' '); r.b[n + 1] := 1; low := r.i end;
  function deep(n: integer): integer; var r: two;
  begin r.i := n; if n > 0 then write(deep(n - 1):1); deep := r.i end;
  function through(function f(n: integer): integer; n: integer): integer; var r: two;
  begin r.i := n; write(f(n):1); through := r.i end;
  function same(n: integer): integer; begin same := n end;
  function again(n: integer): integer; begin again := through(same, n + 1) end;`;

testOutputs([
  [
    "a local record in shared bytes starts clear, and is its own in each call that overlaps another",
    `${overlay} begin writeln(low(2):1, ' ', deep(2):1, ' ', through(again, 5):1) end`,
    "1 256 65536 012 665",
  ],
  [
    "a goto that is returned reaches its own label in its own activation",
    `${jumps} begin run(0); writeln end`,
    "1d1ds2|s2|",
  ],
  [
    "a nested function keeps its meaning where it moves to",
    `${nested} begin writeln(outer(5):1, twice(1):3) end`,
    "7 -1",
  ],
  [
    "a long string that is edited in place is still one value under all its names",
    `${long} begin s := ''; for i := 1 to 100 do s := s + 'a'; for i := 1 to 99 do s[i + 1] := succ(s[i], i mod 2 * 2 - 1);
       shout(s); mark(s); for i := 1 to 100 do s[i] := '.'; s := s + '!'; writeln(t[1..4], s[99..101], length(s):4) end`,
    "A-AB..! 101",
  ],
  [
    "fixed strings that are held as strings keep the order of evaluation and are copied",
    `${names} begin a := 'abcd'; b := 'wx'; write(a[swap], a = last, '|');
       a := 'a'; b := 'b'; write(less(a, b, swap), a:3, '|'); keep(a);
       table[1] := 'one'; table[2] := b; spare := table; table[1] := 'new'; e.key := spare[1]; f := e; e.key := '';
       typed := f.key; typed[4] := 's'; write(typed, f.key, '|');
       i := 1; for i := 1 to 4 do begin typed[i] := table[1, i]; table[1] := 'NEXT' end; writeln(typed, spare[2][2..3]) end`,
    "xFalse| Trueb  |b   own |onesone |nEXTzz",
  ],
  [
    "a fixed string stays an array if another name, type or file can reach it",
    `type name = packed array [1..2] of char; r = record s: name end; list = array [1..2] of name;
     var a, b, c: name; x, y: r; l: list; f: file of r;
     procedure alias(var s: name); begin a := 'no'; write(s) end;
     procedure peek(protected var ch: char); begin b := 'ok'; write(ch) end;
     procedure each(var all: array [lo..hi: integer] of name); begin all[lo][1] := '*' end;
     begin a := 'hi'; alias(a); b := 'xx'; peek(b[1]); l[1] := 'ab'; each(l); readstr('cd', c);
       x.s := 'ef'; rewrite(f); write(f, x); reset(f); read(f, y); writeln(l[1], c, y.s) end`,
    "noo*bcdef",
  ],
  [
    "a row whose index changes in the loop is found each time",
    `${matrix} begin clear; k := 1; for j := 1 to 3 do begin m[k, j] := j; k := k mod 3 + 1 end; show end`,
    " 1 0 0 0 2 0 0 0 3",
  ],
  [
    "so is one whose index changes under another name",
    `${matrix} procedure fill(var r: integer); var c: integer;
     begin for c := 1 to 3 do begin m[r, c] := c; k := k mod 3 + 1 end end;
     begin clear; k := 1; fill(k); show end`,
    " 1 0 0 0 2 0 0 0 3",
  ],
  [
    "a named row sees assignments to the whole matrix",
    `${matrix} begin clear; i := 2; for j := 1 to 3 do begin if j = 2 then m := z; m[i, j] := m[i, j] + j end; show end`,
    " 7 7 7 7 910 7 7 7",
  ],
  [
    "a row that the loop never uses need not exist",
    `${matrix} begin clear; for i := 1 to 3 do for j := 1 to 3 do if i > 1 then m[i, j] := m[i - 1, j] + j; show end`,
    " 0 0 0 1 2 3 2 4 6",
  ],
  [
    "a link passed by reference stays bound to its record",
    `${tree} procedure cut(var a, b: link); begin root := a; a := nil; writeln(b = nil:5, root^.key:2) end;
     begin root := nil; add(root, 2); add(root, 1); add(root, 3); cut(root^.left, root^.left) end`,
    " True 1",
  ],
]);

test("fixed strings that are never changed in place are strings", async () => {
  const code = (
    await translated(
      program(
        `${names} begin table[1] := a; e.key := table[1]; typed[1] := 'x'; writeln(e.key = 'abcd') end`,
      ),
    )
  )["main.ts"];
  expect(code).toContain("table[0] = a;");
  expect(code).toContain('e.key === "abcd"');
  expect(code).toContain('typed[0] = "x";');
});

test("jumps, nested functions, local overlays and long strings take their fast forms", async () => {
  const code = (
    await translated(
      program(`${long} ${overlay} ${jumps} ${nested} begin run(outer(1)); shout(s) end`),
    )
  )["main.ts"];
  expect(code).not.toContain("Jump");
  expect(code).toContain("const r = lowR;");
  expect(code).toMatch(/^function outer_twice\(/m);
  expect(code).toMatch(/^ {2}function indirect\(/m);
  expect(code).toContain("setCharIn(x, k,");
});

test("a returned jump that a constant or a goto rules out still type-checks", async () => {
  const files = await translated(
    program(`procedure run(n: integer); label 1;
      procedure step; begin if (n > 0) and false then goto 1 end;
      procedure skip; label 2; begin goto 2; if n > 0 then goto 1; 2: write(n) end;
    begin step; skip; write(n); 1: writeln end; begin run(1) end`),
  );
  expect(files["main.ts"]).toContain('return "label1"');
  expect(typeErrors(files)).toEqual([]);
});

test("rows and links get names", async () => {
  const codeOf = async (text) => (await translated(program(text)))["main.ts"];
  expect(await codeOf(`${matrix} begin clear end`)).toContain("const mRow = m[a - 1];");
  expect(await codeOf(`${tree} begin add(root, 1) end`)).toContain(
    "add(leftRef(deref(at.value)), key)",
  );
});

test("an error after a call on the same line is reported at that line", async () => {
  const source = program(`var a: 1..2; n: integer;
    function three: integer; begin three := 3 end;
    begin n := three; a := n end`);
  expect((await runPascal(source, { checked: true })).stderr).toMatch(/^main\.pas:4: /);
});
