import fc from "fast-check";
import { expect, test } from "vitest";
import { inspectGrammar } from "../../src/peg/index.js";
import { load } from "./helpers.js";
import { actions, grammars, inputs, printRules } from "./random-grammars.js";
import { referenceParse, TooSlow } from "./reference.js";

/** Kept nodes are named by their text, which the reference does not know. */
const nameOf = (rule) => (/^(L|Twice|Grow|[A-D])$/.test(rule) ? rule : "^");

function plain({ rule, start, end, matches, children }) {
  return { rule: nameOf(rule), start, end, matches, children: children.map(plain) };
}

function spans(node) {
  return [node.rule, node.start, node.end, node.children.map(spans)];
}

function packedSpans(tree, node) {
  const children = [];
  for (let child = tree.firstChild(node); child; child = tree.nextSibling(child)) {
    children.push(packedSpans(tree, child));
  }
  return [tree.ruleName(node), tree.start(node), tree.end(node), children];
}

const joinedText = (parts) => parts.map(({ text }) => text).join("");

test("the compiler agrees with a plain interpreter on random grammars", () => {
  const seen = { accepted: 0, rejected: 0, leftRecursive: 0 };
  const property = fc.property(grammars, fc.array(inputs, { minLength: 12 }), (rules, texts) => {
    const text = printRules(rules);
    const memoised = load(text, { actions });
    const unmemoised = load(text, { actions, memoise: false });
    if (inspectGrammar(`G: ${text}`).cycles.length > 0) seen.leftRecursive++;
    for (const input of texts) {
      let expected;
      try {
        expected = referenceParse(rules, input);
      } catch (error) {
        if (error instanceof TooSlow) continue;
        throw error;
      }
      seen[expected ? "accepted" : "rejected"]++;
      const traced = memoised.parse(input, { trace: { log() {} } });
      for (const result of [memoised.parse(input), unmemoised.parse(input), traced]) {
        const { ok, root, tree, failure } = result;
        const context = `${text}\non ${JSON.stringify(input)}`;
        expect(ok ? plain(root.children[0]) : null, context).toEqual(expected);
        expect(joinedText(root.leaves()), context).toBe(input.slice(0, root.end));
        expect(packedSpans(tree, tree.top), context).toEqual(spans(root.children[0]));
        expect(failure?.offset, context).toBe(traced.failure?.offset);
      }
    }
  });
  // Set these for a longer search after changing the engine.
  const { PEG_SEED = 10206, PEG_RUNS = 250 } = process.env;
  fc.assert(property, { seed: Number(PEG_SEED), numRuns: Number(PEG_RUNS), endOnFailure: true });
  expect(seen.leftRecursive).toBeGreaterThan(100);
  expect(Math.min(seen.accepted, seen.rejected)).toBeGreaterThan(500);
}, 600_000);
