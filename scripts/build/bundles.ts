/** What goes into dist. Packages stay outside the bundles. */
import { build, type BuildOptions } from "esbuild";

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
    "start-worker": "src/project/start-worker.ts",
    "code-cache": "src/project/code-cache.ts",
  },
  bundle: true,
  packages: "external",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMetaUrl" },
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

export async function bundleAll(): Promise<void> {
  await Promise.all(
    [commands, library, programWorker, runtime].map((part) => build({ ...common, ...part })),
  );
}
