import { expect, test } from "vitest";
import { deepRecursion, moduleOf, programOf, withExternal } from "./programs.js";
import { folderWith, printed } from "./support.js";

test("passes on input, arguments and the exit code, and leaves nothing behind", () => {
  const folder = folderWith({
    "p.pas":
      "program p; var n: integer; begin read(n); writeln(n + 1:1, ParamStr(1), ParamStr(2)); halt(7) end.",
  });
  const result = folder.epc(["run", "p.pas", "--", "a b", "--checked"], { input: "41\n" });
  expect(result).toEqual({ status: 7, stdout: "42a b--checked\n", stderr: "" });
  expect(folder.list()).toEqual(["p.pas"]);
});

test.each([[[]], [["--checked"]]])(
  "a run-time error names the Pascal line, with flags %j",
  (flags) => {
    const folder = folderWith({
      "main.pas": programOf("aValue", "a"),
      "a.pas": moduleOf("a", "1 div ParamCount"),
    });
    const { status, stderr } = folder.epc(["run", "main.pas", ...flags]);
    expect(stderr).toMatch(/^a\.pas:7: run-time error: .*zero.*\n$/);
    expect(status).toBe(3);
  },
);

test("100,000 calls with large frames fit on the stack", () => {
  expect(folderWith({ "p.pas": deepRecursion }).epc(["run", "p.pas"])).toEqual(printed("100000\n"));
});

test("endless recursion is a run-time error", () => {
  const folder = folderWith({
    "p.pas": "program p;\nprocedure again; begin again end;\nbegin again end.",
  });
  const { status, stderr } = folder.epc(["run", "p.pas"]);
  expect(stderr).toMatch(/^p\.pas:2: run-time error: stack overflow.*\n$/);
  expect(status).toBe(3);
});

test.each([
  ["a sum of 10,000 terms", `n := n${" + n".repeat(9999)}`, 10000],
  [
    "10,000 else ifs",
    Array.from({ length: 10000 }, (_, i) => `if n = ${10000 - i} then n := ${i}`).join("\nelse "),
    9999,
  ],
  [
    "1,000 nested statements",
    `${"if n > 0 then begin n := n + 1; ".repeat(1000)}${" end".repeat(1000)}`,
    1001,
  ],
  ["1,000 nested parentheses", `n := ${"(n + ".repeat(1000)}n${")".repeat(1000)}`, 1001],
])("%s translates and runs", (_, statement, value) => {
  const source = `program p(output); var n: integer; begin n := 1; ${statement}; writeln(n:1) end.`;
  expect(folderWith({ "p.pas": source }).epc(["run", "p.pas"])).toEqual(printed(`${value}\n`));
});

test("a module alone cannot be run", () => {
  const { status, stderr } = folderWith({ "a.pas": moduleOf("a", "1") }).epc(["run", "a.pas"]);
  expect([status, stderr]).toEqual([2, "epc: error: 'a.pas' holds no program, only modules\n"]);
});

test("external routines fail until their file is filled in, which even --force keeps", () => {
  const folder = folderWith({ "ext.pas": withExternal });
  expect(folder.epc(["run", "ext.pas"])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("twice"),
  });
  folder.epc(["translate", "ext.pas"]);
  expect(folder.read("ext.externals.ts")).toContain("twice(n: number): number");

  folder.write(
    "two.ts",
    'import { basename } from "node:path"; export const two: number = basename("/ab").length;',
  );
  folder.write(
    "ext.externals.ts",
    'import { two } from "./two.js"; export const twice = (n: number) => n * two;',
  );
  expect(folder.epc(["translate", "ext.pas", "--force"]).status).toBe(0);
  expect(folder.epc(["run", "ext.pas"])).toEqual(printed("42\n"));
});

test("settings come from the nearest epc.json, and flags override them", () => {
  const folder = folderWith({
    "epc.json": JSON.stringify({
      version: 1,
      widths: { integer: 6, boolean: 7 },
      preludes: ["site/names.pas"],
    }),
    "site/names.pas": moduleOf("site", "5"),
    "src/p.pas": "program p(output); begin writeln(siteValue, true) end.",
  });
  const run = (...flags) => folder.epc(["run", "p.pas", ...flags], { cwd: folder.at("src") });
  expect(run()).toEqual(printed("     5   True\n"));
  expect(run("--integer-width", "2")).toEqual(printed(" 5   True\n"));
  expect(run("--no-config").status).toBe(1);
});
