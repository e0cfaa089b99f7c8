/** The files that make the converted sources a project that builds and runs. */
import path from "node:path";
import { withoutExtension } from "../files.js";
import type { OutputFile } from "../output/stamp.js";
import { programStackMb } from "../run/stack-size.js";

const launcherName = "launch.mjs";

const launcher = `// Runs a built program: node ${launcherName} dist/PROGRAM.js [ARGUMENTS]
// Pascal programs recurse more deeply than Node's main thread allows, so it gets a thread of its own.
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";

const [program, ...argv] = process.argv.slice(2);

// npm moves into the project's folder, but data files are named from where the command was typed.
const { INIT_CWD, npm_package_json } = process.env;
if (INIT_CWD && npm_package_json === fileURLToPath(new URL("package.json", import.meta.url))) {
  process.chdir(INIT_CWD);
}

const resourceLimits = { stackSizeMb: ${programStackMb} };
const worker = new Worker(new URL(program, import.meta.url), { argv, resourceLimits });
worker.on("exit", (code) => (process.exitCode = code));
`;

const compilerOptions = {
  target: "es2022",
  module: "nodenext",
  strict: true,
  erasableSyntaxOnly: true,
  rewriteRelativeImportExtensions: true,
  skipLibCheck: true,
  sourceMap: true,
  rootDir: ".",
  outDir: "dist",
};

/** npm runs scripts of these names by itself. */
const lifecycleScript =
  /^(build|install|publish|version|dependencies|prepare|prepublishOnly|(pre|post)(build|install|prepare|pack|publish|version))$/;

/** Names a script after each program's file; after its path where two files have one name. */
export function scriptNames(programs: readonly string[]): Map<string, string> {
  const stems = programs.map(withoutExtension);
  const bases = stems.map((stem) => path.posix.basename(stem));
  const names = stems.map((stem, i) =>
    bases.indexOf(bases[i]) === bases.lastIndexOf(bases[i]) ? bases[i] : stem,
  );
  const isHook = (name: string): boolean =>
    /^(pre|post)/.test(name) && names.includes(name.replace(/^(pre|post)/, ""));
  const isSpecial = (name: string): boolean =>
    lifecycleScript.test(name) || isHook(name) || name.startsWith("-");
  return new Map(
    programs.map((program, i) => [program, isSpecial(names[i]) ? `run:${names[i]}` : names[i]]),
  );
}

/** The launcher takes a URL, so whatever a shell would act on can be written as an escape. */
function commandFor(program: string): string {
  const url = `dist/${withoutExtension(program)}.js`.replace(
    /[^\w./\u{80}-\u{10ffff}-]/gu,
    (char) => `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `node ${launcherName} ${/^[\w./-]+$/.test(url) ? url : `"${url}"`}`;
}

function packageName(root: string): string {
  const words = path
    .basename(path.resolve(root))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-") ?? "converted";
}

/** `scripts` is from `scriptNames`. */
export function scaffoldFiles(root: string, scripts: ReadonlyMap<string, string>): OutputFile[] {
  const commands = [...scripts].map(([program, name]) => [name, commandFor(program)]);
  const manifest = {
    name: packageName(root),
    private: true,
    type: "module",
    engines: { node: ">=20.19" },
    scripts: { build: "tsc", ...Object.fromEntries(commands) },
    devDependencies: { typescript: "~6.0" },
  };
  const json = (value: object): string => JSON.stringify(value, undefined, 2);
  return [
    { kind: "project", path: "package.json", text: json(manifest) },
    { kind: "project", path: "tsconfig.json", text: json({ compilerOptions }) },
    { kind: "project", path: launcherName, text: launcher },
  ];
}
