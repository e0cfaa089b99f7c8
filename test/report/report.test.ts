import { expect, test } from "vitest";
import { obstaclesOf } from "../../src/project/batch/report/causes.js";
import { lineCountsOf, portionsOf } from "../../src/project/batch/report/lines.js";
import { failingCodebase } from "./support.js";

test("causes are ranked by the lines that they block, and lead to a plan", () => {
  const project = failingCodebase();
  const { stdout } = project.batch();
  const { summary, causes, bottlenecks, steps, missingNames, folders } = project.report();
  expect(summary).toMatchObject({ lines: 25, convertedLines: 3, skippedLines: 3, failedLines: 19 });
  expect(causes).toMatchObject([
    {
      name: expect.stringMatching(/^'ticks' is not declared/i),
      blockedLines: 22,
      soleLines: 8,
      places: [{ file: "lib/base.pas", line: 7 }, { file: "app/timer.pas" }],
    },
    { blockedLines: 11, soleLines: 0 },
    { name: "'limit' is not declared", blockedLines: 3, soleLines: 0 },
  ]);
  expect(bottlenecks).toEqual([
    { source: "lib/base.pas", blockedFiles: 2, blockedLines: 11 },
    { source: "lib/deep/mid.pas", blockedFiles: 1, blockedLines: 3 },
  ]);
  expect(steps.map(({ convertedLines }) => convertedLines)).toEqual([14, 25]);
  expect(missingNames).toMatchObject([
    { kind: "function", count: 2, files: 2 },
    { name: "limit", kind: "constant" },
  ]);
  expect(folders.map(({ folder, files, lines }) => [folder, files, lines])).toEqual([
    [".", 1, 3],
    ["app", 2, 6],
    ["lib", 2, 16],
    ["lib/deep", 1, 8],
  ]);
  expect(stdout).toMatch(
    /Next: Declare 2 missing names .* Up to 56% of the lines then convert\.\n$/,
  );
});

test("the prelude works once its blanks are filled, and the report tells what that changed", () => {
  const project = failingCodebase({
    "src/kinds.pas": `program kinds;\nvar h: handle;\nbegin\n  beep; { a } (* b *)\n  errno := 1\nend.\n`,
  });
  project.batch();
  const prelude = project.read("out/epc-prelude.txt");
  for (const line of ["type handle = ?;", "var errno: ?;", "procedure beep; external;"]) {
    expect(prelude).toContain(line);
  }
  const filled = prelude.replace("limit = ?", "limit = 1").replace("p2: ?", "p2: string");
  project.write("site.pas", filled.replaceAll("?", "integer"));
  expect(project.batch("--prelude", "site.pas").stdout).toMatch(
    /Since the last run: \+\d+ converted lines, 4 files newly converted, 5 causes gone\./,
  );
  const { change } = project.report();
  expect(change.files).toContainEqual({ source: "lib/base.pas", from: "failed", to: "converted" });
  expect(project.has("out/epc-prelude.txt")).toBe(false);

  expect(project.batch("--prelude", "site.pas").stdout).not.toContain("Since");
  expect(project.report().change).toEqual(change);
});

test("a line counts once, however many stubs or hosts share it", () => {
  const cause = (message) => [{ code: "E2001", message }];
  const stubs = [
    { file: "a.pas", line: 2, endLine: 4, causes: cause("x") },
    { file: "a.pas", line: 4, endLine: 5, causes: cause("y") },
    { file: "c.inc", line: 1, endLine: 1, causes: cause("x") },
  ];
  const files = [
    { source: "a.pas", status: "converted", stubs, imports: [] },
    { source: "b.pas", status: "converted", stubs: stubs.slice(2), imports: [] },
  ];
  const linesOf = (source) => [
    source,
    { linesByFile: Object.entries({ [source]: 10, "c.inc": 5 }) },
  ];
  const portions = portionsOf(files, new Map(["a.pas", "b.pas"].map(linesOf)));
  expect(lineCountsOf(portions)).toMatchObject({ lines: 25, convertedLines: 20, stubLines: 5 });
  expect(obstaclesOf(files, [], portions, []).map(({ cause }) => cause)).toMatchObject([
    { name: "x", count: 2, blockedLines: 4 },
    { name: "y", count: 1, blockedLines: 1 },
  ]);
});
