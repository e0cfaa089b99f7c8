import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { hello } from "./programs.js";
import { folderWith, printed, root, tscFile } from "./support.js";

const consumer = `
import { check, parse, translate, type Diagnostic } from "epc";
import * as peg from "epc/peg";
import { MemoryHost } from "epc/runtime";

const source = "program p(output); begin writeln(1) end.";
const diagnostics: readonly Diagnostic[] = (await check(source)).diagnostics;
const { ok } = await translate(source, { checked: true });
// @ts-expect-error The types are real ones.
const mistyped = (): string => new MemoryHost();
console.log(ok, diagnostics.length, parse(source).tree?.text === source, Object.keys(peg).length > 0);
`;

test("the tarball works outside the checkout, with nothing but its dependencies", () => {
  const folder = folderWith({ "src/h.pas": hello, "consumer.mts": consumer });
  expect(folder.npm(["run", "build:types"], { cwd: root }).status).toBe(0);
  // Without scripts, because a rebuild would take dist from under the other tests.
  const packed = folder.npm(
    ["pack", "--json", "--ignore-scripts", "--pack-destination", folder.dir],
    { cwd: root },
  );
  const [{ filename, files }] = JSON.parse(packed.stdout);
  const expected = /^(bin\/|dist\/|grammar\/|src\/runtime\/|package\.json$|README|LICENSE)/;
  expect(files.map((file) => file.path).filter((name) => !expected.test(name))).toEqual([]);

  const installed = folder.at("node_modules/epc");
  fs.mkdirSync(installed, { recursive: true });
  expect(
    folder.run("tar", ["-xzf", filename, "--strip-components=1", "-C", installed]).status,
  ).toBe(0);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = folder.at(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(root, "node_modules", name), link, "junction");
  }

  const epc = (...args) => folder.node([path.join(installed, manifest.bin.epc), ...args]);
  expect(epc("run", "src/h.pas")).toEqual(printed("hello\n"));
  expect(epc("translate", "src/h.pas")).toEqual(printed(""));
  expect(epc("tree", "src/h.pas").status).toBe(0);
  expect(epc("playground", "-o", "site").status).toBe(0);
  expect(epc("batch", "src", "--out-dir", "out").status).toBe(0);
  expect(
    ["src/h.ts", "src/h.html", "out/epc-runtime/index.ts"].filter((name) => !folder.has(name)),
  ).toEqual([]);
  expect(folder.node([tscFile, "--strict", "--module", "nodenext", "consumer.mts"])).toEqual(
    printed(""),
  );
  expect(folder.node(["consumer.mjs"])).toEqual(printed("true 0 true true\n"));
});
