import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";

const root = path.resolve(import.meta.dirname, "../..");
const read = (file) => fs.readFileSync(path.join(root, file), "utf8");

function codesIn(patterns, form) {
  return globSync(patterns, { cwd: root, ignore: ["**/generated/**"] })
    .flatMap((file) => [...read(file).matchAll(form)].map(([, code]) => code))
    .sort();
}

const definition = /define(?:Error|Warning)\(\s*"(\w+)"/g;

test("the manual lists each code that is defined, once", () => {
  const defined = codesIn("src/**/*.ts", definition);
  expect(defined).toEqual([...new Set(defined)]);
  expect(codesIn("docs/diagnostics.md", /^\| ([EW]\d{4}) /gm)).toEqual(defined);
});

test("each of the checker's codes has a test", () => {
  const tested = new Set(codesIn("test/check/*.ts", /\b([EW]2\d{3})\b/g));
  expect([...tested]).toEqual(codesIn("src/check/**/*.ts", definition));
});
