/** Whatever is done to a program's tokens, epc refuses it or gives TypeScript that type-checks. */
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { translate } from "../../src/index.js";
import { typeErrors } from "../support/type-check.js";
import { tolerated, warnings } from "./faults.js";
import { marked } from "./support.js";
import { valid } from "./valid.js";

const root = path.resolve(import.meta.dirname, "../..");
const samples = Object.fromEntries(
  // Of the barge, the module with the classes is enough: its program costs as much as all the rest.
  globSync("samples/**/*.pas", { cwd: root, ignore: "**/barge/{barge,hull,manifest}.pas" })
    .sort()
    .map((file) => [file, fs.readFileSync(path.join(root, file), "utf8")]),
);
const sketches = [valid, Object.values(tolerated), Object.values(warnings)]
  .flat(2)
  .map((sketch) => marked(sketch).text);

const token = /'[^'\n]*'|\d+(?:\.\d+)?|\w+|:=|<>|<=|>=|\.\.|\S/g;
const comment = /('[^'\n]*')|\{[^}]*\}|\(\*[^]*?\*\)/g;
const keyword =
  /^(begin|end|if|then|else|case|of|do|to|for|while|with|repeat|until|var|const|type|array|record|procedure|function|program|module)$/i;

/** A token put for one of its own class mostly parses, and so reaches the checker. */
function classOf(text) {
  if (keyword.test(text)) return "keyword";
  if (/^([-+*/<>=]+|div|mod|and|or|in)$/i.test(text)) return "operator";
  return /^['\w]/.test(text) ? "operand" : "punctuation";
}

function mutated(source, edit, place, otherPlace) {
  const tokens = source.replace(comment, "$1").match(token);
  const i = place % tokens.length;
  const j = otherPlace % tokens.length;
  if (edit === "delete") return tokens.toSpliced(i, 1).join(" ");
  if (edit === "swap") return tokens.with(i, tokens[j]).with(j, tokens[i]).join(" ");
  const alike = tokens.filter((other) => classOf(other) === classOf(tokens[i]));
  return tokens.with(i, edit === "replace" ? tokens[j] : alike[j % alike.length]).join(" ");
}

function mutants(sources, numRuns) {
  const place = fc.noBias(fc.nat());
  const edit = fc.constantFrom("delete", "swap", "replace", "alike", "alike", "alike");
  const mutant = fc.tuple(fc.constantFrom(...sources), edit, place, place);
  return fc.sample(mutant, { seed: 7185, numRuns }).map((choice) => mutated(...choice));
}

/** Translates each source, and gives how many were accepted. One run of tsc checks them all. */
async function expectSound(sources, options = {}) {
  const modules = {};
  let accepted = 0;
  for (const [i, source] of sources.entries()) {
    const result = await translate(source, { ...options, runtime: "epc/runtime" }).catch(
      (cause) => {
        throw new Error(`crashed on: ${source}`, { cause });
      },
    );
    if (!result.ok) {
      expect(result.diagnostics, source).toContainEqual(
        expect.objectContaining({ severity: "error" }),
      );
      continue;
    }
    accepted++;
    for (const [name, text] of Object.entries(result.files)) modules[`case${i}/${name}`] = text;
  }
  const errors = typeErrors(modules).map(
    (error) => `${error} <- ${sources[/case(\d+)/.exec(error)[1]]}`,
  );
  expect(errors).toEqual([]);
  return accepted;
}

test("what the checker tolerates can be translated", async () => {
  expect(await expectSound(sketches)).toBe(sketches.length);
});

test("mutants of small programs are refused or sound", async () => {
  expect(await expectSound(mutants(sketches, 400))).toBeGreaterThan(20);
});

test.each(Object.keys(samples))("mutants of %s are refused or sound", async (fileName) => {
  const sources = [samples[fileName], ...mutants([samples[fileName]], 30)];
  const dialect = fileName.includes("barge") ? "prospero" : "common";
  expect(await expectSound(sources, { fileName, files: samples, dialect })).toBeGreaterThan(0);
});
