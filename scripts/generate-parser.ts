/** Compiles each grammar in grammar/dialects to a parser and a table of its rules. Run it with tsx. */
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { generateModule } from "../src/peg/index.js";

const inProject = (path: string): URL => new URL(`../${path}`, import.meta.url);
const read = (path: string): string => readFileSync(inProject(path), "utf8");

/** Renames it into place, so that a test run never reads half a file. */
function write(path: string, text: string): void {
  const temporary = inProject(`${path}.${process.pid}.tmp`);
  writeFileSync(temporary, text);
  renameSync(temporary, inProject(path));
}

const texts = new Map(
  readdirSync(inProject("grammar/dialects"))
    .filter((file) => file.endsWith(".peg"))
    .map((file) => [file.replace(/\.peg$/, ""), read(`grammar/dialects/${file}`)]),
);

for (const [name, text] of texts) {
  // The syntax layer's own builders are written against the common grammar.
  const isCommon = name === "common";
  const folder = isCommon ? "src/syntax/generated" : `src/dialects/${name}/generated`;
  const others = [...texts.values()].filter((other) => other !== text);
  const module = generateModule(text, {
    grammars: [read("grammar/extended-pascal.peg"), ...others],
    parsers: ["otherwiseIsReserved", "skippedText"],
    support: `${isCommon ? "../.." : "../../.."}/peg/support/index.js`,
  });
  // Builders import the rules apart from the parser, so that they do not load it.
  const [rules] = /^export const Rule = \{[^}]*\} as const;$/m.exec(module)!;
  mkdirSync(inProject(folder), { recursive: true });
  write(`${folder}/rules.ts`, `// Generated from grammar/dialects/${name}.peg.\n${rules}\n`);
  // Checking the types of each generated parser would only slow tsc.
  write(`${folder}/parser.ts`, isCommon ? module : `// @ts-nocheck\n${module}`);
}
