import fs from "node:fs";
import { expect, test } from "vitest";
import { generateExtended } from "../differential/generator/index.js";
import { Random } from "../differential/generator/random.js";
import { mutated, translated, verdictOn } from "./mutations.js";
import { run } from "./support.js";

const sample = (name) =>
  fs.readFileSync(new URL(`../../samples/${name}.pas`, import.meta.url), "utf8");

const programs = [
  ...["gcd", "maze", "mandelbrot"].map((name) => [name, { "main.pas": sample(name) }, ""]),
  ["calculator", { "main.pas": sample("calculator") }, "2 * (3 + 4) - 1.5\n1 / 0\n(2\n"],
  [
    "concordance",
    {
      "main.pas": sample("concordance/concordance"),
      "words.pas": sample("concordance/words"),
      "index.pas": sample("concordance/wordindex"),
    },
    "the cat\nThe dog, the\n",
  ],
  ["a generated program", { "main.pas": generateExtended(1) }, ""],
];

test.each(programs)(
  "%s with unknown parts type-checks, and prints its output or stops at a stub on the way",
  async (name, files, input) => {
    const original = run((await translated(files, {})).files, input);
    expect(original.stdout).toMatch(/\S/);
    const verdicts = [];
    for (let seed = 0; seed < 15; seed++) {
      const options = { checked: seed % 4 === 3 };
      const mutant = mutated(files, options, new Random(`${name} ${seed}`));
      const verdict = await verdictOn(mutant.files, options, input, original);
      expect(verdict, mutant.changes.join("\n")).toMatch(/^(whole|stopped|unparsed)$/);
      verdicts.push(verdict);
    }
    expect(verdicts).toContain("stopped");
    expect(verdicts.filter((verdict) => verdict === "unparsed").length).toBeLessThan(3);
  },
);
