import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { program, runPascal, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";

async function codeOf(text, options = {}) {
  const files = await translated(program(text), options);
  expect(typeErrors(files)).toEqual([]);
  return files["main.ts"];
}

/** The code of `procedure p`, with runs of white space as one space. */
async function bodyOf(text) {
  const code = await codeOf(`var n: integer; procedure act; begin n := 1 end; ${text}; begin end`);
  return /^function p\b.*?\{\n(.*?)\n\}/ms.exec(code)[1].trim().replace(/\s+/g, " ");
}

describe("the usual uses of goto", () => {
  test.each([
    [
      "leave a loop",
      "while n < 9 do begin if n = 5 then goto 1; act end; 1: act",
      "while (n < 9) { if (n === 5) break; act(); } act();",
    ],
    [
      "next round",
      "while n < 9 do begin if n = 5 then goto 1; act; 1: end",
      "while (n < 9) { if (n === 5) continue; act(); }",
    ],
    ["retry", "1: act; if n < 5 then goto 1", "do { act(); } while (n < 5);"],
    ["a while loop", "1: if n < 5 then begin act; goto 1 end; act", "while (n < 5) act(); act();"],
    ["leave the routine", "if n = 5 then goto 1; act; 1:", "if (n === 5) return; act();"],
    ["common exit", "if n = 5 then goto 1; act; 1: n := 0", "if (n !== 5) act(); n = 0;"],
  ])("%s", async (_, statements, expected) => {
    expect(await bodyOf(`procedure p; label 1; begin ${statements} end`)).toBe(expected);
  });

  test("a state loop covers only the statements that need it", async () => {
    const body = await bodyOf(
      "procedure p; label 1, 2; begin n := 7; goto 2; 1: act; 2: if n < 5 then goto 1; n := 8 end",
    );
    expect(body).toMatch(
      /^n = 7; let next = "start"; \/\/ REVIEW: [^{]* while \(true\) \{ switch .* \} n = 8;$/,
    );
  });
});

test.each([
  [
    "a plain for",
    "procedure p(m: integer); var i: integer; begin for i := 1 to m do act end",
    "for (let i = 1; i <= m; i++) act();",
  ],
  [
    "a limit that can change",
    "procedure p; var i: integer; begin for i := 1 to n do act end",
    "for (let i = 1, last = n; i <= last; i++) act();",
  ],
  [
    "clearing a whole array",
    "type r = array [1..3] of Boolean; procedure p(var a: r); var i: integer; begin for i := 1 to 3 do a[i] := false; for i := 2 to 3 do a[i] := true end",
    "a.fill(0); for (let i = 2; i <= 3; i++) a[i - 1] = 1;",
  ],
  [
    "a table that is made once",
    "function p(i: integer): integer; const k = 2; type r = array [1..k] of integer; const t = r[1: 5; k: 7]; begin p := t[i] end",
    "type r = Int32Array; // array [1..k] of integer return t[i - 1];",
  ],
  [
    "a flat else-if chain",
    "function p: char; begin if n = 1 then p := 'a' else if n = 2 then p := 'b' else p := 'c' end",
    'if (n === 1) return "a"; else if (n === 2) return "b"; else return "c";',
  ],
  [
    "one call for a line",
    "procedure p; begin writeln('n = ', n:4, n:1) end",
    "writeln(`n = ${formatInt(n, 4)}${n}`);",
  ],
  [
    "membership as comparisons",
    "function p(c: char): Boolean; begin p := c in ['a'..'z', '_'] end",
    'return (c >= "a" && c <= "z") || c === "_";',
  ],
  [
    "numbers in their base",
    "procedure p; begin n := 16#FF + 8#17 + 2#11 end",
    "n = 0xff + 0o17 + 0b11;",
  ],
  [
    "no copy that nobody could notice",
    "type r = record x: integer end; procedure p(v: r); begin act; n := v.x end",
    "act(); n = v.x;",
  ],
  [
    "no ! where TypeScript can see",
    "type l = ^r; r = record next: l end; procedure p(q: l); begin while q <> nil do q := q^.next end",
    "while (q !== null) q = q.next;",
  ],
])("%s", async (_, text, expected) => {
  expect(await bodyOf(text)).toBe(expected);
});

test("comments stay at what they are about", async () => {
  const code = await codeOf(`
    const
      { How many. }
      size = 3;
      wide = 9; { columns }
    type
      { A place. }
      point = record
        { Across. }
        x: integer;
        y: integer { down }
      end;
    procedure move(var p: point; { what moves }
                   by: integer); { how far }
    { Moves right. }
    begin
      { first }
      p.x := by; { then }

      p.y := 0
    end;
    begin end`);
  expect(code).toContain("/** How many. */\nconst size = 3;\nconst wide = 9; // columns\n");
  expect(code).toContain(
    "/** A place. */\nclass point {\n  /** Across. */\n  x = 0;\n  y = 0; // down\n}",
  );
  expect(code).toContain(
    "/** Moves right. */\nfunction move(\n  p: point, // what moves\n  by: number, // how far\n): void {\n  // first\n  p.x = by; // then\n\n  p.y = 0;\n}",
  );
});

test("a comment between any two tokens survives, once", async () => {
  const tokens =
    `program main ( output ) ; label 1 , 2 ; const k = - 1 ; type e = ( a , b ) ; s ( n : integer ) = array [ 1 .. n ] of record z : e end ;
    r = record x , y : integer ; case t : e of a : ( u : record v : e end ) ; b : ( ) end ; none = record end ; lone = record case t : e of a : ( y : char ) end ; w = record case e of a : ( i1 : integer ) ; b : ( c1 : char ) end ;
    var i , j , m : integer ; q : r ; function f ( var g , h : integer ; procedure z ( y : e ) ) : integer ; forward ; procedure x ( n : e ) ; external ;
    function f ; type l = record d : e end ; var o : l ; p : integer ; begin p := 1 ; f := p end ;
    begin 1 : for i := 1 to 2 do begin ; end ; if j = 1 then goto 1 else if j = 2 then begin end else goto 2 ;
    case j of 1 , 2 : ; 3 .. 99 : j := 1 ; otherwise j := 2 end ; case j = 1 of true : ; false : j := 1 otherwise j := 3 end ;
    repeat until true ; with q do while x < y do x := y ; 2 : end .`.split(/\s+/);
  for (const gap of [" ", "\n"]) {
    const files = await translated(
      tokens.map((token, i) => `{c${i}c}${gap}${token}`).join(gap) + "{end}",
    );
    const code = Object.values(files).join("");
    expect(tokens.map((_, i) => code.split(`c${i}c`).length - 1)).toEqual(tokens.map(() => 1));
    expect(typeErrors(files)).toEqual([]);
  }
});

test("a comment of several lines stays whole, and one after `end` stays at that end", async () => {
  const code = await codeOf(`type r = record
  a: integer;         { one,
                        two }
  b: integer end;
var v: r;             { three, }
                      { four }
  { five }
  w: r;
procedure p(x: integer;    { six, }
                           { seven }
            y: integer);
var i, j: integer; { eight }
begin
  with v do begin a := x; b := y end {of WITH};
  i := v.a; j := i; w.a := j
end;
begin with w do begin p(a, b) end; {alone} end`);
  for (const part of [
    "  // one,\n  // two\n  a = 0;\n  b = 0;",
    "// three,\n// four\nconst v = new r();\n// five\nconst w",
    "  // six,\n  // seven\n  x: number,\n  y: number,",
    "  v.b = y; // of WITH\n",
    "  p(w.a, w.b); // alone\n",
    "  const j = i; // i, j: eight\n",
  ])
    expect(code).toContain(part);
});

test("`with p^` needs no other name for p, unless p may change", async () => {
  const source = `type link = ^cell; cell = record n: integer; next: link end;
var head: link;
procedure advance; begin head := head^.next end;
procedure steady(p: link); begin with p^ do begin n := 1; new(next); next^.n := 2 end end;
procedure own(p: link); begin with p^ do begin p := next; write(n:1) end end;
procedure called; begin with head^ do begin advance; write(n:1) end end;
begin new(head); steady(head); own(head); called; steady(nil) end`;
  const code = await codeOf(source);
  expect(code).toContain("  assertNotNil(p);\n  p.n = 1;");
  expect(code.match(/= deref\(/g)).toHaveLength(2);
  expect(await runPascal(program(source))).toMatchObject({ stdout: "11", exitCode: 3 });
});

test("no variable for a selector or a result that is used once, and `const` for an initial state", async () => {
  const code = await codeOf(`function pick(n: integer): integer;
var odds: set of 1..9 value [1, 3];
begin if n in odds then pick := 1 end;
begin case pick(1) of 1: writeln('odd') otherwise writeln('even') end end`);
  for (const part of ["const odds = ", "  return 0;\n}", "switch (pick(1)) {"])
    expect(code).toContain(part);
});

test("a comment cannot end itself or instruct the compiler", async () => {
  const code = await codeOf(
    "var n: integer;\n{ a */ b \u2028 c } procedure p; begin { @ts-ignore \u2028 throw 1 } end; begin end",
  );
  expect(code).not.toMatch(/@ts-ignore|\u2028|a \*\/ b/);
  expect(code).toContain("a *\\/ b");
});

test("a source map takes a statement to its Pascal line", async () => {
  const files = await translated(
    program("var n: integer;\nbegin\n  n := 1;\n  if n > 0 then\n    writeln(n)\nend"),
    { sourceMap: true },
  );
  const lines = files["main.ts"].split("\n");
  const line = lines.findIndex((text) => text.includes("writeln("));
  const at = (column) =>
    originalPositionFor(new TraceMap(files["main.ts.map"]), { line: line + 1, column });
  expect(at(lines[line].indexOf("if"))).toMatchObject({ source: "main.pas", line: 5 });
  expect(at(lines[line].indexOf("writeln"))).toMatchObject({ source: "main.pas", line: 6 });
});

test("a linter finds no needless assertion, import or `let`", async () => {
  const { "main.ts": code } = await translated(
    program(`const none = nil;
    type link = ^node; node = record next: link; case big: Boolean of true: (n: integer); false: () end;
    var lists: array [0..1] of link; limit: integer value 3;
    function last(k: integer): link; var p: link; seen: set of char;
    begin seen := ['a']; last := nil;
      if lists[k] <> nil then begin
        p := lists[k]; while p^.next <> none do p := p^.next;
        if 'a' in seen then last := p
      end
    end;
    procedure add; var p: link; begin new(p, true); p^.n := limit; lists[0] := p end;
    begin add; if last(0) = nil then writeln('empty') else begin { found }
      if limit > 1 then writeln('many') end end`),
  );
  expect(code).not.toMatch(/[\w\]]!\.|assertNotNil|emptySet/);
  expect(code).toContain("const limit: number = 3;");
  expect(code).toMatch(/\} else \{\s+\/\/ found\s+if \(limit/);
});
