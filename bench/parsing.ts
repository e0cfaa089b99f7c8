/** How fast the built Pascal parser makes a lossless tree, once warm. */
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Library from "../src/index.js";
import { manyRoutines } from "./large-programs.js";
import { median, root, type Context, type Row } from "./measure.js";

const warmUps = 20;

export async function parseRows({ basic, runs }: Context): Promise<Row[]> {
  const { parse }: typeof Library = await import(
    pathToFileURL(path.join(root, "dist/index.js")).href
  );
  const text = basic === undefined ? manyRoutines(400) : fs.readFileSync(basic, "latin1");
  const options = { std: "iso7185" } as const;
  const leaves = parse(text, options).tree?.leaves();
  assert.equal(
    leaves?.map((leaf) => leaf.text).join(""),
    text,
    "the tree does not give the text back",
  );

  const times = Array.from({ length: warmUps + 5 * runs }, () => {
    const start = performance.now();
    parse(text, options);
    return performance.now() - start;
  });
  const speed = text.length / 1000 / median(times.slice(warmUps));
  const what = `parsing ${basic === undefined ? "a generated program" : path.basename(basic)}`;
  const figure = `${speed.toFixed(1)} MB/s (${Math.round(text.length / 1000)} kB)`;
  return [{ what, figure, target: "at least 5 MB/s", holds: speed >= 5 }];
}
