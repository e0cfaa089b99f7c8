import fs from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { hello } from "./programs.js";
import { folderWith, printed } from "./support.js";

test("--version prints the package's version", () => {
  expect(folderWith().epc(["--version"])).toEqual(printed(`${manifest.version}\n`));
});

test.each([
  [[], "Usage: epc"],
  [["--frobnicate"], "unknown option '--frobnicate'"],
  [["check", "absent.pas"], "epc: error: cannot read 'absent.pas': no such file or folder\n"],
  [["run", "sub"], "'sub' is a folder"],
  [["check", "a.pas", "--std", "turbo"], "It must be iso7185 or iso10206."],
  [["check", "a.pas", "--data-encoding", "utf-8"], "an 8-bit code page"],
  [["check", "a.pas", "-I", "absent"], "cannot read 'absent'"],
  [["translate", "a.pas", "-o", "a.pas", "--force"], "the name of a Pascal source"],
  [["batch", "a.pas", "--out-dir", "out"], "'a.pas' is not a folder"],
  [["batch", "sub", "--out-dir", "out"], "found no Pascal sources in 'sub'"],
])("epc %j is a usage error", (args, message) => {
  const folder = folderWith({ "a.pas": hello, "sub/notes.txt": "" });
  const { status, stderr } = folder.epc(args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(folder.list()).toEqual(["a.pas", "sub/notes.txt"]);
});

test("a damaged code cache changes nothing", () => {
  const folder = folderWith({ "a.pas": hello });
  const check = () =>
    folder.epc(["check", "a.pas"], { env: { ...process.env, EPC_CACHE_DIR: folder.at("cache") } });
  expect(check()).toEqual(printed(""));
  const caches = folder.list("cache");
  expect(caches).not.toEqual([]);
  for (const name of caches)
    folder.write(`cache/${name}`, folder.read(`cache/${name}`).slice(0, 5000));
  expect(check()).toEqual(printed(""));
});

test("a translation is the same with a new and a used cache", () => {
  const folder = folderWith({ "a.pas": hello });
  const translate = () =>
    folder.epc(["translate", "a.pas", "--stdout"], {
      env: { ...process.env, EPC_CACHE_DIR: folder.at("cache") },
    });
  const first = translate();
  expect(first.stdout).toContain("function main(): void {");
  expect(translate()).toEqual(first);
});

test("translate loads ts-morph through the code cache, and check does without it", () => {
  const folder = folderWith({ "a.pas": hello });
  const cachesMorph = (...args) => {
    folder.epc(args, { env: { ...process.env, EPC_CACHE_DIR: folder.at("cache") } });
    // An entry's first line names the file that it is for.
    const stamps = folder
      .list("cache")
      .map((name) => folder.read(`cache/${name}`).split("\n", 1)[0]);
    return stamps.some((stamp) => stamp.includes("ts-morph.js"));
  };
  expect(cachesMorph("check", "a.pas")).toBe(false);
  expect(cachesMorph("translate", "a.pas", "--stdout")).toBe(true);
});

test("the engine's tuning for a large file changes neither the output nor the cache", () => {
  const folder = folderWith({ "a.pas": hello, "large/a.pas": hello + " ".repeat(1_000_000) });
  const translate = (file) => ({
    ...folder.epc(["translate", file, "--stdout"], {
      env: { ...process.env, EPC_CACHE_DIR: folder.at("cache") },
    }),
    cached: folder.list("cache").map((name) => fs.statSync(folder.at(`cache/${name}`)).mtimeMs),
  });
  const large = translate("large/a.pas");
  expect(large.stdout).toContain("function main(): void {");
  expect([translate("a.pas"), translate("large/a.pas")]).toEqual([large, large]);
});
