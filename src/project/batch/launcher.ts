/** The script through which a converted project runs its programs. */
import { runtimeFolder } from "../output/names.js";
import { programStackMb } from "../run/stack-size.js";

export const launcherName = "launch.mjs";

/** `runtime` is the specifier of the built runtime, from the top of the project. */
export function launcherText(runtime: string): string {
  return String.raw`// Runs a built program: node ${launcherName} dist/PROGRAM.js [ARGUMENTS]
import { existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Follows source maps as far as they lead: to the TypeScript, and from there to the Pascal. */
function origin(file, line, column) {
  const map = existsSync(file + ".map") && JSON.parse(readFileSync(file + ".map", "utf8"));
  const entry = map && new SourceMap(map).findEntry(line - 1, column - 1);
  if (!entry?.originalSource) return { file: path.relative(".", file), line };
  const source = fileURLToPath(new URL(entry.originalSource, pathToFileURL(file)));
  return origin(source, entry.originalLine + 1, entry.originalColumn + 1);
}

/** Places a run-time error at the innermost call outside the runtime. */
function locate(error) {
  for (const [, url, line, column] of error.stack.matchAll(/(file:.*):(\d+):(\d+)/g)) {
    const file = fileURLToPath(url);
    const isOurs = file.startsWith(here("dist/")) && !file.startsWith(here("dist/${runtimeFolder}/"));
    if (isOurs) return origin(file, Number(line), Number(column));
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
  const runtime = await import(${JSON.stringify(runtime)});
  runtime.setLocator(locate);
  runtime.shareOutput((memory) => parentPort.postMessage(memory));
  // Global variables and constants are made before the runtime is in charge, and that can fail too.
  await import(new URL(workerData, import.meta.url)).catch((error) =>
    runtime.initialize(() => {
      throw error;
    }),
  );
}
`;
}
