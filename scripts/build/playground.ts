/** Bundles the playground's page and workers, for a browser, into dist/playground. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import iconv from "iconv-lite";
import { globSync } from "tinyglobby";

const folder = "dist/playground";
const read = (file: string): string => readFileSync(file, "utf8");

const samples = [
  ["Guess a number", "common", "src/playground/samples/guess.pas"],
  ["Calculator", "common", "samples/calculator.pas"],
  ["Maze", "common", "samples/maze.pas"],
  ["Mandelbrot set", "common", "samples/mandelbrot.pas"],
  [
    "Modules: a concordance",
    "common",
    ...["words", "wordindex", "concordance"].map((name) => `samples/concordance/${name}.pas`),
  ],
  ["Turbo Pascal: objects", "turbo", "src/playground/samples/shapes.pas"],
];

/** Those that a dialect may choose by default. iconv-lite itself needs Node. */
const codePages = ["cp437", "cp850", "cp1252", "windows-1252", "latin1", "iso-8859-1"];

/** An object literal with a function for each file, which loads it. */
function loaders(pattern: string, keyOf: (file: string) => string): string {
  const entries = globSync(pattern)
    .sort()
    .map((file) => `"${keyOf(file)}": () => require("./${file}")`);
  return `{ ${entries.join(", ")} }`;
}

/** The compiler reads its text from memory, so most of Node that it imports is never called. */
function nodeStandIns(): Plugin {
  const allBytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const tables = Object.fromEntries(codePages.map((name) => [name, iconv.decode(allBytes, name)]));
  const modules: Record<string, string> = {
    "ts-morph": "module.exports = tsMorph;",
    "node:path": 'module.exports = require("path-browserify");',
    "node:module": `
      const parsers = ${loaders("src/dialects/*/generated/parser.ts", (file) => `#parsers/${file.split("/")[2]}`)};
      const tables = ${JSON.stringify(tables)};
      const iconv = {
        encodingExists: (name) => name in tables,
        decode: (bytes, name) => Array.from(bytes, (byte) => tables[name][byte]).join(""),
      };
      exports.createRequire = () => (name) => (name === "iconv-lite" ? iconv : parsers[name]());`,
  };
  return {
    name: "node stand-ins",
    setup(bundler) {
      bundler.onResolve({ filter: /^(node:|ts-morph$)/ }, ({ path }) => ({
        path,
        namespace: "stand-in",
      }));
      bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
        contents: modules[path] ?? "module.exports = {};",
        resolveDir: ".",
      }));
    },
  };
}

async function bundle(
  name: string,
  contents: string,
  options: BuildOptions = {},
): Promise<Metafile> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: ".", loader: name.endsWith(".css") ? "css" : "js" },
    outfile: `${folder}/${name}`,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "error",
    legalComments: "none",
    ...options,
    metafile: true,
  });
  return metafile;
}

/** It holds all of TypeScript, so it is bundled again only for another version. */
async function bundleTsMorph(): Promise<void> {
  const { version } = JSON.parse(read("node_modules/ts-morph/package.json"));
  const banner = `/* ts-morph ${version} */`;
  const file = `${folder}/ts-morph.js`;
  if (existsSync(file) && read(file).startsWith(banner)) return;
  await bundle("ts-morph.js", 'self.tsMorph = require("ts-morph");', {
    banner: { js: banner },
    legalComments: "eof",
  });
}

/** The site gives copies of these packages to its visitors. */
function licences(bundles: readonly Metafile[]): string {
  const inputs = bundles.flatMap((metafile) => Object.keys(metafile.inputs));
  const found = inputs.flatMap(
    (file) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  );
  const inTsMorph = [
    "ts-morph",
    "@ts-morph/common",
    "code-block-writer",
    "minimatch",
    "typescript",
  ];
  return [...new Set([...found, ...inTsMorph])]
    .sort()
    .flatMap((name) => {
      const home = path.join("node_modules", name);
      const file = readdirSync(home).find((each) => /^licen[cs]e/i.test(each));
      return file ? `# ${name}\n\n${read(path.join(home, file)).trim()}\n` : [];
    })
    .join("\n");
}

export async function bundlePlayground(): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const libraries = loaders("src/runtime/dialects/**/*.ts", (file) =>
    file.slice("src/runtime/".length, -".ts".length),
  );
  const bundles = await Promise.all([
    bundle("page.js", 'import "./src/playground/client/main.ts";'),
    bundle("page.css", '@import "./src/playground/client/page.css";'),
    bundle("runner.js", `require("./src/playground/runner.ts").awaitProgram(${libraries});`),
    bundle("compiler.js", 'import "./src/playground/compiler.ts";', {
      plugins: [nodeStandIns()],
      banner: { js: 'importScripts("ts-morph.js"); var process = { cwd: () => "/", env: {} };' },
      define: { "import.meta": "{}" },
    }),
  ]);
  await bundleTsMorph();
  writeFileSync(`${folder}/licences.txt`, licences(bundles));
  const texts = samples.map(([title, dialect, ...files]) => ({
    title,
    dialect,
    source: files.map(read).join("\n"),
  }));
  writeFileSync(`${folder}/samples.json`, JSON.stringify(texts));
}
