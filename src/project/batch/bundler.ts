/** The script with which a converted project makes its built programs faster, after tsc has run. */
import { bundleMark, launcherName, runtimeHook } from "./launcher.js";
import { rewritesText } from "./bundler-rewrites.js";

export const bundlerName = "bundle.mjs";

/** `runtime` is the specifier of the runtime's source, from the top of the project. */
export function bundlerText(runtime: string): string {
  return String.raw`// Runs after tsc. Replaces each program in dist with one file that holds its modules and the
// runtime, with constants written out. That starts sooner and runs faster, and behaves the same.
import { readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const readJson = (name) => ts.readConfigFile(here(name), (file) => readFileSync(file, "utf8")).config;

const [{ default: ts }, esbuild] = await Promise.all([import("typescript"), import("esbuild")]).catch(
  (error) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    console.warn("The programs are built, but not bundled. To make them faster, run: npm install");
    process.exit(0);
  },
);

const { options, fileNames } = ts.parseJsonConfigFileContent(readJson("tsconfig.json"), ts.sys, here("."));
const project = ts.createProgram(fileNames, {
  ...options,
  noCheck: true,
  noEmitOnError: false,
  declaration: false,
  outDir: undefined,
  sourceMap: false,
  inlineSourceMap: true,
});
const checker = project.getTypeChecker();

${rewritesText}
const compiled = new Map();

function compile(file) {
  const source = project.getSourceFile(file);
  if (!source) return { errors: [{ text: file + " is not part of the project" }] };
  const helpers = [rankHelper];
  // They go after the code, so that its source map still holds.
  const withHelpers = (text) => {
    const end = text.lastIndexOf("\n//# ") + 1;
    return text.slice(0, end) + helpers.join("\n") + "\n" + text.slice(end);
  };
  const keep = (_, text) => compiled.set(file, { contents: withHelpers(text), loader: "js" });
  if (!compiled.has(file)) project.emit(source, keep, undefined, false, { before: [rewriting(helpers)] });
  return compiled.get(file);
}

/** ${launcherName} must reach the bundle's own runtime before the program starts. */
const greeting = [
  ${JSON.stringify(`import { initialize, setLocator, shareOutput } from ${JSON.stringify(runtime)};`)},
  ${JSON.stringify(`${runtimeHook}?.({ initialize, setLocator, shareOutput });`)},
].join("\n");

const plugin = {
  name: "project",
  setup(build) {
    build.onResolve({ filter: /^epc:greeting$/ }, () => ({ path: "greeting", namespace: "epc" }));
    build.onLoad({ filter: /./, namespace: "epc" }, () => ({ contents: greeting, resolveDir: here(".") }));
    build.onLoad({ filter: /\.[cm]?tsx?$/ }, ({ path: file }) => compile(file));
  },
};

/** Gives the reason, if the program might behave otherwise as a bundle. */
async function bundle(built) {
  const source = "./" + path.relative(here("dist"), built).replaceAll(path.sep, "/");
  const { outputFiles, metafile, errors, warnings } = await esbuild
    .build({
      stdin: { contents: 'import "epc:greeting"; import ' + JSON.stringify(source), resolveDir: here(".") },
      outfile: built,
      bundle: true,
      packages: "external",
      platform: "node",
      target: "node20",
      // V8 reaches the variables of a function faster than those of a module.
      format: "iife",
      banner: {
        js: ${JSON.stringify(`${bundleMark}\nconst require = process.getBuiltinModule;`)},
      },
      sourcemap: true,
      sourcesContent: false,
      metafile: true,
      write: false,
      logLevel: "silent",
      plugins: [plugin],
    })
    .catch((error) => (error.errors ? error : Promise.reject(error)));
  const fault = errors[0] ?? warnings.find(({ id }) => id === "empty-import-meta");
  if (fault) return fault.text;
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const outside = imports.find((each) => !isBuiltin(each.path));
  if (outside) return "it imports " + outside.path;
  for (const { path: file, contents } of outputFiles) writeFileSync(file, contents);
}

// The programs are those that the scripts of package.json launch.
const urls = Object.values(readJson("package.json").scripts).flatMap(
  (command) => /${launcherName.replace(".", "\\.")} "?(dist\/[^" ]+)/.exec(command)?.[1] ?? [],
);
for (const url of new Set(urls)) {
  const reason = await bundle(here(url));
  if (reason) console.warn(decodeURIComponent(url) + " is built, but not bundled: " + reason);
}
`;
}
