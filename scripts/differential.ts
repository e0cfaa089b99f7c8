/** Compares the translations of generated programs with Free Pascal. See docs/differential.md. */
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { examine, firstDifference } from "../test/differential/examine.js";
import { generateBorland } from "../test/differential/borland/index.js";
import { generate, type Generated } from "../test/differential/generator/index.js";

const execute = promisify(execFile);
const BATCH = 20;

function stop(message: string): never {
  console.error(`differential: ${message}`);
  process.exit(2);
}

function options(): { from: number; count: number; isTurbo: boolean } {
  const usage = "usage: npm run differential -- [--from SEED] [--count N] [--turbo]";
  try {
    const { values } = parseArgs({
      options: {
        from: { type: "string", default: "1" },
        count: { type: "string", default: "2000" },
        turbo: { type: "boolean", default: false },
      },
    });
    const [from, count] = [Number(values.from), Number(values.count)];
    return Number.isSafeInteger(from) && Number.isSafeInteger(count) && count > 0
      ? { from, count, isTurbo: values.turbo }
      : stop(usage);
  } catch {
    return stop(usage);
  }
}

function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}

async function freePascal(
  { peerSource, files }: Generated,
  cwd: string,
): Promise<{ output: string } | { failure: string }> {
  writeFiles(cwd, { ...files, "peer.pas": peerSource });
  try {
    await execute("fpc", [isTurbo ? "-Mtp" : "-Miso", "-B", "-O-", "-l-", "-v0e", "peer.pas"], {
      cwd,
    });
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

const { from, count, isTurbo } = options();
await execute("fpc", ["-iV"]).catch(() => stop("Free Pascal (fpc) is not on the PATH"));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-differential-"));
let [failed, sourceLines, outputLines] = [0, 0, 0];

for (let done = 0; done < count; done += BATCH) {
  const programs = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) =>
    (isTurbo ? generateBorland : generate)(from + done + index),
  );
  const verdicts = await examine(
    programs,
    isTurbo
      ? ["turbo"]
      : done % (5 * BATCH) === 0
        ? ["plain", "checked", "wrap"]
        : ["plain", "checked"],
    !isTurbo || done % (5 * BATCH) === 0,
  );
  for (const [index, program] of programs.entries()) {
    const { source, peerSource, files } = program;
    const { output, faults } = verdicts[index];
    const peer = await freePascal(program, folder);
    if ("failure" in peer) {
      faults.push(`Free Pascal failed: ${peer.failure}`);
    } else if (output !== undefined) {
      // The letter case of a written Boolean is left open by the standard.
      const folded = (text: string): string => (isTurbo ? text : text.toLowerCase());
      const difference = firstDifference(folded(output), folded(peer.output));
      if (difference) faults.push(`against Free Pascal: ${difference}`);
      outputLines += output.split("\n").length - 1;
    }
    sourceLines += [source, ...Object.values(files ?? {})].join("").split("\n").length - 1;
    if (faults.length === 0) continue;
    failed++;
    const kept = path.join(folder, `seed${from + done + index}`);
    writeFiles(kept, { ...files, "main.pas": source, "peer.pas": peerSource });
    console.log([kept, ...faults].join("\n  "));
  }
  if (process.stderr.isTTY) process.stderr.write(`${done + programs.length} of ${count}\r`);
}

console.log(
  `${count - failed} of ${count} programs agree (${sourceLines} lines of Pascal, ${outputLines} of output)`,
);
if (failed === 0) fs.rmSync(folder, { recursive: true });
else process.exitCode = 1;
