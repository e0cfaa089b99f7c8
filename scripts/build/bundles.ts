/** What goes into dist. Packages stay outside the bundles. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { globSync } from "tinyglobby";

const common: BuildOptions = {
  platform: "node",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
};

/** CommonJS, because only that can be loaded from V8's code cache. */
const commands: BuildOptions = {
  entryPoints: {
    cli: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
    "start-worker": "src/project/host/start-worker.ts",
    "code-cache": "src/project/host/code-cache.ts",
  },
  bundle: true,
  packages: "external",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMetaUrl", "import.meta.require": "require" },
  banner: {
    js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;',
  },
};

const library: BuildOptions = {
  entryPoints: ["src/index.ts", "src/peg/index.ts", "src/peg/support/index.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  splitting: true,
  outbase: "src",
  chunkNames: "chunks/[name]-[hash]",
};

/** Each is loaded only by a run in its dialect. The common grammar's is part of the bundles. */
const parsers = (): BuildOptions => ({
  entryPoints: globSync("src/dialects/*/generated/parser.ts").map((file) => ({
    in: file,
    out: `parsers/${file.split("/")[2]}`,
  })),
  bundle: true,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});

const programWorker: BuildOptions = {
  entryPoints: ["src/project/run/program-worker.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
};

/** File by file, so that `epc run` runs the very code that `epc translate` copies. */
const runtime: BuildOptions = {
  entryPoints: ["src/runtime/**/*.ts"],
  format: "esm",
  outbase: "src",
};

/** Leaves unchanged files alone, so that commands that are running, and their caches, are undisturbed. */
export async function bundleAll(): Promise<void> {
  const parts = [commands, library, parsers(), programWorker, runtime];
  const results = await Promise.all(
    parts.map((part) => build({ ...common, ...part, write: false })),
  );
  const obsolete = new Set(
    globSync("dist/**", { ignore: "dist/{types,playground}/**" }).map((file) => path.resolve(file)),
  );
  for (const { path: file, contents } of results.flatMap((result) => result.outputFiles)) {
    if (obsolete.delete(file) && readFileSync(file).equals(contents)) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
  for (const file of obsolete) rmSync(file);
}
