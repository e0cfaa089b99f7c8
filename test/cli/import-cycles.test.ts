import { expect, test } from "vitest";
import { programOf } from "./programs.js";
import { folderWith, printed } from "./support.js";

/** The block of `a` imports `b`, whose heading imports `a`. */
function cycle(variablesOfB) {
  return folderWith({
    "src/main.pas": programOf("size", "a"),
    "src/a.pas": `module a; export a = (cell, size);
      type cell = record n: integer end; function size: integer; end;
      import b; function size; var c: cell; begin fill(c); size := c.n end; end.`,
    "src/b.pas": `module b; export b = (fill); import a; procedure fill(var c: cell); end;
      ${variablesOfB} procedure fill; begin c.n := 7 end; end.`,
  });
}

test("modules may call each other", () => {
  const folder = cycle("");
  expect(folder.epc(["run", "src/main.pas"])).toEqual(printed("7\n"));
  expect(folder.epc(["batch", "src", "-o", "out"])).toMatchObject({ status: 0, stderr: "" });
});

test.each([[["run", "src/main.pas"]], [["batch", "src", "-o", "out"]]])(
  "%j names a cycle that could not be loaded",
  (args) => {
    const folder = cycle("var spare: cell;");
    const { status, stderr } = folder.epc(args);
    expect(stderr).toMatch(/^src.b\.pas:1:1: error\[E2520\]: module 'b' needs 'a' .*: a → b → a\n/);
    expect([status, folder.has("out/main.ts")]).toEqual([1, false]);
  },
);
