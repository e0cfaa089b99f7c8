import fs from "node:fs";
import { expect, test } from "vitest";
import { deepRecursion, hello, moduleOf, programOf, withExternal, wrong } from "./programs.js";
import { folderWith, printed, tscFile } from "./support.js";

function codebase(files) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])),
  );
  const report = () => JSON.parse(folder.read("out/epc-report.json"));
  return {
    ...folder,
    report,
    batch: (...flags) => folder.epc(["batch", "src", "--out-dir", "out", ...flags]),
    statuses: () =>
      Object.fromEntries(report().files.map(({ source, status }) => [source, status])),
    snapshot: () =>
      Object.fromEntries(folder.list("out").map((name) => [name, folder.read(`out/${name}`)])),
  };
}

const chain = {
  "main.pas": programOf("bValue", "b"),
  "lib/b.pas": moduleOf("b", "aValue + 1", "a"),
  "lib/deep/First one é.PP": moduleOf("a", "41"),
};

test("the project mirrors the folders, builds, and has a script for each program", () => {
  const project = codebase({
    ...chain,
    "tools/install.p": hello,
    "it's $deep.pas": deepRecursion,
    "tools/fails.pas": programOf("1 div ParamCount"),
  });
  expect(project.batch("--source-map")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Converted 6 of 6 files"),
  });
  expect(project.list("out/lib").filter((name) => !name.endsWith(".map"))).toEqual([
    "b.ts",
    "deep/First one é.ts",
  ]);
  expect(project.node(["out/launch.mjs", "dist/main.js"])).toMatchObject({
    status: 2,
    stderr: "dist/main.js is not built; run: npm run build\n",
  });
  expect(project.node([tscFile, "--project", "out"])).toEqual(printed(""));
  expect(project.npm(["--prefix", "out", "run", "--silent", "main"]).stdout).toBe("42\n");
  expect(project.npm(["--prefix", "out", "run", "--silent", "it's $deep"]).stdout).toBe("100000\n");
  expect(project.npm(["--prefix", "out", "run", "--silent", "fails"])).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/^src.tools.fails\.pas:3: run-time error/),
  });
  expect(Object.keys(JSON.parse(project.read("out/package.json")).scripts)).toEqual([
    "build",
    "it's $deep",
    "main",
    "fails",
    "run:install",
  ]);
});

test.each([
  ["an error in a body", moduleOf("a", "oops")],
  ["a syntax error", moduleOf("a", "1").replace("function aValue:", "function function :")],
])("after %s, dependents are skipped with the reason and the rest is converted", (_, broken) => {
  const project = codebase({ ...chain, "lib/deep/First one é.PP": broken, "h.pas": hello });
  const { status, stderr } = project.batch();
  expect(project.statuses()).toEqual({
    "h.pas": "converted",
    "lib/b.pas": "skipped",
    "lib/deep/First one é.PP": "failed",
    "main.pas": "skipped",
  });
  expect(stderr).toContain(
    "skipped: it needs lib/b.pas, which depends on lib/deep/First one é.PP, which failed",
  );
  expect([status, project.has("out/h.ts"), project.has("out/main.ts")]).toEqual([1, true, false]);

  project.write("src/lib/deep/First one é.PP", moduleOf("a", "1"));
  expect([project.batch().status, project.has("out/main.ts")]).toEqual([0, true]);
});

test("two candidates for an import are both named, and --exclude settles it", () => {
  const project = codebase({
    "main.pas": programOf("aValue", "a"),
    "new/a.pas": moduleOf("a", "1"),
    "x/old/a.pas": moduleOf("a", "2"),
  });
  expect(project.batch().stderr).toMatch(/main\.pas:2:8: error[^]*new.a\.pas[^]*old.a\.pas/);
  expect(project.batch("--exclude", "old").status).toBe(0);
  expect(project.statuses()).toEqual({ "main.pas": "converted", "new/a.pas": "converted" });
});

test("a pattern may have backslashes and parentheses, and one that matches nothing is pointed out", () => {
  const project = codebase({ "h.pas": hello, "x/copy (2)/w.pas": wrong, "v1.0/h.pas": hello });
  expect(project.batch("--exclude", "x\\copy (2)", "--exclude", "src/x")).toMatchObject({
    status: 0,
    stderr: "epc: note: nothing matches 'src/x'; patterns start at 'src'\n",
  });
  project.batch("--include", "v1.0");
  expect(project.statuses()).toEqual({ "v1.0/h.pas": "converted" });
});

test("a second run redoes a changed body alone, and the importers of a changed heading", () => {
  const limits = (limit, body) =>
    moduleOf("a", body).replace("(aValue);", `(aValue, limit);\nconst limit = ${limit};`);
  const project = codebase({
    "main.pas": programOf("limit", "a"),
    "a.pas": limits(1, "1"),
    "h.pas": hello,
  });
  project.batch();
  expect(project.batch().stdout).toContain("3 unchanged");
  project.write("src/a.pas", limits(1, "2"));
  expect(project.batch().stdout).toContain("2 unchanged");
  project.write("src/a.pas", limits("'x'", "2"));
  expect(project.batch().stdout).toContain("1 unchanged");

  const updated = project.snapshot();
  fs.rmSync(project.at("out"), { recursive: true });
  project.batch();
  expect(updated).toEqual(project.snapshot());
  expect(project.batch("--checked").stdout).not.toContain("unchanged");
});

test("include files, split modules and -I folders count as part of what uses them", () => {
  const project = codebase({
    "main.pas":
      "program main(output); import a; b; {$I CONSTS} begin writeln(limit + aValue + bValue) end.",
    "consts.pas": "const limit = 111;",
    "a-heading.pas": "module a interface; export a = (aValue); function aValue: integer; end.",
    "a-block.pas": "module a implementation; function aValue; begin aValue := 222 end; end.",
    "../lib/b.pas": moduleOf("b", "1"),
    "../lib/unused.pas": wrong,
  });
  expect(project.batch("-I", "lib").status).toBe(0);
  expect(project.statuses()["consts.pas"]).toBe("included");
  expect(project.list("out/epc-imports")).toEqual(["b.ts"]);
  project.write("src/consts.pas", "const limit = 333;");
  project.write("src/a-block.pas", project.read("src/a-block.pas").replace("222", "444"));
  project.batch("-I", "lib");
  expect(project.read("out/main.ts")).toContain("333");
  expect(project.read("out/a-heading.ts")).toContain("444");
});

test("an edited file is neither overwritten nor deleted", () => {
  const project = codebase({ "a.pas": hello, "b.pas": hello, "sub/c.pas": hello });
  project.batch();
  const edited = project.read("out/a.ts").replace('"hello"', '"mine"');
  project.write("out/a.ts", edited);
  project.write("out/b.ts", edited);
  expect(project.batch().status).toBe(0);

  project.write("src/a.pas", hello.replace("'hello'", "'changed'"));
  for (const name of ["b.pas", "sub/c.pas"]) fs.rmSync(project.at(`src/${name}`));
  expect(project.batch().status).toBe(2);
  expect([project.read("out/a.ts"), project.read("out/b.ts"), project.has("out/sub")]).toEqual([
    edited,
    edited,
    false,
  ]);
  expect(project.report().kept).toMatchObject([
    { path: "a.ts", reason: "conflicting", proposal: "a.ts.new" },
    { path: "b.ts", reason: "obsolete" },
  ]);

  project.write("out/a.ts", `// mine\n${project.read("out/a.ts.new")}`);
  expect([project.batch().status, project.has("out/a.ts.new")]).toEqual([0, false]);
});

test("a run finishes what a killed one left, whatever became of the manifest", () => {
  const project = codebase(chain);
  project.batch();
  const complete = project.snapshot();
  for (const manifest of [complete[".epc-manifest.json"], '{"version":1,"writ']) {
    project.write("out/.epc-manifest.json", manifest);
    fs.renameSync(project.at("out/lib/b.ts"), project.at("out/lib/b.ts.x1.epc-tmp"));
    expect(project.batch().status).toBe(0);
    expect(project.snapshot()).toEqual(complete);
  }
});

test("the report counts errors, extensions and externals, and its page escapes them", () => {
  const project = codebase({
    "ext.pas": withExternal,
    "rem.pas": programOf("7 rem 2 + 9 rem 4"),
    "a&b's.pas": wrong,
    "w.pas": wrong,
  });
  const report = JSON.parse(project.batch("--format", "json", "--trees").stdout);
  expect(project.report()).toMatchObject(report);
  expect(report.summary).toMatchObject({ files: 4, converted: 2, failed: 2, lines: 14 });
  expect(report.errors).toMatchObject([{ count: 2 }]);
  expect(report.externals).toEqual([
    { name: "twice", count: 1, places: [{ file: "ext.pas", line: 2 }] },
  ]);
  expect(report.extensions.find(({ name }) => name.includes("rem"))).toMatchObject({ count: 2 });
  expect(project.read("out/epc-report.html")).toContain(">a&#38;b&#39;s.pas</a>");
  expect(project.list("out/epc-trees")).toEqual([
    "a&b's.pas.html",
    "ext.pas.html",
    "rem.pas.html",
    "w.pas.html",
  ]);
});

test("large and deeply nested sources are converted on threads", () => {
  const padding = `{${" ".repeat(600_000)}}`;
  const deep = programOf(`1${" + 1".repeat(20_000)}`);
  for (const files of [
    { "deep.pas": deep },
    { ...chain, "deep.pas": deep + padding, "h.pas": hello + padding },
  ]) {
    expect(codebase(files).batch()).toMatchObject({ status: 0, stderr: "" });
  }
});

test("of two modules with one interface, a program takes the one beside it", () => {
  const project = codebase({
    "old/main.pas": programOf("aValue", "a"),
    "old/a.pas": moduleOf("a", "1"),
    "new/a.pas": moduleOf("a", "2"),
  });
  expect(project.batch().status).toBe(0);
  const main = project.report().files.find(({ source }) => source === "old/main.pas");
  expect(main.imports).toEqual(["old/a.pas"]);
});
