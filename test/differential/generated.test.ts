import { expect, test } from "vitest";
import { generateBorland } from "./borland/index.js";
import { examine, firstDifference } from "./examine.js";
import { generate } from "./generator/index.js";

const seeds = (first, count) => Array.from({ length: count }, (_, index) => first + index);

test.each([1, 21])("20 programs from seed %i agree with and without checks", async (first) => {
  const batch = seeds(first, 20);
  const verdicts = await examine(
    batch.map((seed) => generate(seed)),
    ["plain", "checked"],
  );
  const faults = verdicts.flatMap(({ faults }, index) =>
    faults.map((fault) => `seed ${batch[index]}: ${fault}`),
  );
  expect(faults).toEqual([]);
  for (const { output } of verdicts) expect(output).toMatch(/\S/);
});

test("programs in Borland's forms pass tsc and run to their end", async () => {
  const verdicts = await examine(seeds(1, 4).map(generateBorland), ["turbo"]);
  expect(verdicts.flatMap(({ faults }) => faults)).toEqual([]);
  for (const { output } of verdicts) expect(output).toMatch(/\S/);
});

test("a seed fixes its program", () => {
  expect(generate(7)).toEqual(generate(7));
  expect(generate(7).source).not.toBe(generate(11).source);
});

test("a program that the settings disagree on is reported, as is a missing comment", async () => {
  const source = "program p(output); var i: 1..3; j: integer; begin j := 4; i := j; write(i) end.";
  const [{ faults }] = await examine(
    [{ source, peerSource: source, remarks: ["absent"] }],
    ["plain", "checked"],
  );
  expect(faults).toEqual([
    "plain: comments lost: absent",
    "checked: comments lost: absent",
    expect.stringMatching(/^checked: .*run-time error/),
  ]);
});

test("a difference names its line", () => {
  expect(firstDifference("a\nb\n", "a\nc\n")).toBe('line 2 is "b", not "c"');
  expect(firstDifference("a\n", "a\n")).toBeUndefined();
});
