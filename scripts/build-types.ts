/** Writes dist/types: the declarations of the package's entry points, and only what they refer to. */
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import manifest from "../package.json" with { type: "json" };

const tsc = "node_modules/typescript/bin/tsc";
execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { stdio: "inherit" });

/** In an export's path, `*` stands for any text, slashes too. */
function filesOf(pattern: string): string[] {
  const files = pattern.includes("*") ? globSync(pattern.replace("*", "**/*")) : [pattern];
  return files.map((file) => path.resolve(file));
}

const needed = new Set(
  Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === "string" ? [] : filesOf(entry.types),
  ),
);
for (const file of needed) {
  for (const [, stem] of readFileSync(file, "utf8").matchAll(
    /(?:from |import ?\(?)"(\.[^"]*)\.js"/g,
  )) {
    needed.add(path.resolve(path.dirname(file), `${stem}.d.ts`));
  }
}
for (const file of globSync("dist/types/**")) if (!needed.has(path.resolve(file))) rmSync(file);
