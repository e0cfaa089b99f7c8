/** No command may lose or spoil a file of the user's, or be stopped by damage to its own. */
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { scriptNames } from "../../src/project/batch/scaffold.js";
import { writeAtomically } from "../../src/project/host/files.js";
import { writeTreeFile } from "../../src/cli/tree-file.js";
import { hello } from "./programs.js";
import { folderWith, printed } from "./support.js";

describe("the cache", () => {
  const check = (folder) =>
    folder.epc(["check", "p.pas"], { env: { ...process.env, EPC_CACHE_DIR: folder.at("cache") } });

  test("is made again when a block of it is zeroed", () => {
    const folder = folderWith({ "p.pas": hello });
    check(folder);
    const entry = folder.at(`cache/${folder.list("cache")[0]}`);
    const damaged = fs.readFileSync(entry).fill(0, 81920, 86016);
    fs.writeFileSync(entry, damaged);
    expect(check(folder)).toEqual(printed(""));
    expect(fs.readFileSync(entry).equals(damaged)).toBe(false);
  });

  test("drops its own old entries, and nothing else", () => {
    const old = { "cache/cafe.v8": "mine", "cache/1a2b.v8": '["/old/cli.cjs",1,2.5,3]\ncode' };
    const folder = folderWith({ "p.pas": hello, ...old });
    for (const name of Object.keys(old)) fs.utimesSync(folder.at(name), 1, 1);
    check(folder);
    expect(Object.keys(old).filter(folder.has)).toEqual(["cache/cafe.v8"]);
  });
});

describe("epc tree", () => {
  test.each([
    ["text", "p.txt", "my data\n"],
    ["json", "p.json", '{"version":1,"root":"mine"}\n'],
  ])("as %s replaces an earlier tree, and another file only by force", (format, name, mine) => {
    const folder = folderWith({ "p.pas": `{ "\\ }${hello}`, [name]: mine });
    const tree = (...flags) => folder.epc(["tree", "p.pas", "--format", format, ...flags]).status;
    expect([tree("-o", "./"), folder.read(name)]).toEqual([2, mine]);
    expect([tree("-o", name, "--force", "--trivia"), tree("-o", name)]).toEqual([0, 0]);
    folder.write(name, `${folder.read(name)}  my note\n`);
    expect(() => writeTreeFile(folder.at(name), "", false)).toThrow("--force");
  });
});

test.skipIf(process.platform === "win32")(
  "a replaced file keeps its mode, despite the umask",
  () => {
    const file = folderWith({ "p.ts": "old" }).at("p.ts");
    fs.chmodSync(file, 0o777);
    writeAtomically(file, "new");
    expect(fs.statSync(file).mode & 0o777).toBe(0o777);
  },
);

test("a source map finds a source whose path has # or %", () => {
  const source = "C# 100%41/p.pas";
  const folder = folderWith({ [source]: hello });
  folder.epc(["translate", source, "-o", "out/", "--source-map", "--runtime", "epc/runtime"]);
  const [url] = JSON.parse(folder.read("out/p.ts.map")).sources;
  expect(fs.readFileSync(new URL(url, pathToFileURL(folder.at("out/"))), "utf8")).toBe(hello);
});

describe("a batch", () => {
  test("removes the scraps of a dead run, but not those of a live one", () => {
    const folder = folderWith({ "old/p.pas": hello });
    const dead = folder.node(["-p", "process.pid"]).stdout.trim();
    const scraps = [process.pid, dead].map((pid) => `new/p.ts.${pid}-x1.epc-tmp`);
    for (const name of scraps) folder.write(name, "half");
    folder.epc(["batch", "old", "-o", "new"]);
    expect(scraps.map(folder.has)).toEqual([true, false]);
  });

  test("counts the lines of an include file once", () => {
    const user = "program p;\n{$I outer.inc}\n{$I inner.inc}\nbegin end.\n";
    const folder = folderWith({
      "old/a.pas": user,
      "old/b.pas": user,
      "old/bad.pas": "program p;\n{$I outer.inc}\nbegin x end.\n",
      "old/outer.inc": "{$I inner.inc}\n{ 2 }\n",
      "old/inner.inc": "{ 1 }\n{ 2 }\n{ 3 }",
    });
    const { summary } = JSON.parse(
      folder.epc(["batch", "old", "-o", "new", "--format", "json"]).stdout,
    );
    expect([summary.lines, summary.convertedLines]).toEqual([16, 13]);
  });

  test.each(["predependencies", "postdependencies", "preinstall", "prepack", "postprepare"])(
    "gives no script the name %s, which npm runs by itself",
    (name) => expect([...scriptNames([`${name}.ts`]).values()]).toEqual([`run:${name}`]),
  );
});
