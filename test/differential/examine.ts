/** Translates and runs generated programs under each setting, and says what is wrong. */
import vm from "node:vm";
import * as runtime from "../../src/runtime/index.js";
import { load, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";
import type { Generated } from "./generator/index.js";

/** No generated program overflows or breaks a rule, so none of these may change its output. */
const SETTINGS = {
  plain: {},
  checked: { checked: true, std: "iso7185" },
  wrap: { overflow: "wrap" },
};

type Setting = keyof typeof SETTINGS;

/** Only there to stop a loop that a mistranslation has made endless. */
const TIMEOUT_MS = 20_000;

function run(files: Readonly<Record<string, string>>): { output: string; errors: string } {
  const host = new runtime.MemoryHost({});
  runtime.setHost(host);
  vm.runInNewContext("start()", { start: () => load(files, "main.ts") }, { timeout: TIMEOUT_MS });
  return { output: host.output, errors: host.errors };
}

export function firstDifference(actual: string, expected: string): string | undefined {
  if (actual === expected) return undefined;
  const [ours, theirs] = [actual.split("\n"), expected.split("\n")];
  let line = 0;
  while (ours[line] === theirs[line]) line++;
  return `line ${line + 1} is ${JSON.stringify(ours[line])}, not ${JSON.stringify(theirs[line])}`;
}

interface Verdict {
  /** That of the first setting that ran. */
  output: string | undefined;
  readonly faults: string[];
}

/** Many programs at once, since starting the type checker costs more than checking one. */
export async function examine(
  programs: readonly Generated[],
  settings: readonly Setting[],
): Promise<Verdict[]> {
  const verdicts = programs.map((): Verdict => ({ output: undefined, faults: [] }));
  const modules: Record<string, string> = {};
  for (const [index, { source, remarks }] of programs.entries()) {
    const verdict = verdicts[index];
    for (const setting of settings) {
      try {
        const files = await translated(source, SETTINGS[setting]);
        const code = (modules[`${setting}-${index}.ts`] = files["main.ts"]);
        const lost = remarks.filter((remark) => !code.includes(remark));
        if (lost.length > 0) verdict.faults.push(`${setting}: comments lost: ${lost.join(", ")}`);
        const { output, errors } = run(files);
        const fault = errors || firstDifference(output, (verdict.output ??= output));
        if (fault) verdict.faults.push(`${setting}: ${fault}`);
      } catch (error) {
        verdict.faults.push(`${setting}: ${String(error)}`);
      }
    }
  }
  for (const error of typeErrors(modules))
    verdicts[Number(/-(\d+)\.ts/.exec(error)![1])].faults.push(error);
  return verdicts;
}
