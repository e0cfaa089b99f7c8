/** The runtime, as the TypeScript files that go beside a translation. */
import fs from "node:fs";
import path from "node:path";
import { installedFile } from "../host/installation.js";
import type { OutputOptions } from "../options/options.js";
import { portable } from "../host/paths.js";
import { runtimeFolder } from "./names.js";
import type { OutputFile } from "./stamp.js";

const relativeImport = /(\b(?:from|import) "(\.[^"]*))\.js"/g;

/**
 * None if the runtime is imported from elsewhere. Of the dialects' files, there are only the
 * `libraries` that the translation imports, and what those import.
 */
export function runtimeFiles(options: OutputOptions, libraries: Iterable<string>): OutputFile[] {
  if (options.runtime !== undefined) return [];
  const folder = installedFile("src/runtime");
  const ending = `$1.${options.importExtension ?? "js"}"`;
  const shared = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map(portable)
    .filter((name) => name.endsWith(".ts") && !name.startsWith("dialects/"));
  const names = new Set([...shared, ...[...libraries].map((library) => `dialects/${library}.ts`)]);
  const files: OutputFile[] = [];
  for (const name of names) {
    const text = fs.readFileSync(path.join(folder, name), "utf8");
    for (const [, , imported] of text.matchAll(relativeImport))
      names.add(path.posix.join(name, "..", `${imported}.ts`));
    files.push({
      kind: "runtime",
      path: `${runtimeFolder}/${name}`,
      text: text.replace(relativeImport, ending),
    });
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
