import { expect, test } from "vitest";
import { folderWith, tscFile, root } from "../cli/support.js";
import { runPartly } from "./support.js";

const program = (...lines) => `program main(input, output); ${lines.join("\n")}.`;

/** Each case has a name, lines, what it prints, the line of the stub that stops it, and options. */
test.each(
  [
    [
      "a stub that is not reached does no harm",
      ["begin if 1 > 2 then beep(1) else write('a'); write('b') end"],
      "ab",
    ],
    [
      "only the condition is a stub",
      ["begin repeat write('a')", "until keypressed; write('b') end"],
      "a",
      2,
    ],
    [
      "a name that was reported once is a stub each time",
      ["procedure p; begin if false then beep; write('a');", "beep end; begin p end"],
      "a",
      2,
    ],
    [
      "nothing is computed from an unknown constant",
      ["const m = limit + 1; n = 2; type t = 1..m; var x: t;", "begin write(n:1);", "x := 1 end"],
      "2",
      3,
    ],
    [
      "a faulty local declaration still hides the outer name",
      ["const n = 1; procedure p; const n = limit;", "begin write(n) end; begin p end"],
      "",
      2,
    ],
    [
      "an unknown initial state is not taken for zero",
      [
        "type r = record a: integer value start; b: integer value 2 end; var x: r;",
        "begin write(x.b:1);",
        "write(x.a) end",
      ],
      "2",
      3,
    ],
    [
      "a record with an opaque field is copied, but has no size",
      [
        "type r = record a: handle; b: integer end; var x, y: r; f: file of r;",
        "begin x.b := 1; y := x; write(y.b:1); if false then rewrite(f);",
        "write(sizeof(r)) end",
      ],
      "1",
      3,
    ],
    [
      "variants do not share bytes by a guess",
      [
        "var x: record case boolean of true: (a: handle; b: char); false: (c: integer) end;",
        "begin x.c := 1 end",
      ],
      "",
      2,
    ],
    [
      "a pointer to an unknown type mixes with no other",
      ["type p = ^handle; var a: p; b: ^integer;", "begin new(b);", "a := b end"],
      "",
      3,
    ],
    [
      "the members of an enumeration go with the type that held it",
      ["var a: array [(x, y)] of handle;", "begin write(ord(y)) end"],
      "",
      2,
    ],
    [
      "a bound that calls something unknown stops its block",
      [
        "procedure p;",
        "var a: array [1..ask(1)] of char;",
        "begin write('b') end; begin write('a'); p end",
      ],
      "a",
      2,
    ],
    [
      "a routine with an unknown parameter is not called",
      ["function f(h: handle): integer; begin f := 1 end;", "begin write(f(3)) end"],
      "",
      2,
    ],
    [
      "a routine without a block is a stub",
      ["", "procedure p; forward;", "begin write('a'); p end"],
      "a",
      2,
    ],
    [
      "a label that is never set takes its block with it",
      ["procedure p; label 1;", "begin write('b');", "goto 1 end; begin write('a'); p end"],
      "a",
      2,
    ],
    ["a goto finds a labelled stub", ["label 1; begin goto 1; write('a');", "1: beep end"], "", 2],
    [
      "a repair that may have lost an else is not trusted",
      [
        "begin write('a');",
        "if false then write('b') ? ? write('c');",
        "write('d'); write('e') end",
      ],
      "a",
      2,
    ],
    [
      "{$I-} holds after a repair, and does not hide a stub",
      [
        "var f: text; procedure p; var i: integer; begin i := 1 ? 100000 + 200000 + 300000 + 4; end;",
        "begin {$I-} get(f); {$I+} write(ioresult > 0:1);",
        "{$I-} write(beep) end",
      ],
      "T",
      3,
    ],
    [
      "foreign syntax takes only its declaration, routine or statement",
      [
        "type t = record a: integer ?? end; var n: integer;",
        "procedure p(var a: integer = 1; const b: char); begin end;",
        "begin n := 1; if n = 2 then begin for k := 1 to 9 step 2 do begin case k of 1: p end end end; write(n:1);",
        "p(n) end",
      ],
      "1",
      4,
    ],
    [
      "a missing include file stubs what it may have declared, and what its symbols choose",
      [
        "const a = 1; {$I lost.inc} const b = 2;",
        "begin write(a:1, b:1); if false then write(c);",
        "{$ifdef fast} write('x') {$else} write('y') {$endif} end",
      ],
      "12",
      3,
    ],
    [
      "a missing include file among statements is not skipped",
      ["begin write('a'); write('b');", "{$I lost.inc} end"],
      "ab",
      2,
    ],
    [
      "a name from a branch that cannot be decided is unknown",
      [
        "const n = 1; procedure p; {$if size > 2} const n = 2; {$endif}",
        "begin write('a');",
        "write(n) end; begin p end",
      ],
      "a",
      3,
    ],
    [
      "a routine with a foreign directive is not called, whether or not it has a block",
      [
        "procedure p; overload(1); var i: integer; begin i := 1 end; procedure q; linked in 'c';",
        "procedure r; begin write('a') end; begin r; if false then q;",
        "p end",
      ],
      "a",
      3,
    ],
    [
      "a missing interface stubs only what uses it",
      [
        "import screen; lost only (a => abs);",
        "begin write('a'); if false then screen.clear;",
        "write(abs(1)) end",
      ],
      "a",
      3,
    ],
    [
      "no handler or finally part runs after a stub",
      ["begin try try write('a');", "beep finally write('b') end except write('c') end end"],
      "a",
      2,
      { dialect: "prospero" },
    ],
    [
      "an object keeps its sound members",
      [
        "type t = object h: handle; n: integer; procedure a(w: window); procedure b; end;",
        "u = object(base) procedure c; end;",
        "procedure t.a(w: window); begin n := 0 end; procedure t.b; begin write(n:1) end;",
        "procedure u.c; begin end; var x: t; begin x.n := 1; x.b;",
        "x.a(1) end",
      ],
      "1",
      5,
      { dialect: "turbo" },
    ],
  ].map(([name, ...rest]) => ({ name, rest })),
)("$name", async ({ rest: [lines, stdout, line, options] }) => {
  expect(await runPartly(program(...lines), options)).toMatchObject({
    stdout,
    stop: line ? `main.pas:${line}` : "",
  });
});

test("an unknown export hides what the importer would otherwise see", async () => {
  const files = {
    "m.pas": "module m; export m = (n, maxint); const n = 1; maxint = limit; end; end.",
  };
  const source = program("import m; begin write(n:1);", "write(maxint) end");
  expect(await runPartly(source, { files })).toMatchObject({ stdout: "1", stop: "main.pas:2" });
});

test("a stub keeps its Pascal, which instructs no tool", async () => {
  const { code } = await runPartly(
    program("begin", "beep('*/ \u2028', { @ts-ignore }", "  2) end"),
  );
  expect(code).toMatch(
    /\/\/ STUB main.pas:2: 'beep' is not declared\n +\/\/ {3}beep\('\*\/ .+', \{ @\\ts-ignore \}\n +\/\/ {5}2\)\n +notTranslated\("main.pas:2"\);/,
  );
});

test("a batch builds, counts its stubs, and keeps one that was filled in", () => {
  const main = `program main(output);
import shapes; broken;
procedure show;
var w, h: integer;
begin
  w := side;
  measure(w, h);
  writeln(w * h:1)
end;
begin show end.
`;
  const folder = folderWith({
    "src/main.mod": main,
    "src/shapes.mod":
      "module shapes; export shapes = (side);\nconst side = 6;\nend;\nprocedure p; begin\nbeep\nend;\nend.\n",
    "src/broken.mod": "module broken; export broken = (p); procedure p; end; procedure p; begin",
    "src/epc.json": '{ "version": 1, "partial": true, "include": ["*.mod"] }',
  });
  const batch = () => folder.epc(["batch", "src", "-o", "out"]).status;
  expect(batch()).toBe(1);
  expect(JSON.parse(folder.read("out/epc-report.json")).summary).toMatchObject({
    converted: 2,
    failed: 1,
    stubs: 3,
    lines: 18,
    convertedLines: 14,
  });

  const filled = folder.read("out/main.ts").replace('notTranslated("main.mod:7")', "h = ++w");
  folder.write("out/main.ts", filled);
  folder.write("src/main.mod", `\n\n${main.replace("begin show", "begin show; show")}`);
  expect(batch()).toBe(1);
  const types = ["--typeRoots", `${root}/node_modules/@types`];
  expect(folder.node([tscFile, "--project", "out", ...types]).stdout).toBe("");
  expect(folder.node(["out/dist/main.js"]).stdout).toBe("49\n49\n");
});
