/** Holds the translations of programs to what the interpreter says that they mean. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { firstDifference } from "../differential/examine.js";
import { load, RUNTIME } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";
import { interpret, type Meaning, type Outcome } from "./interpreter/index.js";

/** A translator, and the runtime that goes with it. */
export interface Build {
  readonly translate: typeof import("../../src/index.js").translate;
  readonly runtime: typeof import("../../src/runtime/index.js");
  /** The files of dialects' runtimes, by specifier. Under Vitest, those of the source serve. */
  readonly libraries?: ReadonlyMap<string, unknown>;
}

/** `root` is a copy of epc that has been built. */
export async function loadBuild(root: string): Promise<Build> {
  const part = (file: string) => import(pathToFileURL(path.resolve(root, "dist", file)).href);
  const libraries = new Map<string, unknown>();
  for (const file of globSync("dialects/**/*.js", { cwd: path.resolve(root, "dist/runtime") }))
    libraries.set(`${RUNTIME}/${file.replace(/\.js$/, "")}`, await part(`runtime/${file}`));
  return {
    translate: (await part("index.js")).translate,
    runtime: await part("runtime/index.js"),
    libraries,
  };
}

const SETTINGS = ["plain", "checked"] as const;

type Setting = (typeof SETTINGS)[number];

export interface Fault {
  readonly setting: Setting;
  /** Stays the same while the program is shrunk. */
  readonly kind: string;
  readonly detail: string;
  /** What the translation printed, if it ran. */
  readonly output?: string;
}

export interface Verdict {
  readonly outcome: Outcome;
  /** None unless the program is valid. */
  readonly faults: Fault[];
}

/** Only there to stop a loop that a mistranslation has made endless. */
const TIMEOUT_MS = 10_000;

const sandbox = vm.createContext({});

function withoutParticulars(message: string): string {
  return message
    .split("\n")[0]
    .replace(/^.*run-time error: /, "")
    .replace(/'[^']*'|"[^"]*"|-?\d+|^\S+(?= is )|(?<=: )\S+(?= is )/g, "…");
}

/** Sucrase, which `load` uses, takes a label for an import or export of the same name. */
function loadable(files: Record<string, string>): Record<string, string> {
  if (Object.keys(files).length === 1) return files;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      ts.transpileModule(text, { compilerOptions }).outputText,
    ]),
  );
}

function runFault(
  files: Record<string, string>,
  meaning: Meaning,
  setting: Setting,
  { runtime, libraries = new Map() }: Build,
): Fault | undefined {
  const host = new runtime.MemoryHost({});
  runtime.setHost(host);
  sandbox.start = () =>
    load(loadable(files), "main.ts", new Map([[RUNTIME, runtime], ...libraries]));
  vm.runInContext("start()", sandbox, { timeout: TIMEOUT_MS });
  const { output, errors } = host;
  const fault = (kind: string, detail: string): Fault => ({ setting, kind, detail, output });
  const mustStop = setting === "checked" && meaning.lapse !== undefined;
  if (errors && !mustStop) return fault(`stops: ${withoutParticulars(errors)}`, errors.trim());
  if (!errors && mustStop) return fault(`goes on when ${meaning.lapse}`, "no run-time error");
  const expected = mustStop ? meaning.output.slice(0, output.length) : meaning.output;
  const difference = firstDifference(output, expected);
  if (difference) return fault("wrong output", difference);
  const isRightCode = mustStop || host.exitCode === meaning.exitCode;
  return isRightCode ? undefined : fault("wrong exit code", String(host.exitCode));
}

export const TYPE_ERROR = "tsc refuses it";

/** Everything is done unless it is turned off. */
export interface Scope {
  readonly dialect?: SourceOptions["dialect"];
  readonly settings?: readonly Setting[];
  readonly runs?: boolean;
  readonly checksTypes?: boolean;
}

/**
 * Takes many programs at once, since starting the type checker costs more than checking one.
 */
export async function compare(
  sources: readonly string[],
  build: Build,
  { settings = SETTINGS, runs = true, checksTypes = true, dialect }: Scope = {},
): Promise<Verdict[]> {
  const verdicts = sources.map((source): Verdict => ({
    outcome: interpret(source, { dialect }),
    faults: [],
  }));
  const modules: Record<string, string> = {};
  for (const [index, { outcome, faults }] of verdicts.entries()) {
    if (outcome.kind !== "valid") continue;
    for (const setting of settings) {
      try {
        const options = { checked: setting === "checked", runtime: RUNTIME, dialect };
        const { ok, diagnostics, files } = await build.translate(sources[index], options);
        if (!ok) throw new Error(diagnostics.find(({ severity }) => severity === "error")!.message);
        for (const [name, text] of Object.entries(files))
          modules[`${index}/${setting}/${name}`] = text;
        const fault = runs && runFault(files, outcome, setting, build);
        if (fault) faults.push(fault);
      } catch (error) {
        const detail = String(error);
        faults.push({ setting, kind: `throws ${withoutParticulars(detail)}`, detail });
      }
    }
  }
  for (const detail of checksTypes ? typeErrors(modules) : []) {
    const [, index, setting, code] = /(\d+)\/(plain|checked)\/.*?error (TS\d+)/.exec(detail)!;
    verdicts[Number(index)].faults.push({
      setting: setting as Setting,
      kind: `${TYPE_ERROR}: ${code}`,
      detail,
    });
  }
  return verdicts;
}
