/** How fast the Pascal parser makes a lossless tree, once warm. */
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { settingsOf } from "../src/project/options/options.js";
import { SourceFile } from "../src/source/source-file.js";
import { parsePascalTree } from "../src/syntax/parse.js";
import { manyRoutines } from "./large-programs.js";
import { median, type Context, type Row } from "./measure.js";

const warmUps = 20;

export function parseRows({ basic, runs }: Context): Row[] {
  const text = basic === undefined ? manyRoutines(400) : fs.readFileSync(basic, "latin1");
  const file = new SourceFile("basic.pas", text);
  const parse = () => parsePascalTree(file, settingsOf({ std: "iso7185" })).result;
  assert.ok(parse().ok, "the program does not parse");
  const leaves = parse().root.leaves();
  assert.equal(
    leaves.map((leaf) => leaf.text).join(""),
    text,
    "the tree does not give the text back",
  );

  const times = Array.from({ length: warmUps + 5 * runs }, () => {
    const start = performance.now();
    assert.ok(parse().tree.top > 0);
    return performance.now() - start;
  });
  const speed = text.length / 1000 / median(times.slice(warmUps));
  const what = `parsing ${basic === undefined ? "a generated program" : path.basename(basic)}`;
  const figure = `${speed.toFixed(1)} MB/s (${Math.round(text.length / 1000)} kB)`;
  return [{ what, figure, target: "at least 5 MB/s", holds: speed >= 5 }];
}
