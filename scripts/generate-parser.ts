/** Compiles the Pascal grammars to src/syntax/generated/. Run it with tsx. */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { generateModule } from "../src/peg/index.js";

const inProject = (path: string): URL => new URL(`../${path}`, import.meta.url);
const grammar = (name: string): string => readFileSync(inProject(`grammar/${name}.peg`), "utf8");

const module = generateModule(grammar("dialect"), {
  grammars: [grammar("extended-pascal")],
  parsers: ["otherwiseIsReserved", "skippedText"],
  support: "../../peg/support/index.js",
});

// Renamed into place, so that a test run never reads half a parser.
const temporary = inProject(`src/syntax/generated/dialect.${process.pid}.tmp`);
mkdirSync(inProject("src/syntax/generated"), { recursive: true });
writeFileSync(temporary, module);
renameSync(temporary, inProject("src/syntax/generated/dialect.ts"));
