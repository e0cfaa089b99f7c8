import fc from "fast-check";
import { transform } from "sucrase";
import ts from "typescript";
import { expect, test } from "vitest";
import { emit } from "../../src/emit/index.js";
import { meant, read } from "./meaning.js";
import { expression, statements } from "./random-trees.js";

const runs = Number(process.env.EPC_PRINTER_RUNS ?? 1500);

function expectToReadBack(tree) {
  const { text } = emit({ header: [], imports: [], statements: tree, exports: [] }, false);
  const file = ts.createSourceFile("tree.ts", text, ts.ScriptTarget.Latest, true);
  expect(
    file.parseDiagnostics.map(({ messageText }) => messageText),
    text,
  ).toEqual([]);
  // The last statement is `export {}`.
  expect(JSON.stringify(read(file.statements.slice(0, -1))), text).toBe(
    JSON.stringify(meant(tree)),
  );
  expect([file.commentDirectives ?? [], [...file.pragmas]], text).toEqual([[], []]);
  return text;
}

test("TypeScript reads a printed expression as its tree, and so does the loader of `epc run`", () => {
  const check = (value) => {
    const tree = [{ kind: "do", value }];
    const { code } = transform(expectToReadBack(tree), {
      transforms: ["typescript"],
      disableESTransforms: true,
    });
    // Type arguments are dropped, so a misread comparison would take its operators with it.
    const comparisons = (text) =>
      JSON.stringify(
        read(ts.createSourceFile("tree.js", text, ts.ScriptTarget.Latest, true).statements),
      ).match(/\["[<>]+"/g);
    expect(comparisons(code), code).toEqual(JSON.stringify(meant(tree)).match(/\["[<>]+"/g));
  };
  fc.assert(fc.property(expression, check), { seed: 15, numRuns: runs });
});

test("TypeScript reads printed statements and declarations as their trees", () => {
  fc.assert(
    fc.property(statements, (tree) => void expectToReadBack(tree)),
    { seed: 15, numRuns: runs / 3 },
  );
});
