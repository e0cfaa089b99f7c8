/** Compares the translations of generated programs with Free Pascal. See docs/differential.md. */
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { examine, firstDifference } from "../test/differential/examine.js";
import { generate } from "../test/differential/generator/index.js";

const execute = promisify(execFile);
const BATCH = 20;

function stop(message: string): never {
  console.error(`differential: ${message}`);
  process.exit(2);
}

function seeds(): { from: number; count: number } {
  const usage = "usage: npm run differential -- [--from SEED] [--count N]";
  try {
    const { values } = parseArgs({
      options: {
        from: { type: "string", default: "1" },
        count: { type: "string", default: "2000" },
      },
    });
    const [from, count] = [Number(values.from), Number(values.count)];
    return Number.isSafeInteger(from) && Number.isSafeInteger(count) && count > 0
      ? { from, count }
      : stop(usage);
  } catch {
    return stop(usage);
  }
}

async function freePascal(
  source: string,
  cwd: string,
): Promise<{ output: string } | { failure: string }> {
  fs.writeFileSync(path.join(cwd, "peer.pas"), source);
  try {
    await execute("fpc", ["-Miso", "-O-", "-l-", "-v0e", "peer.pas"], { cwd });
    const { stdout } = await execute(path.join(cwd, "peer"), {
      cwd,
      timeout: 20_000,
      maxBuffer: 2 ** 28,
    });
    return { output: stdout };
  } catch (error) {
    const { stdout = "", message } = error as Error & { stdout?: string };
    return { failure: /^.*(Error|Fatal):.*/m.exec(stdout)?.[0] ?? message };
  }
}

const { from, count } = seeds();
await execute("fpc", ["-iV"]).catch(() => stop("Free Pascal (fpc) is not on the PATH"));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-differential-"));
let [failed, sourceLines, outputLines] = [0, 0, 0];

for (let done = 0; done < count; done += BATCH) {
  const programs = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) =>
    generate(from + done + index),
  );
  const verdicts = await examine(
    programs,
    done % (5 * BATCH) === 0 ? ["plain", "checked", "wrap"] : ["plain", "checked"],
  );
  for (const [index, { source, peerSource }] of programs.entries()) {
    const { output, faults } = verdicts[index];
    const peer = await freePascal(peerSource, folder);
    if ("failure" in peer) {
      faults.push(`Free Pascal failed: ${peer.failure}`);
    } else if (output !== undefined) {
      // The letter case of a written Boolean is the implementation's choice.
      const difference = firstDifference(output.toLowerCase(), peer.output.toLowerCase());
      if (difference) faults.push(`against Free Pascal: ${difference}`);
      outputLines += output.split("\n").length - 1;
    }
    sourceLines += source.split("\n").length - 1;
    if (faults.length === 0) continue;
    failed++;
    const stem = path.join(folder, `seed${from + done + index}`);
    fs.writeFileSync(`${stem}.pas`, source);
    fs.writeFileSync(`${stem}-fpc.pas`, peerSource);
    console.log([`${stem}.pas`, ...faults].join("\n  "));
  }
  if (process.stderr.isTTY) process.stderr.write(`${done + programs.length} of ${count}\r`);
}

console.log(
  `${count - failed} of ${count} programs agree (${sourceLines} lines of Pascal, ${outputLines} of output)`,
);
if (failed === 0) fs.rmSync(folder, { recursive: true });
else process.exitCode = 1;
