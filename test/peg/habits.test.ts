import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inspectGrammar } from "../../src/peg/index.js";
import { root } from "../cli/support.js";
import { load } from "./helpers.js";

const warnings = (text) =>
  inspectGrammar(text)
    .problems.filter(({ severity, message }) => severity === "warning" && !/unused/.test(message))
    .map(({ column, message }) => `${column}: ${message}`);

test.each([
  ['[^"]', "9: '^' is one of the listed characters; for any character but the others write -[\"]"],
  ["['0'..'7']", "write [0-7]"],
  ["[ 'a' .. 'z' ]", "write [a-z]"],
  ["[a..z]", "write [a-z]"],
  ["'a'..'z'", "for a range write [a-z]"],
  ['["+*"]', "write [+*]"],
  ["'a' : 'b'", "13: ':' discards what follows it; for a choice write '/'"],
  ["left:digit", "to label a part write 'left='"],
  ["'a'# 'b'", "12: '#' starts a comment, which hides the rest of this line; to leave e out"],
  ["digit## 'b'", "write %R"],
  ["digit#Count 'b'", "write e@Count"],
  ["('a' 'b')^ 'c'", "for any order write @(a b)"],
])("%s draws a warning", (body, message) => {
  expect(warnings(`G: S <- ${body}`)).toEqual([expect.stringContaining(message)]);
});

test("ordinary grammars draw none", () => {
  expect(warnings(`G: S <- [^] [+^] -[^a] ['"] 'a' :'b' ^digit 'a' . . 'z' # note`)).toEqual([]);
  for (const file of ["grammar/peg.peg", "samples/grammars/json.peg"]) {
    expect(warnings(fs.readFileSync(path.join(root, file), "utf8"))).toEqual([]);
  }
});

test.each([
  ['[^"]+', '^"a', 2],
  ['-["]+', 'a^😀"', 4],
  ["-[]", "😀", 2],
  [String.raw`\p{Lu} \P{Lu}+`, "Éa𝔞Z", 4],
  [String.raw`[_\p{Script=Greek}0-9]+`, "_αω7z", 4],
  [String.raw`-[\p{Lu} ]+`, "aé1Ω", 3],
  [String.raw`[a-\p{Lu}]+`, "a-Bb", 3],
])("the class %s reads %j up to %d", (body, input, end) => {
  expect(load(`S <- ${body}`).parse(input).end).toBe(end);
});

test("an unknown property is refused", () => {
  expect(() => load(String.raw`S <- \p{Nope}`)).toThrow("'Nope' is not a Unicode property");
});
