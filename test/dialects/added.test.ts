/** Adds the dialect in toy/ to a copy of the project, as CONTRIBUTING.md says, and builds that. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWith, printed, root } from "../cli/support.js";
import { typeErrors } from "../support/type-check.js";

const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "epc-toy-")));
afterAll(() => fs.rmSync(copy, { recursive: true, force: true }));

beforeAll(() => {
  for (const name of [
    "bin",
    "grammar",
    "samples",
    "scripts",
    "src",
    "package.json",
    "tsconfig.json",
  ])
    fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"), "junction");
  fs.cpSync(path.join(import.meta.dirname, "toy"), copy, { recursive: true });
  const registry = path.join(copy, "src/dialects/registry.ts");
  const text = fs.readFileSync(registry, "utf8").replace(/const dialects = \{\s*/, "$& toy,");
  fs.writeFileSync(registry, `import { toy } from "./toy/index.js";\n${text}`);
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: copy });
});

function project(files) {
  const folder = folderWith(files);
  const epc = (line) => folder.node([path.join(copy, "bin/epc.js"), ...line.split(" ")]);
  const libraries = (out) => folder.list(out).filter((file) => file.includes("/dialects/"));
  return { ...folder, epc, libraries };
}

const tickets = `program tickets(output); -- it's { no import here; {$error nor a directive}
var a: array [1..3] of integer; larger: integer please;
begin
  larger := 7;
  a[1] := 0; a[2] := 0;
  inc(a[nextTicket], 5);
  writeln(a[1], a[2], 2 max larger, nextTicket max 1, sizeof(shortint))
end.`;

const cursor = `program moving(output); import Screen;
var at: Cursor; moves: integer;
begin moves := 0; at.x := 1; Advance(at, moves); Advance(at, moves); writeln(at.x, moves) end.`;

test("its operator, comment, impure routine, types and defaults work", () => {
  const { epc } = project({ "p.pas": tickets });
  expect(epc("run --dialect toy p.pas")).toEqual(printed("  5  0  7  2  2\n"));
});

test("a setting of the user's wins over its default", () => {
  const settings = { version: 1, dialect: "toy", widths: { integer: 2 } };
  const { epc } = project({ "p.pas": tickets, "epc.json": JSON.stringify(settings) });
  expect(epc("run p.pas")).toEqual(printed(" 5 0 7 2 2\n"));
  expect(epc("check --std iso7185 p.pas")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("choose one of them"),
  });
});

test("its built-in module is imported like any other", () => {
  const { epc } = project({ "p.pas": cursor });
  expect(epc("run --dialect toy p.pas")).toEqual(printed("  4  2\n"));
});

test("only the files of its runtime that are used reach the output", () => {
  const { epc, libraries, read } = project({ "p.pas": tickets, "plain.pas": "begin end." });
  epc("translate --dialect toy p.pas -o used/");
  expect(libraries("used")).toEqual(["epc-runtime/dialects/toy/numbers.ts"]);
  expect(read("used/p.ts")).toContain("// it's { no import here;");
  epc("translate --dialect toy plain.pas -o unused/");
  expect(libraries("unused")).toEqual([]);
});

test("a batch converts it, grades its meanings, and keeps its runtime on the next run", () => {
  const { epc, libraries, list, read } = project({ "old/p.pas": tickets, "old/q.pas": cursor });
  for (let run = 0; run < 2; run++) {
    expect(epc("batch --dialect toy old --out-dir new").status).toBe(0);
    expect(libraries("new").filter((file) => file.startsWith("epc-runtime"))).toEqual([
      "epc-runtime/dialects/toy/numbers.ts",
      "epc-runtime/dialects/toy/screen.ts",
    ]);
  }
  expect(JSON.parse(read("new/epc-report.json")).extensions).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: "'nextticket'", assumed: true }),
      expect.objectContaining({ name: "operator 'max'", assumed: false }),
    ]),
  );
  const files = list("new").filter((file) => !file.startsWith("."));
  expect(typeErrors(Object.fromEntries(files.map((name) => [name, read(`new/${name}`)])))).toEqual(
    [],
  );
});

test("a message names the dialect that has what a program uses", () => {
  const { epc } = project({
    "name.pas": "begin write(nextTicket) end.",
    "form.pas": "begin write(7 rem 2) end.",
  });
  expect(epc("check name.pas").stderr).toContain("predefined in Toy Pascal. Use --dialect toy.");
  expect(epc("check --dialect toy form.pas").stderr).toMatch(
    /Toy Pascal does not allow the operator 'rem'[^]*leave out --std and --dialect/,
  );
});

test.each([
  "begin write(true forgotten false) end.",
  "begin write(7 % 2) end.",
  "begin write(?1) end.",
  "procedure p; var x: integer forgotten; begin end; begin end.",
])("what has no builder is never dropped: %s", (text) => {
  const { epc } = project({ "p.pas": text });
  const { status, stderr } = epc("check --dialect toy p.pas");
  expect(status).not.toBe(0);
  expect(stderr).toContain("no syntax builder takes the");
});

test("its parser is loaded only for its own sources", () => {
  const parser = path.join(copy, "dist/parsers/toy.cjs");
  const { epc } = project({ "p.pas": "begin end." });
  fs.renameSync(parser, `${parser}.away`);
  try {
    expect(epc("check p.pas").status).toBe(0);
    expect(epc("check --dialect toy p.pas").status).not.toBe(0);
  } finally {
    fs.renameSync(`${parser}.away`, parser);
  }
});
