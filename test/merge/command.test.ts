import { spawn } from "node:child_process";
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { hello, withExternal, wrong } from "../cli/programs.js";
import { epcFile, folderWith } from "../cli/support.js";

const two = (first, second) => `program two(output);
procedure a; begin writeln('${first}') end;
procedure b; begin writeln('${second}') end;
begin a; b end.
`;

function converted(files, ...flags) {
  const folder = folderWith(files);
  const batch = () => folder.epc(["batch", "src", "-o", "out", ...flags]);
  const edit = (name, from, to) => folder.write(name, folder.read(name).replace(from, to));
  batch();
  return { ...folder, batch, edit };
}

test("modules, externals and package.json merge cleanly, and a conflict waits beside its file", () => {
  const project = converted({ "src/two.pas": two("one", "two"), "src/ext.pas": withExternal });
  project.edit("out/two.ts", '"one"', '"mine"');
  project.edit("out/ext.externals.ts", /^ {2}.*twice.*/m, "  return 2 * n;");
  project.edit("out/package.json", '"private"', '"license": "MIT",\n  "private"');
  project.write("src/two.pas", two("one", "2"));
  project.edit("src/ext.pas", "begin", "procedure beep; external;\nbegin");
  project.write("src/hello.pas", hello);
  expect(project.batch()).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("two.ts: merged"),
  });
  expect(project.read("out/two.ts")).toMatch(/"mine"[^]*"2"/);
  expect(project.read("out/ext.externals.ts")).toMatch(/2 \* n[^]*function beep/);
  expect(JSON.parse(project.read("out/package.json"))).toMatchObject({
    license: "MIT",
    scripts: { hello: expect.any(String) },
  });

  const mine = project.read("out/two.ts");
  project.write("src/two.pas", two("1", "2"));
  expect([project.batch().status, project.read("out/two.ts")]).toEqual([2, mine]);
  expect(project.epc(["finish", "out"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("two.ts lacks the changes in two.ts.new"),
  });
  project.edit("out/two.ts.merge", /<{7}[^]*>{7}.*/, '  writeln("both");');
  fs.copyFileSync(project.at("out/two.ts.merge"), project.at("out/two.ts"));
  expect(project.batch().status).toBe(0);
  expect(project.list("out").filter((name) => name.startsWith("two"))).toEqual(["two.ts"]);
});

test("without a stored ancestor a merge needs the unedited file beside it", () => {
  const project = converted({ "src/two.pas": two("one", "two") });
  const unedited = project.read("out/two.ts");
  fs.rmSync(project.at("out/.epc-base"), { recursive: true });
  project.edit("out/two.ts", '"one"', '"mine"');
  project.write("src/two.pas", two("one", "2"));
  expect([project.batch().status, project.has("out/two.ts.merge")]).toEqual([2, false]);
  project.write("out/two.ts.base", unedited);
  expect([project.batch().status, project.has("out/two.ts.base")]).toEqual([0, false]);
  expect(project.read("out/two.ts")).toMatch(/"mine"[^]*"2"/);
});

test("finish leaves a project that works, with its edits and no trace of the bookkeeping", () => {
  const files = {
    "src/two.pas": two("one", "two"),
    "src/w.pas": wrong,
    "cases/a/output.txt": "mine\ntwo\n",
  };
  const project = converted(files, "--source-map", "--trees");
  project.edit("out/two.ts", '"one"', '"mine"');
  project.edit("out/package.json", /"\n}/, '",\n  "license": "MIT"\n}');
  expect(project.epc(["finish", "out"]).stderr).toContain("1 source did not convert");
  expect(project.epc(["finish", "out", "--force"]).status).toBe(0);
  expect(fs.readdirSync(project.at("out")).sort()).toEqual([
    "bundle.mjs",
    "epc-runtime",
    "launch.mjs",
    "package.json",
    "tsconfig.json",
    "two.ts",
  ]);
  expect(
    project.list("out").filter((name) => /epc-checksum/.test(project.read(`out/${name}`))),
  ).toEqual([]);
  expect(project.read("out/two.ts")).toMatch(/runProgram\(main\);\n$/);
  expect(JSON.parse(project.read("out/package.json")).license).toBe("MIT");
  expect(project.epc(["verify", "cases", "-p", "out"]).status).toBe(0);
  expect(project.epc(["finish", "out"]).stdout).toContain("Found nothing");
});

test("--watch follows sources, include files elsewhere and settings, and outlives their errors", async () => {
  const folder = folderWith({
    "src/p.pas": "program p(output); {$I ../inc/c.inc} begin writeln(c) end.",
    "inc/c.inc": "const c = 111;",
  });
  const child = spawn(process.execPath, [epcFile, "batch", "src", "-o", "src/out", "--watch"], {
    cwd: folder.dir,
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => child.kill());
  const chunks = child.stderr.setEncoding("utf8")[Symbol.asyncIterator]();
  const nextRun = async () => {
    let text = "";
    while (!text.includes("Watching")) text += (await chunks.next()).value ?? expect.fail(text);
    return text;
  };
  await nextRun();
  folder.write("src/epc.json", "{");
  expect(await nextRun()).toContain("epc.json");
  fs.rmSync(folder.at("src/epc.json"));
  folder.write("src/new/hello.pas", hello);
  do await nextRun();
  while (!folder.has("src/out/new/hello.ts"));
  folder.write("inc/c.inc", "const c = 222;");
  do await nextRun();
  while (!folder.read("src/out/p.ts").includes("222"));
});
