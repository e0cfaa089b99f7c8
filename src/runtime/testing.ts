/**
 * Loading a translated program for a test. This is public.
 *
 * A program's state lives in the variables of its modules, and JavaScript evaluates a module once
 * for each URL. So a hook in Node's loader gives the modules of each load URLs of their own.
 */
import type { Host } from "./io/host.js";
import { holdPrograms, setHost } from "./io/program.js";

/**
 * The hook runs on another thread, and is told what to do by imports of `epc:start/N` and
 * `epc:end/N`. Packages and the runtime are shared, except for the state of a dialect's routines.
 */
const hook = `
let runtime, copy;
export async function resolve(specifier, context, next) {
  const [, step, number] = /^epc:(start|end)\\/(\\d+)$/.exec(specifier) ?? [];
  if (step) {
    runtime = new URL(".", context.parentURL).href;
    copy = step === "start" && number;
    return { url: "data:text/javascript,", shortCircuit: true };
  }
  const found = await next(specifier, context);
  if (!copy || !found.url.startsWith("file:")) return found;
  const isShared = found.url.startsWith(runtime)
    ? !found.url.startsWith(runtime + "dialects/")
    : found.url.includes("/node_modules/");
  if (isShared) return found;
  const url = new URL(found.url);
  url.searchParams.set("epc-copy", copy);
  return { ...found, url: url.href };
}`;

interface Process {
  getBuiltinModule?(name: "node:module"): { register?(url: string): void };
}

let loads = 0;
let isLoading = false;

async function tellHook(step: "start" | "end"): Promise<void> {
  const message = `epc:${step}/${loads}`;
  // Another loader than Node's refuses this. Its user then has to clear its modules.
  await import(/* @vite-ignore */ message).catch(() => undefined);
}

/**
 * Loads a fresh copy of a program and of its modules, which start on `host`. The program itself does
 * not run until its `main` is given to `runProgram`.
 */
export async function loadProgram<Program>(
  load: () => Promise<Program>,
  host: Host,
): Promise<Program> {
  if (isLoading) throw new Error("loadProgram: programs share the runtime, so load one at a time");
  if (++loads === 1) {
    const { process } = globalThis as { process?: Process };
    const url = `data:text/javascript,${encodeURIComponent(hook)}`;
    process?.getBuiltinModule?.("node:module").register?.(url);
  }
  let isFresh = false;
  isLoading = true;
  try {
    await tellHook("start");
    setHost(host);
    holdPrograms(() => (isFresh = true));
    const program = await load();
    if (isFresh) return program;
    throw new Error(
      "loadProgram: no program started with this runtime. It may be a module, a bundle, or " +
        "cached by a loader other than Node's",
    );
  } finally {
    holdPrograms(undefined);
    await tellHook("end");
    isLoading = false;
  }
}
