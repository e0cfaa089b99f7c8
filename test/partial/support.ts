import { translate } from "../../src/index.js";
import * as runtime from "../../src/runtime/index.js";
import { load, RUNTIME } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";

export const translatePartly = (source, options = {}) =>
  translate(source, { ...options, partial: true, runtime: RUNTIME });

export function run(files, input = "") {
  const host = new runtime.MemoryHost({ input });
  runtime.setHost(host);
  load(files, "main.ts");
  return { stdout: host.output, stderr: host.errors, exitCode: host.exitCode };
}

/** The output, and the place of the stub at which the program stopped. It must type-check. */
export async function runPartly(source, options = {}) {
  const { files, code, diagnostics } = await translatePartly(source, options);
  if (!code) throw new Error(JSON.stringify(diagnostics, undefined, 2));
  const errors = typeErrors(files);
  if (errors.length > 0) throw new Error(`${errors.join("\n")}\n\n${code}`);
  const { stdout, stderr } = run(files);
  return { stdout, stop: stubIn(stderr) ?? stderr, code };
}

export const stubIn = (stderr) => /^(.+:\d+): run-time error: reached a stub/.exec(stderr)?.[1];
