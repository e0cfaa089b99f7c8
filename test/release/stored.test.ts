/** What users stored with the release must open whole. */
import fs from "node:fs";
import { transform } from "sucrase";
import { describe, expect, test } from "vitest";
import * as support from "../../src/peg/support/index.js";
import { folderWith } from "../cli/support.js";
import { runPascal } from "../support/pascal.js";
import { frozen, frozenFiles, frozenText, runTranslation } from "./support.js";

describe("released data files", () => {
  const names = ["records.bin", "records.txt"];
  const data = Object.fromEntries(
    names.map((name) => [name, new Uint8Array(fs.readFileSync(frozen(`data/${name}`)))]),
  );
  const ways = {
    "today's translation": async (data, args) =>
      (await runPascal(frozenText("data/records.pas"), { data, args })).host,
    "the released translation": (files, args) =>
      runTranslation(frozenFiles("programs/plain"), "records.ts", { files, args }),
  };

  test.each(Object.keys(ways))("are read, and written alike, by %s", async (way) => {
    expect((await ways[way](data, [])).output).toBe(frozenText("data/records.out"));
    const host = await ways[way]({}, ["write"]);
    expect(names.map((name) => host.fileBytes(name))).toEqual(Object.values(data));
  });
});

describe("a released batch folder", () => {
  const before = frozenFiles("batch");
  const convert = (folder) => folder.epc(["batch", "legacy", "-o", "ported"]);

  test("is converted again, and keeps its edits", () => {
    const folder = folderWith(before);
    folder.write("legacy/main.pas", before["legacy/main.pas"].replace("200", "300"));
    folder.write("legacy/spare.pas", "program spare; begin end.");
    fs.rmSync(folder.at("legacy/broken.pas"));
    expect(convert(folder).status).toBe(2);
    expect(folder.read("ported/spare.ts")).toContain("// Reviewed.");
    expect(folder.list("ported").filter((name) => name.endsWith(".new"))).toEqual(["spare.ts.new"]);
    const modules = ["main.ts", "lib/rates.ts", "lib/rates.externals.ts"];
    const files = Object.fromEntries(modules.map((name) => [name, folder.read(`ported/${name}`)]));
    expect(runTranslation(files, "main.ts").output).toBe("tax  60\n");
  });

  test("loses the unedited outputs of sources that are gone, as its manifest lists them", () => {
    const folder = folderWith(before);
    for (const name of ["main", "spare", "broken"]) fs.rmSync(folder.at(`legacy/${name}.pas`));
    expect(convert(folder).status).toBe(0);
    expect([folder.has("ported/main.ts"), folder.read("ported/spare.ts")]).toEqual([
      false,
      before["ported/spare.ts"],
    ]);
  });

  test("gets a report with every field that it had", () => {
    const folder = folderWith(frozenFiles("batch/legacy"));
    const { stdout } = folder.epc(["batch", ".", "-o", "ported", "--format", "json"]);
    // Wording may improve, and the checksum follows it.
    const released = JSON.parse(before["ported/epc-report.json"], (key, value) =>
      key === "x_epc" ? undefined : key === "message" ? expect.any(String) : value,
    );
    expect(JSON.parse(stdout)).toMatchObject(released);
  });
});

test("every key of a released epc.json takes effect", () => {
  const source = `program p(output); import maths;
    var i: integer; r: record c: char; k: (a, b); n: integer; x: real end;
    begin
      i := maxint; {$ifdef DOS} i := i + 1; {$endif}
      writeln(i < 0, sizeof(r), two, half, ord('\x9b'))
    end.`;
  const folder = folderWith({
    "epc.json": frozenText("all-settings.json"),
    "p.src": Buffer.from(source, "latin1"),
    "old/bad.src": "not Pascal",
    "lib/maths.pas": "module maths; export maths = (half); const half = 0.5; end; end.",
    "lib/site.pas": "module site; export site = (two); const two = 2; end; end.",
  });
  expect(folder.epc(["check", "p.src"]).stderr).toContain("10206");
  folder.write("epc.json", frozenText("all-settings.json").replace(/"std".*/, ""));
  expect(folder.epc(["run", "p.src"]).stdout).toBe("  True     8     2 5.0000000e-01   189\n");
  expect(folder.epc(["batch", ".", "-o", "out"]).status).toBe(0);
  expect(folder.read("out/p.ts")).toMatch(/positionsIn.*"epc\/runtime".*maths\.ts"/s);
  expect([folder.has("out/p.ts.map"), folder.list("out/epc-trees").length > 0]).toEqual([
    true,
    true,
  ]);
});

test("a released compiled grammar parses, and explains a failure", () => {
  const { code } = transform(frozenText("grammar/sums.ts"), {
    transforms: ["typescript", "imports"],
  });
  const exports = {};
  new Function("exports", "require", code)(exports, () => support);
  const { root } = exports.parser.parse(" a - [1, 20] + (b)");
  const [sum] = root.children[0].children;
  expect(sum.children.map((child) => child.text.trim())).toEqual(["a - [1, 20]", "(b)"]);
  expect(exports.parser.parse("a + [1,").failure).toMatchObject({ line: 1, column: 8 });
});
