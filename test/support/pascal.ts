/** Translates, type-checks and runs Pascal in this process, on the in-memory host. */
import path from "node:path";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { translate } from "../../src/index.js";
import * as runtime from "../../src/runtime/index.js";
import { typeErrors } from "./type-check.js";

export const RUNTIME = "epc/runtime";

// Only Vitest has `import.meta.glob`, and the scripts that load this file never ask for a library.
const libraries = () => import.meta.glob("../../src/runtime/dialects/**/*.ts", { eager: true });
const libraryAt = (specifier) =>
  libraries()[`../../src/runtime${specifier.slice(RUNTIME.length).replace(/\.js$/, "")}.ts`];

/** The modules that a source becomes, by path. Fails the test if it has errors. */
export async function translated(source, options = {}) {
  const result = await translate(source, { ...options, runtime: RUNTIME });
  if (!result.ok) throw new Error(JSON.stringify(result.diagnostics, undefined, 2));
  return result.files;
}

/** Loads a translated module, and those that it imports. `loaded` may hold another runtime. */
export function load(files, entry, loaded = new Map()) {
  if (!loaded.has(entry)) {
    const exports = {};
    loaded.set(entry, exports);
    const { code } = transform(files[entry], {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    const require = (specifier) =>
      specifier === RUNTIME
        ? (loaded.get(RUNTIME) ?? runtime)
        : specifier.startsWith(RUNTIME)
          ? (loaded.get(specifier) ?? libraryAt(specifier))
          : load(
              files,
              path.posix.join(path.posix.dirname(entry), specifier.replace(/js$/, "ts")),
              loaded,
            );
    new Function("exports", "require", code)(exports, require);
  }
  return loaded.get(entry);
}

/** `input`, `args` and `data` (files by name) are the program's; the rest are options of `translate`. */
export async function runPascal(source, { input = "", args = [], data = {}, ...options } = {}) {
  const files = await translated(source, options);
  const errors = typeErrors(files);
  if (errors.length > 0)
    throw new Error(`${errors.join("\n")}\n\n${Object.values(files).join("\n")}`);
  const host = new runtime.MemoryHost({ input, args, files: data });
  runtime.setHost(host);
  load(files, "main.ts");
  return { stdout: host.output, stderr: host.errors, exitCode: host.exitCode, host };
}

/** A program around some declarations and statements. */
export const program = (text) => `program main(input, output);\n${text}.`;

/**
 * A test for each case: the program prints these lines, with and without run-time checks. A case
 * with the option `checked` runs only that way.
 */
export function testOutputs(cases) {
  test.each(cases.map(([name, ...rest]) => ({ name, rest })))("$name", async ({ rest }) => {
    const [text, lines, options = {}] = rest;
    const source = /^\s*(program|module)\b/.test(text) ? text : program(text);
    for (const checked of "checked" in options ? [options.checked] : [false, true]) {
      const { stdout, stderr, exitCode } = await runPascal(source, { ...options, checked });
      expect({ stdout, stderr, exitCode }).toEqual({
        stdout: `${lines}\n`,
        stderr: "",
        exitCode: 0,
      });
    }
  });
}
