/** Translates and runs generated programs under each setting, and says what is wrong. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { globSync } from "tinyglobby";
import * as runtime from "../../src/runtime/index.js";
import { load, RUNTIME, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";
import type { Generated } from "./generator/index.js";

/** No generated program overflows or breaks a rule, so none of these may change its output. */
const SETTINGS = {
  plain: {},
  checked: { checked: true, std: "iso7185" },
  wrap: { overflow: "wrap" },
  turbo: { dialect: "turbo" },
};

type Setting = keyof typeof SETTINGS;

/** Only there to stop a loop that a mistranslation has made endless. */
const TIMEOUT_MS = 20_000;

/** The files of the runtime that Turbo Pascal uses, by specifier. */
const libraries = new Map<string, unknown>();
const folder = path.resolve(import.meta.dirname, "../../src/runtime");
for (const file of globSync("dialects/{borland,common,memory,shared,turbo}/*.ts", { cwd: folder }))
  libraries.set(
    `${RUNTIME}/${file.replace(/\.ts$/, "")}`,
    await import(pathToFileURL(path.join(folder, file)).href),
  );

function run(files: Readonly<Record<string, string>>): { output: string; errors: string } {
  const host = new runtime.MemoryHost({});
  runtime.setHost(host);
  vm.runInNewContext(
    "start()",
    { start: () => load(files, "main.ts", new Map(libraries)) },
    { timeout: TIMEOUT_MS },
  );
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
  checksTypes = true,
): Promise<Verdict[]> {
  const verdicts = programs.map((): Verdict => ({ output: undefined, faults: [] }));
  const modules: Record<string, string> = {};
  for (const [index, { source, remarks, files: units }] of programs.entries()) {
    const verdict = verdicts[index];
    for (const setting of settings) {
      try {
        const files = await translated(source, { ...SETTINGS[setting], files: units });
        for (const [name, text] of Object.entries(files))
          modules[`${setting}-${index}/${name}`] = text;
        const code = files["main.ts"];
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
  for (const error of checksTypes ? typeErrors(modules) : [])
    verdicts[Number(/-(\d+)\//.exec(error)![1])].faults.push(error);
  return verdicts;
}
