import path from "node:path";
import { expect, test } from "vitest";
import { hello, moduleOf, programOf, wrong } from "./programs.js";
import { folderWith, printed } from "./support.js";

test("an error shows its place and line on standard error, without colour in a pipe", () => {
  const { status, stdout, stderr } = folderWith({ "w.pas": wrong }).epc(["check", "w.pas"]);
  expect(stderr).toMatch(
    /^w\.pas:3:11: error.*missing.*\n 3 \| {3}writeln\(missing\)\n {3}\| {11}\^{7}\n/,
  );
  expect([status, stdout]).toEqual([1, ""]);
});

test("--format json prints the diagnostics as data", () => {
  const folder = folderWith({ "w.pas": wrong, "h.pas": hello });
  const { status, stdout } = folder.epc(["check", "--format", "json", "h.pas", "w.pas"]);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "w.pas", line: 3, column: 11, endColumn: 18, severity: "error" },
  ]);
  expect(status).toBe(1);
});

test("a module's error is shown once, however many files import it", () => {
  const main = programOf("aValue", "a");
  const folder = folderWith({ "a.pas": moduleOf("a", "oops"), "one.pas": main, "two.pas": main });
  const { stderr } = folder.epc(["check", "one.pas", "two.pas", "a.pas"]);
  expect(stderr.match(/^.*: error/gm)).toEqual(["a.pas:7:17: error"]);
});

test.each([
  ["an empty file", ""],
  ["a binary file", Buffer.alloc(4000, Buffer.from([0, 1, 2, 200, 0, 0, 3]))],
])("%s gives one message", (_, content) => {
  const { status, stderr } = folderWith({ "a.pas": content }).epc(["check", "a.pas"]);
  expect(stderr.match(/^.*: error/gm)).toEqual(["a.pas:1:1: error"]);
  expect(status).toBe(1);
});

test("modules are sought beside the file, then in each -I folder", () => {
  const folder = folderWith({
    "app/main.pas": programOf("10 * aValue + bValue", "a; b"),
    "app/ANY NAME.PP": moduleOf("a", "1"),
    "lib/a.pas": moduleOf("a", "2"),
    "lib/other.p": moduleOf("b", "3"),
  });
  expect(folder.epc(["run", "app/main.pas", "-I", "lib"])).toEqual(printed("13\n"));
  const { status, stderr } = folder.epc(["check", "app/main.pas"]);
  expect(stderr).toMatch(/main\.pas:2:11: error.*'b'[^]*app/);
  expect(status).toBe(1);
});

test("wildcards that the shell left alone are expanded, in any letter case", () => {
  const folder = folderWith({ "x/[a]1.pas": wrong, "x/[A]2.PAS": wrong, "x/a3.pas": wrong });
  const { stdout } = folder.epc(["check", "--format", "json", "x/[a]?.pas"]);
  expect(JSON.parse(stdout).map(({ file }) => path.basename(file))).toEqual([
    "[A]2.PAS",
    "[a]1.pas",
  ]);
  expect(folder.epc(["check", "*.pp"])).toMatchObject({
    status: 2,
    stderr: "epc: error: cannot read '*.pp': no such file or folder\n",
  });
});

test("files with different settings do not share what was learnt of a folder", () => {
  const settings = (defines) => JSON.stringify({ version: 1, importDirs: ["../lib"], defines });
  const folder = folderWith({
    "lib/m.pas": `{$ifdef A}${moduleOf("a", "1")}{$else}${moduleOf("b", "1")}{$endif}`,
    "without/epc.json": settings([]),
    "without/main.pas": programOf("bValue", "b"),
    "with/epc.json": settings(["A"]),
    "with/main.pas": programOf("aValue", "a"),
  });
  expect(folder.epc(["check", "without/main.pas", "with/main.pas"])).toEqual(printed(""));
});
