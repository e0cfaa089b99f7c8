import { expect, test } from "vitest";
import { hello } from "../cli/programs.js";
import { folderWith, printed, tscFile } from "../cli/support.js";

test("a translation and its runtime compile in a project that tsc --init has set up", () => {
  const folder = folderWith({ "hello.pas": hello, "package.json": '{ "type": "module" }' });
  folder.node([tscFile, "--init"]);
  expect(folder.read("tsconfig.json")).toMatch(/^ *"noUncheckedIndexedAccess": true/m);
  folder.epc(["translate", "hello.pas"]);
  expect(folder.node([tscFile])).toEqual(printed(""));
  expect(folder.node(["hello.js"])).toEqual(printed("hello\n"));
});
