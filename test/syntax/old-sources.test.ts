import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { runPascal } from "../support/pascal.js";
import { problems, program } from "./support.js";

const diagnostics = async (text, options = {}) => (await check(text, options)).diagnostics;

test("an up arrow and the spaces of Unicode are read as '^' and ' '", async () => {
  const text =
    "var\u00a0q:\u2003\u2191integer; begin new(q); q\u2191 := 4; write(q^:1, '\u00a0') end.";
  expect((await runPascal(text)).stdout).toContain("4\u00a0");
  expect(problems("program\u00a0p; begin x := ) end.")).toEqual([expect.stringContaining("E1001")]);
});

test.each([
  ["\u2013", "'-'"],
  ["\u2260", "'<>'"],
  ["\u00d7", "'*'"],
  ["\u00ad", "invisible"],
  ["\u00a7", "--encoding"],
])("a pasted %s gets a hint", async (character, hint) => {
  expect(await diagnostics(`begin write(1 ${character} 2) end.`)).toMatchObject([
    { code: "E1004", hint: expect.stringContaining(hint) },
  ]);
});

test.each([
  [72, ""],
  [72, "DECK"],
  [80, ""],
])("sequence numbers after column %i are named, and can be ignored", async (lastColumn, deck) => {
  const text = ["program p(output);", "begin", "", "  writeln(1:1)", "end."]
    .map((line, i) => line.padEnd(lastColumn) + deck + `${i}0`.padStart(8 - deck.length, "0"))
    .join("\r\n");
  expect(await diagnostics(text)).toMatchObject([
    { code: "E1013", hint: expect.stringContaining(`--last-column ${lastColumn}`) },
  ]);
  expect((await runPascal(text, { lastColumn })).stdout).toBe("1\n");
});

test("a long chain of different include files is too deep, and is no cycle", () => {
  const chain = Array.from({ length: 70 }, (_, i) => [`i${i}`, `{$I i${i + 1}}`]);
  expect(problems(program("{$I i0}"), {}, Object.fromEntries(chain))).toEqual([
    expect.stringContaining("E1037"),
  ]);
});
