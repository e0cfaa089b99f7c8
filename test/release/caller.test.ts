/** Hand-written code must compile and run with today's translation of the module that it calls. */
import fs from "node:fs";
import { expect, test } from "vitest";
import { load, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";
import { frozenText } from "./support.js";

const files = {
  ...(await translated(frozenText("module/stock.pas"), { fileName: "stock.pas" })),
  "caller.ts": fs.readFileSync(new URL("caller.ts", import.meta.url), "utf8"),
};

test("a released caller type-checks", () => {
  expect(typeErrors(files)).toEqual([]);
});

// prettier-ignore
test.each(Object.entries({
  constants: [3, "Stock", 0, 1, 2, true, 2, -1],
  simpleValues: [2, 1, 42, true, "hi!!", 1, 2],
  sets: [true, 1],
  records: [[true, false, "bolt", "*", 10], [2, 10, 3, 9, 0x34]],
  arrays: [["a", "t", "x-  "], [3, 1.5, 2, 2, 3], [3, 2]],
  pointers: [2, 0, 9],
  files: [["hello screen\n", "12\nhello file\n", 8], [true, 5]],
}))("a released caller's use of %s works", (name, expected) => {
  expect(load(files, "caller.ts")[name]()).toEqual(expected);
});
