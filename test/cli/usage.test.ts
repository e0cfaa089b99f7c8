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
