import { expect, test } from "vitest";
import { translate } from "../../src/index.js";
import * as runtime from "../../src/runtime/index.js";
import { generateWithClasses } from "../differential/generator/classes.js";
import { generateExtended, LENDING_PERIOD } from "../differential/generator/index.js";
import { compare } from "./compare.js";
import { finding } from "./findings.js";

/** A translator with a fault: it changes each source before it translates it. */
const misreading = (right, wrong) => ({
  translate: (source, options) => translate(source.replace(right, wrong), options),
  runtime,
});

const PROGRAM = `program p(output);
var
  a: integer;
  unused: char;
begin
  unused := 'u';
  a := 7;
  if a > 2 then
    writeln(a - 3:1);
  writeln(unused)
end.
`;

test("generated programs agree with the interpreter, and pass tsc", async () => {
  const seeds = Array.from({ length: 30 }, (_, index) => index + 1);
  const verdicts = await compare(seeds.map(generateExtended), { translate, runtime });
  const faults = verdicts.flatMap(({ faults }, index) =>
    faults.map(({ setting, detail }) => `seed ${seeds[index]}, ${setting}: ${detail}`),
  );
  expect(faults).toEqual([]);
  expect(verdicts.filter(({ outcome }) => outcome.kind === "valid").length).toBeGreaterThan(26);
});

test("so do generated programs with classes and exceptions", async () => {
  const sources = [1, 2, 3, 4].map((seed) => generateWithClasses(seed).source);
  const verdicts = await compare(sources, { translate, runtime }, { dialect: "prospero" });
  expect(verdicts.map(({ outcome, faults }) => [outcome.kind, faults])).toEqual(
    sources.map(() => ["valid", []]),
  );
});

test("the generated programs reach each way of passing a simple var parameter", async () => {
  const ways = new Set();
  for (const round of [1, 2, 3, 4, 5]) {
    const source = generateExtended(round * LENDING_PERIOD);
    const { code } = await translate(source);
    for (const [, routine, list] of source.matchAll(/procedure (\w+)\((.*)\)/g)) {
      const [, given, result] = new RegExp(`function ${routine}\\(([^]*?)\\): ([^]*?) {`).exec(
        code,
      );
      for (const [name] of list.matchAll(/(?<=var )\w+(?=: integer)/g)) {
        if (given.includes(`${name}: Ref`)) ways.add("box");
        else if (result.includes(`${name}:`)) ways.add("tuple");
        else if (!given.includes(`${name}:`)) ways.add("out");
        else if (result === "void") ways.add("value");
      }
    }
  }
  expect([...ways].sort()).toEqual(["box", "out", "tuple", "value"]);
});

test("wrong output is reported, and its program is shrunk", async () => {
  const build = misreading("a - 3", "a + 3");
  const [{ faults }] = await compare([PROGRAM], build, { checksTypes: false });
  expect(faults.map(({ setting, detail }) => `${setting}: ${detail}`)).toEqual([
    'plain: line 1 is "10", not "4"',
    'checked: line 1 is "10", not "4"',
  ]);
  const text = await finding(PROGRAM, faults[0], build);
  expect(text).toContain('expected: "4\\n"\n  actual:   "10\\n"');
  expect(text).not.toMatch(/unused|\bif\b/);
});

test("a missing check and a type error are reported", async () => {
  const build = {
    runtime,
    async translate(source, options) {
      const result = await translate(source, { ...options, checked: false });
      const extra = options.checked ? "" : "export const wrong: string = 1;";
      return { ...result, files: { "main.ts": result.code + extra } };
    },
  };
  const source = "program p(output); var b: byte; begin b := 255; b := b + 1; write(b) end.";
  const [{ faults }] = await compare([source], build);
  expect(faults.map(({ setting, kind }) => `${setting}: ${kind}`)).toEqual([
    "checked: goes on when a sized integer wraps",
    "plain: tsc refuses it: TS2322",
  ]);
});

test("a seed fixes its program", () => {
  expect(generateExtended(7)).toBe(generateExtended(7));
  expect(generateExtended(7)).not.toBe(generateExtended(8));
});
