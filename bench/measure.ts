/** Times whole processes side by side, and states results as ratios against their targets. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export interface Row {
  readonly what: string;
  readonly figure: string;
  readonly target: string;
  readonly holds: boolean;
}

export interface Context {
  /** An empty folder, removed afterwards. */
  readonly dir: string;
  readonly runs: number;
  /** The Pascal program for the parsing row. */
  readonly basic: string | undefined;
}

export type Command = readonly [program: string, ...args: string[]];

export interface Sample {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Contender {
  readonly command: Command;
  /** Runs before each measurement, outside it. */
  readonly prepare?: () => void;
  /** Throws if the output is wrong. */
  readonly verify?: (stdout: Buffer) => void;
}

export function node(...args: string[]): Command {
  return [process.execPath, ...args];
}

export function epc(...args: string[]): Command {
  return node(path.join(root, "bin/epc.js"), ...args);
}

export function tsc(...args: string[]): Command {
  return node(path.join(root, "node_modules/typescript/bin/tsc"), ...args);
}

export function execute(dir: string, [program, ...args]: Command): Buffer {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd: dir,
    maxBuffer: 1 << 30,
  });
  if (error)
    throw new Error(`cannot run ${program}; install Debian's fp-compiler, fp-utils and time`);
  if (status !== 0)
    throw new Error(
      `${[program, ...args].join(" ")} ended with ${status}\n${stdout.subarray(-2000)}${stderr}`,
    );
  return stdout;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function sample(dir: string, { command, prepare, verify }: Contender): Sample {
  prepare?.();
  const report = path.join(dir, "peak-memory.txt");
  const start = performance.now();
  const stdout = execute(dir, ["time", "--format=%M", `--output=${report}`, ...command]);
  const seconds = (performance.now() - start) / 1000;
  verify?.(stdout);
  return { seconds, megabytes: Number(fs.readFileSync(report, "utf8")) / 1024 };
}

/** Medians. The contenders take turns, so that a busy spell slows them all. A first round only warms caches. */
export function compare({ dir, runs }: Context, contenders: readonly Contender[]): Sample[] {
  const rounds = Array.from({ length: runs + 1 }, () =>
    contenders.map((each) => sample(dir, each)),
  ).slice(1);
  return contenders.map((_, i) => ({
    seconds: median(rounds.map((round) => round[i].seconds)),
    megabytes: median(rounds.map((round) => round[i].megabytes)),
  }));
}

export function describe({ seconds, megabytes }: Sample): string {
  return `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s, ${megabytes.toFixed(0)} MB`;
}

export function ratioRow(what: string, ratio: number, limit: number, details?: string): Row {
  const figure = `${ratio.toFixed(2)}×${details ? ` (${details})` : ""}`;
  return { what, figure, target: `at most ${limit}×`, holds: ratio <= limit };
}

export function timeRow(what: string, ours: Sample, theirs: Sample, limit: number): Row {
  return ratioRow(
    what,
    ours.seconds / theirs.seconds,
    limit,
    `${describe(ours)} against ${describe(theirs)}`,
  );
}

export function memoryRow(what: string, { megabytes }: Sample, limit: number): Row {
  return {
    what,
    figure: `${megabytes.toFixed(0)} MB`,
    target: `under ${limit} MB`,
    holds: megabytes < limit,
  };
}

export function writeFiles(dir: string, files: Readonly<Record<string, string>>): void {
  fs.mkdirSync(dir, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(dir, name), text);
}

export function remover(dir: string, ...names: string[]): () => void {
  return () =>
    names.forEach((name) => fs.rmSync(path.join(dir, name), { recursive: true, force: true }));
}
