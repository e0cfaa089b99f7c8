import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { check, translate } from "../../src/index.js";

const findings = async (source, options = {}) =>
  (await check(source, options)).diagnostics.map(
    ({ code, line, message, hint }) => `${code} ${line}: ${message}. ${hint}`,
  );

test.each([
  [
    "unit u;\ninterface\nprocedure p;\nimplementation\nprocedure p; begin end;\nend.",
    /^E1015 1.*--dialect turbo/,
  ],
  ["program p;\nuses Crt;\nbegin ClrScr; x := ; end.", /^E1015 2.*--dialect turbo/],
  [
    "begin\nwriteln(pos('a', 'b'));\nwriteln(copy('a', 1, 1), upcase('a')) end.",
    /^E2015 2.*'pos', 'copy' and 'upcase'.*--dialect turbo/,
  ],
  ["[INHERIT('sys$library:starlet')]\nprogram p; begin end.", /^E1017 1.*OpenVMS/],
  ["program p;\n%include 'x.pas'\nbegin end.", /^E1017 2.*OpenVMS/],
  ["program p;\nvar s: varying [8] of char; begin end.", /^E1017 2.*OpenVMS/],
  ["program p;\n[external] procedure q; extern; begin end.", /^E1017 2.*OpenVMS/],
  ["program p;\nuses turtlegraphics; begin end.", /^E1017 2.*UCSD/],
  ["program p;\nsegment procedure q; begin end; begin end.", /^E1017 2.*UCSD/],
  ["program p;\nvar f: interactive; begin end.", /^E2010 2.*UCSD/],
])("%j gets one message", async (source, expected) => {
  expect(await findings(source)).toEqual([expect.stringMatching(expected)]);
});

test("a slip is not taken for a dialect, whatever its strings, comments and sets say", async () => {
  const source = `program p; const global = 1; var s: set of 1..2; { %include }
    begin s := [global]; if s = [global] then writeln('segment procedure') writeln end.`;
  expect(await findings(source)).toEqual([expect.stringMatching(/^E1001/)]);
});

test.each([
  "const a = 1;\nprocedure p; begin end;",
  "{ sizes }\na = 1; b = 2;",
  "x, y: integer;",
  "procedure p(n: integer); external;\nfunction f: real;",
  "x := 1; writeln(x)",
  "#define N 1",
])("%j is a fragment", async (source) => {
  expect(await findings(source)).toEqual([expect.stringMatching(/^W1005/)]);
  expect((await translate(source)).diagnostics.map(({ code }) => code)).toEqual(["E1014"]);
});

test.each(["begin x := 1 end", "var x: integer; begin x := 1 end", "const a = ;", "hello"])(
  "%j is no fragment",
  async (source) => {
    expect((await findings(source))[0]).toMatch(/^E1001/);
  },
);

test.each([
  ["{%include x.inc}", {}],
  ["(*$F x.inc*)", {}],
  ["{$I x.inc}", { std: "iso10206" }],
])("after %s, which is not followed, one undeclared name is reported", async (include, options) => {
  const errors = await findings(`program p; ${include} begin a := 1; b := 2 end.`, options);
  expect(errors.filter((each) => each[0] === "E")).toEqual([
    expect.stringMatching(/^E2001.*'a'.*file that is not included/),
  ]);
});

test("macros keep their meaning after a syntax error", async () => {
  const source =
    "program p; var b: Boolean;\nbegin b := true\nb := false;\n#define N 1\nb := N end.";
  expect(await findings(source)).toEqual([
    expect.stringMatching(/^E1001/),
    expect.stringMatching(/^E2201 5/),
  ]);
});

test("where stubs are wanted, a foreign form is an error of its own", async () => {
  const source = "program p; var q: ^char; c: char;\nbegin\nc := 'a';\nq := @c;\nc := 'b' end.";
  expect(await findings(source)).toEqual([expect.stringMatching(/^E1015/)]);
  const { files } = await translate(source, { partial: true });
  expect(files["main.ts"]).toContain('"b"');
});

test("a batch lists a fragment as one, and plans to use the dialect", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-fragment-"));
  try {
    fs.writeFileSync(path.join(folder, "sizes.pas"), "const size = 1;");
    fs.writeFileSync(path.join(folder, "main.pas"), "program p; uses Crt; begin end.");
    const epc = path.resolve(import.meta.dirname, "../../bin/epc.js");
    spawnSync(process.execPath, [epc, "batch", ".", "--out-dir", "out"], { cwd: folder });
    const report = JSON.parse(fs.readFileSync(path.join(folder, "out/epc-report.json"), "utf8"));
    expect(report.files).toMatchObject([
      { source: "main.pas", status: "failed" },
      { source: "sizes.pas", status: "included", reason: expect.stringContaining("fragment") },
    ]);
    expect(report.steps[0].action).toBe("Convert with --dialect turbo");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
