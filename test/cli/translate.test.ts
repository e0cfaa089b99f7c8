import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { hello, moduleOf, programOf, wrong } from "./programs.js";
import { folderWith, printed, tscFile } from "./support.js";

const withoutRuntime = (files) => files.filter((file) => !file.includes("epc-runtime/"));

test("a program, its modules and the runtime build with a bare tsc and run", () => {
  const folder = folderWith({
    "main.pas": moduleOf("inner", "aValue + 1", "a") + programOf("innerValue", "inner"),
    "a #1.pas": moduleOf("a", "41"),
  });
  expect(folder.epc(["translate", "main.pas", "-o", "out/app.ts"])).toEqual(printed(""));
  expect(withoutRuntime(folder.list("out"))).toEqual(["a _1.ts", "app.ts", "inner.ts"]);
  expect(folder.node([tscFile, "--strict", "out/app.ts"])).toEqual(printed(""));
  expect(folder.node(["out/app.js"])).toEqual(printed("42\n"));
});

test("--stdout prints what would be written, and writes nothing", () => {
  const folder = folderWith({ "h.pas": hello });
  const result = folder.epc(["translate", "h.pas", "--stdout"]);
  expect(folder.list()).toEqual(["h.pas"]);
  folder.epc(["translate", "h.pas"]);
  expect(result).toEqual(printed(folder.read("h.ts")));
});

test("an error leaves no output", () => {
  const folder = folderWith({ "w.pas": wrong });
  expect(folder.epc(["translate", "w.pas"]).status).toBe(1);
  expect(folder.list()).toEqual(["w.pas"]);
});

test("its own output is replaced, but an edited or foreign file needs --force", () => {
  const folder = folderWith({ "h.pas": hello, "h.ts": "// mine\n" });
  const translate = (...flags) => folder.epc(["translate", "h.pas", ...flags]);
  expect(translate()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not written by epc"),
  });
  expect(folder.list()).toEqual(["h.pas", "h.ts"]);
  expect(translate("--force").status).toBe(0);

  folder.write("h.pas", hello.replace("'hello'", "'again'"));
  expect(translate().status).toBe(0);
  expect(folder.read("h.ts")).toContain("again");

  const edited = folder.read("h.ts").replace("again", "edited");
  folder.write("h.ts", edited);
  expect(translate()).toMatchObject({ status: 2, stderr: expect.stringContaining("was edited") });
  expect(folder.read("h.ts")).toBe(edited);
});

test("--source-map leads from the output back to the Pascal file and line", () => {
  const folder = folderWith({ "src/h.pas": hello });
  folder.epc(["translate", "src/h.pas", "-o", "out/", "--source-map", "--runtime", "epc/runtime"]);
  expect(folder.list("out")).toEqual(["h.ts", "h.ts.map"]);
  const lines = folder.read("out/h.ts").split("\n");
  expect(lines.at(-2)).toBe("//# sourceMappingURL=h.ts.map");
  const index = lines.findIndex((line) => line.includes('writeln("hello")'));
  const position = { line: index + 1, column: lines[index].indexOf("writeln") };
  expect(originalPositionFor(new TraceMap(folder.read("out/h.ts.map")), position)).toMatchObject({
    source: "../src/h.pas",
    line: 2,
  });
});

test("--import-extension ts applies to the runtime too", () => {
  const folder = folderWith({ "h.pas": hello });
  folder.epc(["translate", "h.pas", "-o", "out/", "--import-extension", "ts"]);
  const endings = folder
    .list("out")
    .flatMap((file) => folder.read(`out/${file}`).match(/(?<="\.{1,2}\/[^"]*\.)\w+(?=")/g) ?? []);
  expect(new Set(endings)).toEqual(new Set(["ts"]));
});
