/** How fast epc itself is. */
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { longRoutine, manyModules, manyNames, manyRoutines } from "./large-programs.js";
import {
  compare,
  describe,
  epc,
  execute,
  memoryRow,
  node,
  ratioRow,
  remover,
  timeRow,
  tsc,
  writeFiles,
} from "./measure.js";
import type { Contender, Context, Row } from "./measure.js";

/** Debian ships pas2js without its library. This is as much of one as the program needs. */
const pas2jsSystem = `unit system;
interface
type integer = longint;
var ExitCode: integer;
function odd(n: integer): boolean;
procedure writeln(n: integer);
implementation
function odd(n: integer): boolean; begin odd := n mod 2 <> 0 end;
procedure writeln(n: integer); begin end;
end.
`;

function pas2jsCommand(): string {
  const folders = (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => fs.existsSync(folder));
  return (
    folders
      .flatMap((folder) => fs.readdirSync(folder))
      .find((name) => /^pas2js(-[\d.]+)?$/.test(name)) ?? "pas2js"
  );
}

function translating(dir: string, name: string, text: string): Contender {
  writeFiles(dir, { [name]: text });
  return {
    command: epc("translate", name, "-o", `${name}.out/`),
    prepare: remover(dir, `${name}.out`),
  };
}

function converting(dir: string, name: string, files: Record<string, string>): Contender {
  writeFiles(path.join(dir, name), files);
  return {
    command: epc("batch", name, "--out-dir", `${name}.out`),
    prepare: remover(dir, `${name}.out`),
  };
}

export function translateRows(context: Context): Row[] {
  const { dir } = context;
  const program = manyRoutines(5000);
  const forPas2js = program.replace("(output)", "").replaceAll(":1)", ")");
  writeFiles(path.join(dir, "pas2js"), { "system.pas": pas2jsSystem, "peer.pas": forPas2js });
  const warm = translating(dir, "large.pas", program);
  const cold: Contender = {
    command: ["env", "EPC_CACHE_DIR=empty-cache", ...warm.command],
    prepare: remover(dir, "large.pas.out", "empty-cache"),
  };
  const [ours, cached, fpc, pas2js] = compare(context, [
    cold,
    warm,
    { command: ["fpc", "-Miso", "large.pas"] },
    // Without -O-, pas2js drops the functions that are never called, which is nearly all of them.
    { command: [pas2jsCommand(), "-O-", "-Fupas2js", "pas2js/peer.pas"] },
  ]);
  assert.match(fs.readFileSync(path.join(dir, "pas2js/peer.js"), "utf8"), /step2500\b/);
  assert.equal(String(execute(dir, epc("run", "large.pas"))), String(execute(dir, ["./large"])));
  return [
    timeRow("translate 100,000 lines with an empty cache, against fpc", ours, fpc, 1),
    timeRow("the same, against pas2js -O-", ours, pas2js, 1),
    { ...timeRow("with a filled cache, against an empty one", cached, ours, Infinity), target: "" },
    memoryRow("translate 100,000 lines, peak memory", ours, 500),
  ];
}

export function batchRows(context: Context): Row[] {
  const { dir } = context;
  const files = manyModules(240, 100);
  const first = converting(dir, "codebase", files);
  let edits = 0;
  const editOneBody = (): void =>
    writeFiles(path.join(dir, "codebase"), {
      "part7.pas": files["part7.pas"].replace("best := 0", `best := ${++edits}`),
    });
  const [single, batch, again] = compare(context, [
    translating(dir, "large.pas", manyRoutines(5000)),
    first,
    {
      command: first.command,
      prepare: editOneBody,
      verify: (stdout) => assert.match(String(stdout), /240 unchanged/),
    },
  ]);

  execute(dir, tsc("--project", "codebase.out", "--noCheck"));
  writeFiles(dir, { "whole.pas": manyRoutines(24_000) });
  const printed = execute(dir, node("codebase.out/launch.mjs", "dist/large.js"));
  assert.equal(String(printed), String(execute(dir, epc("run", "whole.pas"))));
  return [
    timeRow("batch of 500,000 lines, against translating 100,000", batch, single, 3.5),
    memoryRow("batch of 500,000 lines, peak memory", batch, 1500),
    timeRow("batch after one body changed, against the first", again, batch, 0.1),
  ];
}

export function scalingRows(context: Context): Row[] {
  const { dir } = context;
  const kinds: Record<string, (factor: number) => Contender> = {
    routines: (factor) => translating(dir, `routines${factor}.pas`, manyRoutines(1000 * factor)),
    "statements in one routine": (factor) =>
      translating(dir, `long${factor}.pas`, longRoutine(10_000 * factor)),
    "names in one scope": (factor) =>
      translating(dir, `names${factor}.pas`, manyNames(10_000 * factor)),
    modules: (factor) => converting(dir, `modules${factor}`, manyModules(300 * factor, 3)),
  };
  return Object.entries(kinds).flatMap(([kind, contender]) => {
    const [small, large] = compare(context, [contender(1), contender(10)]);
    return [
      ratioRow(
        `ten times the ${kind}, time`,
        large.seconds / small.seconds,
        12,
        `${describe(large)} against ${describe(small)}`,
      ),
      ratioRow(`ten times the ${kind}, memory`, large.megabytes / small.megabytes, 12),
    ];
  });
}

export function startRows(context: Context): Row[] {
  writeFiles(context.dir, { "small.pas": manyRoutines(3) });
  const [check, bare] = compare({ ...context, runs: 5 * context.runs }, [
    { command: epc("check", "small.pas") },
    { command: node("-e", "0") },
  ]);
  return [timeRow("check of a small file, against node -e 0", check, bare, 3)];
}
