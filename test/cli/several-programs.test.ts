import { expect, test } from "vitest";
import { folderWith } from "./support.js";

test("Prospero's file of several programs converts to one output each", () => {
  const folder = folderWith({
    "old/examples.pas": `program first(output); begin writeln(1) end.
      module m; export m = (two); const two = 2; end; end;
      program second(output); import m; begin writeln(two) end.`,
  });
  expect(folder.epc(["batch", "--dialect", "prospero", "old", "-o", "new"]).status).toBe(0);
  expect(Object.keys(JSON.parse(folder.read("new/package.json")).scripts)).toEqual([
    "build",
    "first",
    "second",
  ]);
  expect(folder.read("new/second.ts")).toContain('from "./m.js"');
  expect(folder.read("new/epc-report.json")).toContain("W1080");

  const { status, stderr } = folder.epc(["run", "--dialect", "prospero", "old/examples.pas"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("holds several programs")]);
});
