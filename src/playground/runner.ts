/** The worker that runs a translation. It is sent the program, and then started as any other. */
import { runInWorker } from "../runtime/browser.js";
import * as runtime from "../runtime/index.js";
import type { Program } from "./messages.js";

declare function addEventListener(
  type: "message",
  listener: (event: { data: object }) => void,
): void;

type Load = (specifier: string) => unknown;

/** `libraries` has the files of the dialects' runtime, by their paths within it. */
export function awaitProgram(libraries: Readonly<Record<string, () => unknown>>): void {
  let program: Program;
  addEventListener("message", ({ data }) => {
    if ("modules" in data) program = data as Program;
  });
  runInWorker(() => {
    // An error may be raised well inside the runtime, and the Pascal frame must still be recorded.
    Error.stackTraceLimit = 40;
    runtime.setLocator((error) => locate(program, error));
    const loaded = new Map<string, object>();
    const load: Load = (specifier) => {
      const [, inRuntime] = /\/epc-runtime\/(.*)\.js$/.exec(specifier) ?? [];
      if (inRuntime) return inRuntime === "index" ? runtime : libraries[inRuntime]();
      const path = specifier.replace(/^\.\//, "").replace(/\.js$/, ".ts");
      if (!loaded.has(path)) {
        const index = program.modules.findIndex((module) => module.path === path);
        loaded.set(path, {});
        evaluate(program.modules[index].code, index)(loaded.get(path)!, load);
      }
      return loaded.get(path);
    };
    load(program.modules[0].path);
  });
}

/** Unlike `new Function`, this keeps the line numbers. */
function evaluate(code: string, index: number): (exports: object, require: Load) => void {
  return globalThis.eval(
    `(function (exports, require) {${code}\n})\n//# sourceURL=module-${index}.js`,
  );
}

function locate(program: Program, error: Error): { file: string; line: number } | undefined {
  for (const [, index, row] of (error.stack ?? "").matchAll(/module-(\d+)\.js:(\d+):\d+\)?$/gm)) {
    const line = program.modules[Number(index)]?.pascalLines[Number(row) - 1];
    if (line) return { file: program.fileName, line };
  }
  return undefined;
}
