/** `npm run bench`: runs epc beside its peers, checks the outputs, and prints a Markdown table. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Argument, program } from "commander";
import { measureEngine } from "./engine.js";
import type { Context, Row } from "./measure.js";
import { parseRows } from "./parsing.js";
import { checkedRows, programRows } from "./run-time.js";
import { batchRows, scalingRows, startRows, translateRows } from "./translation.js";

const groups: Record<string, (context: Context) => Row[] | Promise<Row[]>> = {
  basic: parseRows,
  engine: measureEngine,
  translate: translateRows,
  batch: batchRows,
  scaling: scalingRows,
  start: startRows,
  programs: programRows,
  checked: checkedRows,
};

async function measure(names: string[], options: { runs: string; basic?: string }): Promise<void> {
  const runs = Number(options.runs);
  if (!Number.isInteger(runs) || runs < 1)
    program.error("error: --runs must be a whole number from 1");
  console.log(
    `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}; medians of ${runs}\n`,
  );
  console.log("| What | Figure | Target | Holds |\n| --- | --- | --- | --- |");
  for (const name of names.length > 0 ? names : Object.keys(groups)) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), "epc-bench-"));
    try {
      for (const { what, figure, target, holds } of await groups[name]({
        dir,
        runs,
        basic: options.basic,
      })) {
        console.log(`| ${what} | ${figure} | ${target} | ${target && (holds ? "yes" : "NO")} |`);
        if (!holds) process.exitCode = 1;
      }
    } finally {
      fs.rmSync(dir, { recursive: true, force: true });
    }
  }
}

await program
  .name("npm run bench --")
  .addArgument(
    new Argument("[rows...]", "what to measure; all by default").choices(Object.keys(groups)),
  )
  .option("--runs <n>", "measurements for each median", "3")
  .option("--basic <file>", "the ISO 7185 program for the basic row (default: a generated one)")
  .action(measure)
  .parseAsync();
