import { expect, test } from "vitest";
import { check, faults, program } from "./support.js";

const importer = "program p; import i; begin q end.";
const heading = "module m interface; export i = (q); procedure q; end.";
const names = (items) => items.map(({ name }) => name);

test("a module's heading and block may be in different files", () => {
  const files = {
    "a.pas": heading,
    "b.pas": "module m implementation; procedure q; begin end; end.",
  };
  expect(check(importer, { files })).toMatchObject({ isSound: true, diagnostics: [] });
  const fromBlock = check(files["b.pas"], { files: { "a.pas": heading } });
  expect(fromBlock.checked.sources.map(({ span }) => span.file.path)).toEqual([
    "a.pas",
    "main.pas",
  ]);
});

test("an error in a module's block leaves its importers sound", () => {
  const files = { "m.pas": `${heading} module m implementation; procedure q; begin x end; end.` };
  expect(check(importer, { files })).toMatchObject({ isSound: true, brokenImports: [] });
  expect(faults(importer, { files })).toEqual(["E2001 x"]);
});

test("an error in a heading spoils all who import it, and is reported once", () => {
  const files = {
    "m.pas": "module m; export i = (q); import j; procedure q; end; procedure q; begin end; end.",
    "n.pas": "module n; export j = (v); var v: nothing; end; end.",
  };
  const { isSound, brokenImports } = check(importer, { files });
  expect([isSound, names(brokenImports)]).toEqual([false, ["m"]]);
  expect(faults(importer, { files })).toEqual(["E2001 nothing"]);
});

test("a missing interface names the folders searched", () => {
  expect(check(importer).diagnostics).toMatchObject([
    { code: "E2501", hint: expect.stringContaining("here and lib") },
  ]);
});

test("an import from a file that cannot be parsed blames that file", () => {
  const { diagnostics, isSound } = check(importer, { files: { "m.pas": "module m; { export" } });
  expect(diagnostics.at(-1)).toMatchObject({
    code: "E2510",
    message: expect.stringContaining("m.pas"),
  });
  expect(isSound).toBe(false);
});

test.each(["abc", "bca", "cab"])(
  "a cycle of headings, entered as %s, is spelt out alike",
  (order) => {
    const module = (name, other) =>
      `module ${name}; export i${name} = all; import i${other}; end; end.`;
    const next = { a: "b", b: "c", c: "a" };
    const { diagnostics, isSound } = check(
      [...order].map((name) => module(name, next[name])).join("\n"),
    );
    expect(isSound).toBe(false);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "module headings import each other: a → b → c → a",
    ]);
  },
);

test("a prelude's names act as required ones, and are imported only where used", () => {
  const prelude =
    "module site; export site = all; procedure openwrite; end; procedure openwrite; begin end; end.";
  const importsOf = (sketch) => {
    const { checked, diagnostics } = check(program(sketch), { prelude });
    expect(diagnostics).toEqual([]);
    return names(checked.imports);
  };
  expect(importsOf("| openwrite")).toEqual(["site"]);
  expect(importsOf("var openwrite: char; | openwrite := 'a'")).toEqual([]);
});

test("extensions and external routines are listed for the report", () => {
  const { extensions, externals } = check(
    program(`var b: byte = $10; procedure beep; external; |
      inc(b); case b rem 2 of 0: write(#7) else beep end`),
  );
  expect(Object.fromEntries(extensions.map(({ feature, assumed }) => [feature, assumed]))).toEqual({
    "'byte'": false,
    "number with '$'": false,
    "initial value after '='": false,
    "external routine": false,
    "'inc'": true,
    "operator 'rem'": true,
    "character code": false,
    "'else' in a case statement": false,
  });
  expect(names(externals)).toEqual(["beep"]);
});

test("a standard program uses no extension", () => {
  const text = program(
    "var s: string(9) value 'a#1'; | case 16#f of 1: read(input, s) otherwise end",
  );
  expect(check(text).extensions).toEqual([]);
});

test("a bound that varies is computed once, before its declaration", () => {
  const text = program("procedure p(n: integer); var a: array [1..n + 1] of char; begin end;");
  const [{ declarations }] = check(text).checked.declarations;
  expect(declarations.map(({ kind, symbol }) => `${kind} ${symbol.name}`)).toEqual([
    "bound aHigh",
    "variable a",
  ]);
});

test("an imported file can be bound only if it is bindable or a parameter of its module", () => {
  const files = {
    "m.pas": `module m(named); export m = (plain, free, named);
      var plain, named: text; free: bindable text; end; end.`,
  };
  const text = program("import m; | unbind(m.plain); unbind(plain); unbind(m.free); unbind(named)");
  expect(faults(text, { files, std: "iso10206" })).toEqual(["E2312 m.plain", "E2312 plain"]);
  expect(faults(text, { files })).toEqual([]);
});

test("a comment hides no extension from the report, and makes up none", () => {
  const features = (sketch) => check(program(sketch)).extensions.map(({ feature }) => feature);
  expect(features("var a: integer = { five } 5;")).toEqual(["initial value after '='"]);
  expect(features("var a: integer value // =\n 5;")).toEqual([]);
});
