/** How fast translated programs are, built and launched as a converted project does it. */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { compare, epc, execute, node, ratioRow, root, timeRow } from "./measure.js";
import type { Command, Contender, Context, Row, Sample } from "./measure.js";

const programs = path.join(root, "bench/programs");
const names = fs.readdirSync(programs).flatMap((file) => /^(.*)\.pas$/.exec(file)?.[1] ?? []);

/** These have the patterns of large real programs. The others each stress one thing. */
const realistic = ["lines", "overlays", "scanner"];

function running(name: string, command: Command): Contender {
  const [expected] = fs.readFileSync(path.join(programs, `${name}.sha256`), "utf8").split(/\s/);
  return {
    command,
    verify: (stdout) =>
      assert.equal(
        createHash("sha256").update(stdout).digest("hex"),
        expected,
        `${name} printed the wrong output`,
      ),
  };
}

/** Builds every program, and gives the means to run one. */
function translated(dir: string, outDir: string, ...flags: string[]): (name: string) => Contender {
  execute(dir, epc("batch", programs, "--out-dir", outDir, ...flags));
  fs.symlinkSync(
    path.join(root, "node_modules"),
    path.join(dir, outDir, "node_modules"),
    "junction",
  );
  execute(dir, ["npm", "--prefix", outDir, "run", "build"]);
  const { scripts } = JSON.parse(
    fs.readFileSync(path.join(dir, outDir, "package.json"), "utf8"),
  ) as {
    scripts: Record<string, string>;
  };
  // The project's own command is run without npm, whose start would be measured too.
  return (name) => {
    const [, launcher, ...args] = scripts[name].split(" ");
    return running(name, node(path.join(outDir, launcher), ...args));
  };
}

function geometricMean(pairs: readonly Sample[][]): number {
  const logs = pairs.map(([ours, theirs]) => Math.log(ours.seconds / theirs.seconds));
  return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
}

export function programRows(context: Context): Row[] {
  const { dir } = context;
  const plain = translated(dir, "plain");
  const measure = (group: readonly string[], what: string, mean: number, most: number): Row[] => {
    const samples = group.map((name) => {
      const source = path.join(programs, `${name}.pas`);
      execute(dir, ["fpc", "-Miso", "-O2", `-FE${dir}`, source]);
      return compare(context, [
        plain(name),
        running(name, [`./${name}`]),
        running(name, epc("run", source)),
      ]);
    });
    const ofRun = geometricMean(samples.map(([built, , run]) => [run, built]));
    return [
      ...samples.map(([ours, fpc], i) => timeRow(`${group[i]}, against fpc -O2`, ours, fpc, most)),
      ratioRow(`geometric mean of ${what}, against fpc -O2`, geometricMean(samples), mean),
      {
        ...ratioRow("the same with epc run, translation included, against built", ofRun, Infinity),
        target: "",
      },
    ];
  };
  return [
    ...measure(
      names.filter((name) => !realistic.includes(name)),
      "the small programs",
      1.5,
      3,
    ),
    ...measure(realistic, "the realistic programs", 2.5, 4),
  ];
}

export function checkedRows(context: Context): Row[] {
  const plain = translated(context.dir, "plain");
  const checked = translated(context.dir, "checked", "--checked");
  const pairs = names.map((name) => compare(context, [checked(name), plain(name)]));
  return [
    ...pairs.map(([ours, unchecked], i) => ({
      ...timeRow(`${names[i]} with --checked, against without`, ours, unchecked, Infinity),
      target: "",
    })),
    ratioRow("geometric mean with --checked, against without", geometricMean(pairs), 3),
  ];
}
