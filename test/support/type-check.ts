/** `tsc --strict --erasableSyntaxOnly` on translated modules, with the runtime parsed only once. */
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const root = path.resolve(import.meta.dirname, "../..");
const folder = path.join(root, "translated").replaceAll("\\", "/");

const options = {
  strict: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: [],
  paths: {
    "epc/runtime": [path.join(root, "src/runtime/index.ts")],
    "epc/runtime/dialects/*": [path.join(root, "src/runtime/dialects/*")],
  },
};

const parsed = new Map();

/** The errors in these modules, given by path. */
export function typeErrors(files) {
  const texts = new Map(
    Object.entries(files)
      .filter(([name]) => name.endsWith(".ts"))
      .map(([name, text]) => [`${folder}/${name}`, text]),
  );
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: undefined,
    fileExists: (name) => texts.has(name) || fs.existsSync(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version);
      if (!parsed.has(name))
        parsed.set(name, ts.createSourceFile(name, fs.readFileSync(name, "utf8"), version));
      return parsed.get(name);
    },
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()]
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}
