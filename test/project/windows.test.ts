import { describe, expect, onTestFinished, test, vi } from "vitest";
import { translate } from "../../src/index.js";
import { runBatch } from "../../src/project/batch/batch.js";
import { translateTask } from "../../src/project/compile.js";
import { findConfiguration, readConfiguration } from "../../src/project/options/configuration.js";
import { hello, moduleOf, programOf } from "../cli/programs.js";
import { mount, windowsFs as fs } from "./windows-disk.js";

vi.mock("node:path", () => ({ default: process.getBuiltinModule("node:path").win32 }));
vi.mock("node:fs", async () => ({ default: (await import("./windows-disk.js")).windowsFs }));
vi.mock("node:url", async () => (await import("./windows-disk.js")).windowsUrl);
vi.mock("tinyglobby", async (original) =>
  (await import("./windows-disk.js")).windowsGlob(await original()),
);

const realFs = process.getBuiltinModule("node:fs");
const { tmpdir } = process.getBuiltinModule("node:os");
const { win32 } = process.getBuiltinModule("node:path");

/** The working folder is C:\work. */
function diskWith(files) {
  const scratch = realFs.realpathSync(realFs.mkdtempSync(`${tmpdir()}/epc-test-`));
  onTestFinished(() => {
    vi.restoreAllMocks();
    realFs.rmSync(scratch, { recursive: true });
  });
  mount(scratch, "C:\\work");
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(win32.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

const read = (file) => fs.readFileSync(file, "utf8");
const sourcesOf = (map) => JSON.parse(map).sources;
const batch = (root, outDir, options = {}) =>
  runBatch({ root, outDir, options, force: false, onProgress() {}, onNote() {} });

describe.skipIf(process.platform === "win32")("with the paths of Windows", () => {
  const main = "program main(output); import a; b; {$I INC\\LIMIT} begin writeln(limit) end.";
  const codebaseAt = (root) => ({
    [`${root}\\app\\main.pas`]: main,
    [`${root}\\app\\inc\\limit.inc`]: "const limit = 7;",
    [`${root}\\lib\\a.pas`]: moduleOf("a", "1"),
    [`${root}\\old\\a.pas`]: moduleOf("a", "2"),
    "E:\\shared\\b.pas": moduleOf("b", "3"),
  });

  test.each([
    ["src", "../../src"],
    [".\\src\\", "../../src"],
    ["c:\\work\\src", "../../src"],
    ["D:\\my code", "file:///D:/my%20code"],
    ["\\\\host\\share\\src", "file://host/share/src"],
  ])("a batch of %s has portable names, imports and source maps", async (root, fromMap) => {
    diskWith(codebaseAt(root));
    const options = { sourceMap: true, importDirs: ["E:\\shared"], exclude: [".\\old"] };
    const { report } = await batch(root, "out", options);
    expect(report.files.map(({ source, outputs }) => [source, outputs[0]])).toEqual([
      ["E:/shared/b.pas", "epc-imports/b.ts"],
      ["app/main.pas", "app/main.ts"],
      ["lib/a.pas", "lib/a.ts"],
    ]);
    expect(
      read("out\\app\\main.ts")
        .match(/"\.\.\/.*"/g)
        .sort(),
    ).toEqual(['"../epc-imports/b.js"', '"../epc-runtime/index.js"', '"../lib/a.js"']);
    expect(sourcesOf(read("out\\lib\\a.ts.map"))).toEqual([`${fromMap}/lib/a.pas`]);
    expect(sourcesOf(read("out\\epc-imports\\b.ts.map"))).toEqual(["file:///E:/shared/b.pas"]);
    expect(JSON.parse(read("out\\.epc-manifest.json")).written).toContain(
      "epc-runtime/io/index.ts",
    );
    expect((await batch(root, "out", options)).unchanged).toBe(3);
  });

  test("one file finds its imports and includes across folders and drives", async () => {
    diskWith(codebaseAt("src"));
    const { findings, files } = await translateTask.run({
      file: "src\\app\\main.pas",
      output: "out\\main.ts",
      options: { sourceMap: true, importDirs: ["src\\lib", "E:\\shared"] },
    });
    expect(findings).toEqual([]);
    const maps = files.filter(({ kind }) => kind === "sourceMap");
    expect(maps.map(({ path, text }) => [path, sourcesOf(text).at(-1)])).toEqual([
      ["main.ts.map", "../src/app/main.pas"],
      ["a.ts.map", "../src/lib/a.pas"],
      ["b.ts.map", "file:///E:/shared/b.pas"],
    ]);
  });

  test("an output follows its source when only the letter case changes", async () => {
    diskWith({ "src\\LIB\\HELLO.PAS": hello });
    await batch("src", "out");
    fs.renameSync("src\\LIB", "src\\lib");
    fs.renameSync("src\\lib\\HELLO.PAS", "src\\lib\\hello.pas");
    await batch("src", "out");
    expect(fs.realpathSync("out\\LIB\\HELLO.TS")).toBe("C:\\work\\out\\lib\\hello.ts");
  });

  test("the configuration is found above the source, and its paths start there", () => {
    diskWith({ "D:\\code\\epc.json": '{"version": 1, "importDirs": ["..\\\\lib", "E:\\\\x"]}' });
    expect(readConfiguration(findConfiguration("D:\\code\\app"))).toEqual([
      ["importDirs", ["D:/lib", "E:/x"]],
    ]);
    expect(findConfiguration("app")).toBeUndefined();
  });

  test("no output is named after a device", async () => {
    const { files } = await translate(programOf("aValue + auxValue", "a; aux"), {
      fileName: "app\\main.pas",
      files: { "lib\\both.pas": moduleOf("a", "1") + moduleOf("aux", "2") },
      runtime: "epc/runtime",
    });
    expect(Object.keys(files)).toEqual(["main.ts", "both.ts", "aux_.ts"]);
  });
});
