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

test("a module's variable may be of a type from a module that imports it", () => {
  const folder = cycle("var spare: cell;");
  expect(folder.epc(["run", "src/main.pas"])).toEqual(printed("7\n"));
  expect(folder.epc(["batch", "src", "-o", "out"])).toMatchObject({ status: 0, stderr: "" });
  expect(folder.epc(["translate", "src/main.pas", "-o", "single/"]).status).toBe(0);
  for (const file of ["a.ts", "b.ts"])
    expect(code(folder, `out/${file}`)).toBe(code(folder, `single/${file}`));
});

test("a batch converts a module again when another's block closes or opens a cycle", () => {
  const blockOfC = (imports) => `module c implementation; ${imports} end.`;
  const folder = folderWith({
    "src/a.pas": "module a; export a = (n); import b; var n: integer value m; end; end.",
    "src/b.pas": "module b; export b = (m); import c; const m = k; end; end.",
    "src/c.pas": "module c interface; export c = (k); const k = 3; end.",
    "src/c-block.pas": blockOfC(""),
  });
  for (const imports of ["", "import a;", ""]) {
    folder.write("src/c-block.pas", blockOfC(imports));
    expect(folder.epc(["batch", "src", "-o", "out"])).toMatchObject({ status: 0, stderr: "" });
    for (const name of ["a", "b", "c"])
      expect(folder.read(`out/${name}.ts`).includes('importCycle("a", "b", "c")')).toBe(
        imports !== "",
      );
  }
});

function code(folder, file) {
  return folder.read(file).replace(/^\/\/.*\n/gm, "");
}
