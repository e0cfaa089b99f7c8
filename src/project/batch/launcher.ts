/** The script through which a converted project runs its programs. */
import { runtimeFolder } from "../output/names.js";
import { programStackMb } from "../run/stack-size.js";

export const launcherName = "launch.mjs";

/** The first line of a program that has been bundled with a runtime of its own. */
export const bundleMark = "// A bundle of a program and its runtime.";
/** The function to which such a bundle hands its runtime, before the program starts. */
export const runtimeHook = 'globalThis[Symbol.for("epc.launch")]';

/** `runtime` is the specifier of the built runtime, from the top of the project. */
export function launcherText(runtime: string): string {
  return String.raw`// Runs a built program: node ${launcherName} dist/PROGRAM.js [ARGUMENTS]
import { existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

const runtimeFolders = [here("${runtimeFolder}/"), here("dist/${runtimeFolder}/")];
const maps = new Map();

function mapOf(file) {
  const read = () => new SourceMap(JSON.parse(readFileSync(file + ".map", "utf8")));
  if (!maps.has(file)) maps.set(file, existsSync(file + ".map") ? read() : undefined);
  return maps.get(file);
}

/** Follows source maps as far as they lead: to the TypeScript, and from there to the Pascal. */
function origin(file, line, column) {
  if (runtimeFolders.some((folder) => file.startsWith(folder))) return undefined;
  const entry = mapOf(file)?.findEntry(line - 1, column - 1);
  if (!entry?.originalSource) return { file: path.relative(".", file), line };
  const source = new URL(entry.originalSource, pathToFileURL(file));
  if (source.protocol !== "file:") return undefined;
  return origin(fileURLToPath(source), entry.originalLine + 1, entry.originalColumn + 1);
}

/** Places a run-time error at the innermost call outside the runtime. */
function locate(error) {
  for (const [, url, line, column] of error.stack.matchAll(/(file:.*):(\d+):(\d+)/g)) {
    const file = fileURLToPath(url);
    const place = file.startsWith(here("dist/")) && origin(file, Number(line), Number(column));
    if (place) return place;
  }
}

function stop(message, exitCode) {
  console.error(message);
  process.exit(exitCode);
}

if (isMainThread) {
  const [program, ...argv] = process.argv.slice(2);
  if (!program) stop("usage: node ${launcherName} dist/PROGRAM.js [ARGUMENTS]", 2);
  if (!existsSync(here(program))) stop(program + " is not built; run: npm run build", 2);

  // npm moves into this folder, but data files are named from where the command was typed.
  const { INIT_CWD, npm_package_json } = process.env;
  if (INIT_CWD && npm_package_json === here("package.json")) process.chdir(INIT_CWD);

  // Pascal programs recurse more deeply than the main thread allows.
  const resourceLimits = { stackSizeMb: ${programStackMb} };
  // The thread's files stay open after it, so that its output can be saved if memory runs out.
  const options = { workerData: program, argv, resourceLimits, trackUnmanagedFds: false };
  const worker = new Worker(new URL(import.meta.url), options);
  const buffers = [];
  worker.on("message", (memory) => buffers.push(memory));
  worker.on("exit", (code) => (process.exitCode = code));
  worker.on("error", async (error) => {
    if (error?.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    const { rescueOutput } = await import(${JSON.stringify(runtime)});
    stop(["run-time error: out of memory", ...rescueOutput(buffers)].join("\n"), 3);
  });
} else {
  Error.stackTraceLimit = 40;
  let runtime;
  const adopt = (own) => {
    runtime = own;
    runtime.setLocator(locate);
    runtime.shareOutput((memory) => parentPort.postMessage(memory));
  };
  const isBundle = readFileSync(here(workerData), "latin1").startsWith("${bundleMark}");
  if (isBundle) ${runtimeHook} = adopt;
  else adopt(await import(${JSON.stringify(runtime)}));
  // Global variables and constants are made before the runtime is in charge, and that can fail too.
  await import(new URL(workerData, import.meta.url)).catch((error) => {
    if (!runtime) throw error;
    runtime.initialize(() => {
      throw error;
    });
  });
}
`;
}
