import { onTestFinished } from "vitest";
import { environment } from "../../src/runtime/io/environment.js";
import { MemoryHost, runProgram, setHost } from "../../src/runtime/io/index.js";

/** Runs `main` as a program on a fresh in-memory host, and gives that host. */
export function run(main, options = {}) {
  const host = options instanceof MemoryHost ? options : new MemoryHost(options);
  onTestFinished(() => void Object.assign(environment, { checked: false, byteText: false }));
  setHost(host);
  runProgram(main);
  return host;
}

/** The value of `main`, which must not fail. */
export function resultOf(main, options = {}) {
  let result;
  const { errors } = run(() => (result = main()), options);
  if (errors) throw new Error(errors);
  return result;
}

export const hex = (bytes) => Buffer.from(bytes).toString("hex");
export const bytes = (text) => Buffer.from(text, "hex");
