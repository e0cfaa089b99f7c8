/** Compares the translations of generated programs with the interpreter. See docs/differential.md. */
import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { generateExtended } from "../test/differential/generator/index.js";
import { compare, loadBuild } from "../test/oracle/compare.js";
import { finding } from "../test/oracle/findings.js";

const BATCH = 50;

interface Job {
  readonly from: number;
  readonly count: number;
  readonly build: string;
  /** How many failing programs to shrink. */
  readonly shrink: number;
  readonly checksTypes: boolean;
  readonly folder: string;
}

interface Tally {
  agreed: number;
  failed: number;
  /** Those that the interpreter gives no meaning. */
  skipped: number;
  lines: number;
  cpuSeconds: number;
}

function stop(message: string): never {
  console.error(`oracle: ${message}`);
  process.exit(2);
}

function settings(): Omit<Job, "folder"> & { jobs: number } {
  const usage =
    "usage: npm run oracle -- [--from SEED] [--count N] [--jobs N] [--shrink N] [--build FOLDER] [--skip-tsc]";
  const option = (value: string) => ({ type: "string", default: value }) as const;
  try {
    const { values } = parseArgs({
      options: {
        from: option("1"),
        count: option("5000"),
        jobs: option("1"),
        shrink: option("10"),
        "skip-tsc": { type: "boolean" },
        build: option(path.resolve(import.meta.dirname, "..")),
      },
    });
    const whole = (text: string, least: number): number =>
      /^\d{1,15}$/.test(text) && Number(text) >= least ? Number(text) : stop(usage);
    return {
      from: whole(values.from, 0),
      count: whole(values.count, 1),
      jobs: whole(values.jobs, 1),
      shrink: whole(values.shrink, 0),
      build: values.build,
      checksTypes: !values["skip-tsc"],
    };
  } catch {
    return stop(usage);
  }
}

async function perform({
  from,
  count,
  build: root,
  shrink,
  checksTypes,
  folder,
}: Job): Promise<Tally> {
  const build = await loadBuild(root);
  const tally: Tally = { agreed: 0, failed: 0, skipped: 0, lines: 0, cpuSeconds: 0 };
  for (let first = from; first < from + count; first += BATCH) {
    const length = Math.min(BATCH, from + count - first);
    const sources = Array.from({ length }, (_, index) => generateExtended(first + index));
    for (const [index, { outcome, faults }] of (
      await compare(sources, build, { checksTypes })
    ).entries()) {
      tally[outcome.kind !== "valid" ? "skipped" : faults.length > 0 ? "failed" : "agreed"]++;
      if (outcome.kind === "valid") tally.lines += sources[index].split("\n").length - 1;
      if (faults.length === 0) continue;
      const [fault] = faults;
      const file = path.join(folder, `seed${first + index}.pas`);
      const isShrunk = tally.failed <= shrink;
      fs.writeFileSync(
        file,
        isShrunk ? await finding(sources[index], fault, build) : sources[index],
      );
      console.log(`${file}${isShrunk ? " (shrunk)" : ""}: ${fault.setting}: ${fault.kind}`);
    }
  }
  const { user, system } = process.cpuUsage();
  return { ...tally, cpuSeconds: (user + system) / 1e6 };
}

async function inChild(job: Job): Promise<Tally> {
  const child = fork(import.meta.filename, ["--child"]);
  child.on("exit", (code) => code === 0 || stop(`the job from seed ${job.from} crashed`));
  child.send(job);
  return (await once(child, "message"))[0];
}

async function main(): Promise<void> {
  const { from, count, jobs, shrink, build, checksTypes } = settings();
  if (!fs.existsSync(path.join(build, "dist/index.js")))
    stop(`'${build}' holds no built copy of epc`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-oracle-"));
  const share = (total: number, job: number): number => Math.ceil((total * job) / jobs);
  const tallies = await Promise.all(
    Array.from({ length: jobs }, (_, job) =>
      (jobs > 1 ? inChild : perform)({
        from: from + share(count, job),
        count: share(count, job + 1) - share(count, job),
        shrink: share(shrink, job + 1) - share(shrink, job),
        build,
        checksTypes,
        folder,
      }),
    ),
  );
  const sum = (key: keyof Tally): number =>
    Math.round(tallies.reduce((all, tally) => all + tally[key], 0));
  console.log(
    `${sum("agreed")} of ${count - sum("skipped")} valid programs agree (${sum("lines")} lines of Pascal); ` +
      `${sum("skipped")} more were not valid; ${sum("cpuSeconds")} CPU seconds`,
  );
  if (sum("failed") === 0) fs.rmSync(folder, { recursive: true });
  else process.exitCode = 1;
}

if (process.send && process.argv.includes("--child")) {
  const [job] = await once(process, "message");
  process.send(await perform(job), () => process.disconnect());
} else {
  await main();
}
