import { describe, expect, test } from "vitest";
import { settingsOf } from "../../src/project/options/options.js";
import { SourceFile } from "../../src/source/source-file.js";
import { outlinePascal, parsePascalHeadings } from "../../src/syntax/outline.js";
import { parsePascalTree } from "../../src/syntax/parse.js";
import { includeReader, parse, problems, program, textOf } from "./support.js";

function calls(statements, settings = {}, includes = {}) {
  const { block, diagnostics } = parse(program("", statements), settings, includes);
  expect(diagnostics).toEqual([]);
  return block.body.statements.map(textOf).join(" ");
}

describe("conditional compilation", () => {
  test.each([
    ["{$ifdef DOS} a {$else} b {$endif}", "a"],
    ["(*$IFNDEF dos*) it's not Pascal\n (*$ELSE*) b (*$ENDIF*)", "b"],
    [
      "{$ifdef no} {$define x} {$ifdef dos} a {$else} b {$endif} {$endif} {$ifndef x} c {$endif}",
      "c",
    ],
    [
      "{$undef dos} {$if defined(dos)} a {$elseif not (defined(x) or false) and defined(EPC)} b {$else} c {$ifend}",
      "b",
    ],
    ["{$I-} {$ifopt I-} a {$endif}", "a"],
  ])("%s", (text, expected) => {
    expect(calls(text, { defines: ["Dos"] })).toBe(expected);
  });

  test("text that is left out is kept as a comment", () => {
    const { comments } = parse(program("", "{$ifdef no} a {b} {$endif}"));
    expect(comments.map(({ text, style }) => [text, style])).toEqual([
      ["$ifdef no", "block"],
      [" a {b} ", "inactive"],
      ["$endif", "block"],
    ]);
  });

  test.each([
    ["{$ifdef a}", "E1032"],
    ["{$else}", "E1032"],
    ["{$if version > 2} {$endif}", "E1033"],
    ["{$error no}", "E1034"],
    ["{$define}", "E1035"],
  ])("%s is an error", (text, code) => {
    expect(problems(program("", text))).toEqual([expect.stringContaining(code)]);
  });
});

describe("include files", () => {
  const includes = {
    "a.inc": "b;\n  {$I 'c d.inc'}; e // last",
    "c d.inc": "\n\n c",
    "loop.inc": "{$i loop.inc}{$i loop.inc}",
  };

  test("are read in place, and located in their own files", () => {
    const { block } = parse(program("", "a; {$include a.inc}; f"), {}, includes);
    const places = block.body.statements.map(({ file, start }) => file.locate(start));
    expect(places.map(({ path, line, column }) => `${path}:${line}:${column}`)).toEqual([
      "main.pas:1:19",
      "a.inc:1:1",
      "c d.inc:3:2",
      "a.inc:2:19",
      "main.pas:1:40",
    ]);
  });

  test("a missing or endless one is a single error", () => {
    expect(problems(program("", "{$i none.inc}"))).toEqual([
      "1:19 E1030 cannot find the include file 'none.inc'",
    ]);
    expect(problems(program("", "{$i loop.inc}"), {}, includes)).toEqual([
      expect.stringContaining("E1031"),
    ]);
  });

  test("the parse tree gives the file back exactly", () => {
    const text =
      "{$ifdef no} ? {$endif}\r\nPROGRAM p;\t(* x *) begin a(.1.) := 2; {$i a.inc} end. rest\x1a";
    const { result } = parsePascalTree(
      new SourceFile("main.pas", text),
      settingsOf({}),
      includeReader(includes),
    );
    expect(result.ok).toBe(true);
    expect(
      result.root
        .leaves()
        .map((leaf) => leaf.text)
        .join(""),
    ).toBe(text);
  });
});

describe("options", () => {
  test("{$I-} marks where file errors are left to the program", () => {
    const { uncheckedIo } = parse(program("", "a; {$R-,I-} b; {$I-} c {$iochecks on}; d"));
    expect(uncheckedIo.map(textOf)).toEqual([" b; {$I-} c {$iochecks on}"]);
  });

  test("one that may change the meaning is warned about, once", () => {
    expect(problems(program("", "{$B+} {$B+} {$W-} {$mode iso} {$R+}"))).toEqual([
      "1:19 W1001 the directive {$B+} is ignored",
      "1:49 W1001 the directive {$R+} is ignored",
    ]);
    expect(problems(program("", "{$R+}"), { checked: true })).toEqual([]);
    expect(problems(program("", "{$define n := 1}"))).toEqual([expect.stringContaining("W1004")]);
  });

  test("with --std a directive is a comment, and a warning says so", () => {
    const { block, diagnostics } = parse(program("", "{$ifdef no} a"), { std: "iso7185" });
    expect([block.body.statements.length, diagnostics.map(({ code }) => code)]).toEqual([
      1,
      ["W1001"],
    ]);
  });
});

test("the outline lists what a file provides and needs, even if it has errors", () => {
  const text = `{ import no; } module A interface; export I = (x); J = all; import K in 'k.pas'; L only (y); end.
    module A implementation; {$ifdef no} import no; {$endif}
    procedure q; import M; begin writeln('import no;'); import := ; end; end.
    program P; begin end.`;
  expect(outlinePascal(new SourceFile("main.pas", text), settingsOf({}))).toMatchObject({
    programs: ["P"],
    modules: [
      { name: { text: "A" }, hasHeading: true, hasBlock: false },
      { name: { text: "A" }, hasHeading: false, hasBlock: true },
    ],
    exports: [{ text: "I" }, { text: "J" }],
    imports: [
      { name: { text: "K" }, fileName: "k.pas" },
      { name: { text: "L" } },
      { name: { text: "M" } },
    ],
  });
});

test("module headings are read without their blocks", () => {
  const headings = (text) => parsePascalHeadings(new SourceFile("m.pas", text), settingsOf({}));
  const heading = "module m; export i = (c); const c = 1; end";
  expect(
    headings(`${heading}; not Pascal end. module n implementation; end.`).components.map(textOf),
  ).toEqual([heading]);
  expect(headings("module m; export i = (c); const c = ; end.")).toBeUndefined();
});
