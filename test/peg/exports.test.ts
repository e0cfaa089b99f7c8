import { expect, test } from "vitest";
import * as peg from "../../src/peg/index.js";
import * as support from "../../src/peg/support/index.js";

const documented = `
  loadGrammar generateModule GrammarError
  lit range oneOf any seq choice longest unordered opt star plus repeat and not
  discard drop fuse keep propagate named action map custom rule macro grammar
  GrammarTester inspectGrammar traceTo printTree treeToHtml collapseChains`;

test("epc/peg exports what its manual describes, and nothing else", () => {
  expect(Object.keys(peg).sort()).toEqual(documented.trim().split(/\s+/).sort());
});

test("epc/peg/support exports what generated modules import, and nothing else", () => {
  expect(Object.keys(support).sort()).toEqual(["defineParser", "noArguments", "table"]);
});

test("a module of a later format is refused", () => {
  expect(() => support.defineParser({ format: 3, name: "G" }, {})).toThrow("later version of epc");
});
