/** The runtime, as the TypeScript files that go beside a translation. */
import fs from "node:fs";
import path from "node:path";
import { installedFile } from "../host/installation.js";
import type { OutputOptions } from "../options/options.js";
import { portable } from "../host/paths.js";
import { runtimeFolder } from "./names.js";
import type { OutputFile } from "./stamp.js";

/** None if the runtime is imported from elsewhere. */
export function runtimeFiles(options: OutputOptions): OutputFile[] {
  if (options.runtime !== undefined) return [];
  const folder = installedFile("src/runtime");
  const ending = `$1.${options.importExtension ?? "js"}"`;
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map(portable)
    .sort()
    .map((name) => ({
      kind: "runtime",
      path: `${runtimeFolder}/${name}`,
      text: fs
        .readFileSync(path.join(folder, name), "utf8")
        .replace(/(\b(?:from|import) "\.[^"]*)\.js"/g, ending),
    }));
}
