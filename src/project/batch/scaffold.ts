/** The files that make the converted sources a project that builds and runs. */
import path from "node:path";
import type { OutputOptions } from "../options/options.js";
import { runtimeSpecifier } from "../output/names.js";
import type { OutputFile } from "../output/stamp.js";
import { withoutExtension } from "../host/paths.js";
import { bundlerName, bundlerText } from "./bundler.js";
import { launcherName, launcherText } from "./launcher.js";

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
  /^((pre|post)?(build|install|prepare|publish|version|dependencies)|(pre|post)pack|prepublishOnly)$/;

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

function builtRuntime(options: OutputOptions): string {
  const specifier = runtimeSpecifier(launcherName, options);
  return specifier.startsWith(".")
    ? `./${path.posix.join("dist", specifier).replace(/\.ts$/, ".js")}`
    : specifier;
}

/** `scripts` is from `scriptNames`, and `libraries` are the files of dialects' runtimes that are used. */
export function scaffoldFiles(
  root: string,
  scripts: ReadonlyMap<string, string>,
  options: OutputOptions,
  libraries: readonly string[],
): OutputFile[] {
  const commands = [...scripts].map(([program, name]) => [name, commandFor(program)]);
  const manifest = {
    name: packageName(root),
    private: true,
    type: "module",
    engines: { node: ">=20.19" },
    scripts: { build: `tsc && node ${bundlerName}`, ...Object.fromEntries(commands) },
    dependencies: libraries.includes("native/library") ? { koffi: "^3.3.6" } : undefined,
    devDependencies: { esbuild: "~0.28", typescript: "~6.0" },
  };
  const json = (value: object): string => JSON.stringify(value, undefined, 2);
  return [
    { kind: "project", path: "package.json", text: json(manifest) },
    { kind: "project", path: "tsconfig.json", text: json({ compilerOptions }) },
    { kind: "project", path: launcherName, text: launcherText(builtRuntime(options)) },
    {
      kind: "project",
      path: bundlerName,
      text: bundlerText(runtimeSpecifier(bundlerName, options)),
    },
  ];
}
