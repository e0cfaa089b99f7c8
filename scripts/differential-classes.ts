/** Holds programs with classes and exceptions to the interpreter, and that to Free Pascal. See docs/differential.md. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { firstDifference } from "../test/differential/examine.js";
import { generateWithClasses } from "../test/differential/generator/classes.js";
import { compare, loadBuild } from "../test/oracle/compare.js";

const BATCH = 20;

const { values } = parseArgs({
  options: { from: { type: "string", default: "1" }, count: { type: "string", default: "200" } },
});
const [from, count] = [Number(values.from), Number(values.count)];
if (!Number.isSafeInteger(from) || !Number.isSafeInteger(count) || count < 1) {
  console.error("usage: npm run differential:classes -- [--from SEED] [--count N]");
  process.exit(2);
}

const build = await loadBuild(path.resolve(import.meta.dirname, ".."));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-classes-"));

function againstFreePascal(source: string, expected: string): string | undefined {
  const options = { cwd: folder, encoding: "utf8", timeout: 60_000 } as const;
  fs.writeFileSync(path.join(folder, "peer.pas"), source);
  try {
    execFileSync("fpc", ["-Mobjfpc", "-O-", "-l-", "-v0e", "peer.pas"], options);
    return firstDifference(execFileSync(path.join(folder, "peer"), options), expected);
  } catch (error) {
    const { stdout, message } = error as Error & { stdout?: string };
    return /^.*(Error|Fatal):.*/m.exec(stdout ?? "")?.[0] ?? message;
  }
}

let [failed, judged] = [0, 0];
for (let first = from; first < from + count; first += BATCH) {
  const length = Math.min(BATCH, from + count - first);
  const programs = Array.from({ length }, (_, index) => generateWithClasses(first + index));
  const verdicts = await compare(
    programs.map(({ source }) => source),
    build,
    { dialect: "prospero" },
  );
  for (const [index, { outcome, faults }] of verdicts.entries()) {
    const { source, peerSource } = programs[index];
    const problems = faults.map(({ setting, detail }) => `${setting}: ${detail}`);
    if (outcome.kind !== "valid") problems.push(`${outcome.kind}: ${outcome.reason}`);
    else if (peerSource) {
      judged++;
      const difference = againstFreePascal(peerSource, outcome.output);
      if (difference) problems.push(`Free Pascal: ${difference}`);
    }
    if (problems.length === 0) continue;
    failed++;
    const stem = path.join(folder, `seed${first + index}`);
    fs.writeFileSync(`${stem}.pas`, source);
    if (peerSource) fs.writeFileSync(`${stem}-fpc.pas`, peerSource);
    console.log([`${stem}.pas`, ...problems].join("\n  "));
  }
}

console.log(`${count - failed} of ${count} programs agree; Free Pascal judged ${judged} of them`);
if (failed === 0) fs.rmSync(folder, { recursive: true });
else process.exitCode = 1;
