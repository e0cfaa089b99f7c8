import fs from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import * as runtime from "../../src/runtime/index.js";
import { environment } from "../../src/runtime/io/environment.js";
import { load } from "../support/pascal.js";

export const frozen = (name) => path.join(import.meta.dirname, "frozen", name);
export const frozenText = (name) => fs.readFileSync(frozen(name), "utf8");

/** The texts of all files below a frozen folder, by path. */
export const frozenFiles = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(frozen(folder), { recursive: true })
      .filter((name) => fs.statSync(frozen(`${folder}/${name}`)).isFile())
      .map((name) => [name.replaceAll(path.sep, "/"), frozenText(`${folder}/${name}`)]),
  );

/** Loads a translation on today's runtime, and gives the host that it ran on. */
export function runTranslation(files, entry, hostOptions = {}) {
  onTestFinished(() => void Object.assign(environment, { checked: false, byteText: false }));
  const host = new runtime.MemoryHost(hostOptions);
  runtime.setHost(host);
  load(files, entry);
  return host;
}
