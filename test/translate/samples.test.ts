import fs from "node:fs";
import { expect, test } from "vitest";
import { runPascal } from "../support/pascal.js";

const sample = (name) =>
  fs.readFileSync(new URL(`../../samples/${name}.pas`, import.meta.url), "utf8");
const outputOf = async (name, options = {}) =>
  (await runPascal(sample(name), { std: "iso10206", checked: true, ...options })).stdout;

test("gcd", async () => {
  expect(await outputOf("gcd")).toBe("gcd =   21\n");
});

test("the calculator recovers from each mistake", async () => {
  const input = "2 * (3 + 4) - 1.5\n1 / 0\n(2\n-8 / 2 / 2\n";
  expect(await outputOf("calculator", { std: "iso7185", input })).toBe(
    "= 12.5000\ncannot divide by zero\nexpected )\n= -2.0000\n",
  );
});

test("the maze is a tree, with a path from corner to corner", async () => {
  const lines = (await outputOf("maze")).trimEnd().split("\n");
  const walls = lines.join("").match(/---|\|/g).length;
  expect(walls).toBe(19 * 9 + 20 * 8 - (19 * 8 - 1));
  expect([lines[1].slice(0, 3), lines.at(-2).slice(-3)]).toEqual(["| o", "o |"]);
});

test("the Mandelbrot set holds the real axis from -2 to 0.25", async () => {
  const axis = (await outputOf("mandelbrot")).split("\n")[13];
  const inside = Array.from({ length: 78 }, (_, column) => -2.1 + (2.8 * column) / 78).map(
    (x) => x >= -2 && x <= 0.25,
  );
  expect([...axis].map((shade) => shade === "@")).toEqual(inside);
});

test("the concordance lists words in order", async () => {
  const files = {
    "words.pas": sample("concordance/words"),
    "index.pas": sample("concordance/wordindex"),
  };
  const output = await outputOf("concordance/concordance", {
    files,
    input: "the cat\nThe dog, the\n",
  });
  expect(output.replace(/ +/g, " ")).toBe("cat 1\ndog 2\nthe 1 2 2\n3 different words\n");
});
