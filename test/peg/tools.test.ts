import { describe, expect, test } from "vitest";
import * as peg from "../../src/peg/index.js";
import { load } from "./helpers.js";

describe("introspection", () => {
  const inspect = (rules) => peg.inspectGrammar(`G:\n${rules}`);

  test.each([
    ["E <- E 'n' / 'n'", ["direct E"]],
    ["E <- 's'? E 'n' / 'n'", ["hidden E"]],
    ["E <- F 'n' / 'n'\nF <- E '+'", ["indirect E F"]],
    ["E <- M(!'x') F / 'n'\nF <- E '+'\nM(x) <- x", ["hidden-indirect E F"]],
    ["L <- P '.x' / 'x'\nP <- P '(n)' / L", ["indirect L P", "direct P"]],
    ["E <- 'n' E / 'n'", []],
  ])("cycles of %j", (rules, expected) => {
    const { cycles } = inspect(rules);
    expect(cycles.map(({ kind, rules }) => [kind, ...rules].join(" "))).toEqual(expected);
  });

  test("describes each rule", () => {
    expect(inspect("A <- B 'x' / C\nB <- A / 'y'\nC <- digit?*").rules).toMatchObject([
      { name: "A", calls: ["B", "C"], recursive: true, leftRecursion: "indirect", head: true },
      { name: "B", leftRecursion: "indirect", head: false, loopsOnEmpty: false },
      { name: "C", calls: ["digit"], recursive: false, canMatchEmpty: true, loopsOnEmpty: true },
    ]);
  });

  test.each([
    ["S <- 'a'\nT <- T2\nT2 <- 'b'", ["3:1 warning .*'T' is unused", "4:1 warning .*'T2'"]],
    ["S <- 'a' ('b'?)+", ["2:10 warning .*can match empty"]],
    ["S <- 'a' E\nE <- F 'x'\nF <- E 'y'", ["3:1 error the left recursion of 'E' cannot start"]],
    ["S <- 'a' S", ["2:1 error 'S' can never match"]],
    ["S <- X Y\nU <- 'a'", ["2:6 error .*'X'", "2:8 error .*'Y'", "3:1 warning .*unused"]],
    ["S < 'a'\nSpacing <- ' '*", []],
  ])("problems of %j", (rules, expected) => {
    const found = inspect(rules).problems.map(
      ({ line, column, severity, message }) => `${line}:${column} ${severity} ${message}`,
    );
    expect(found).toEqual(expected.map((each) => expect.stringMatching(each)));
  });
});

test("the tracer shows attempts, seeds, growth and memo hits, of the rules asked for", () => {
  const parser = load("S <- E '!' / E\nE <- E '+' N / N\nN <- 'n'");
  const lines = [];
  parser.parse("n+n", { trace: peg.traceTo((line) => lines.push(line.trim()), ["E"]) });
  expect(lines).toEqual([
    'try E 1:1 "n+n"',
    "seed E 1:1 fails",
    'grow E 1:1 "n"',
    'seed E 1:1 "n"',
    'grow E 1:1 "n+n"',
    'seed E 1:1 "n+n"',
    'match E 1:1 "n+n"',
    'memo E 1:1 "n+n"',
  ]);
});

const pairs = load("S <- A B :' '* C?\nA <- 'a'\nB <- D\nC <- '<c>'\nD <- 'd'");

describe("the tester", () => {
  test.each([
    ["S->{ ^A B->D }", true],
    ['G.S->{ A="a" B->{..} }', true],
    ["S~>{ B->^D A }", true],
    ["S->{ .. B->D }", true],
    ["S->{..}", true],
    ["S->{ B->D A }", false],
    ["S->{ A ^B }", false],
    ['S->{ A="b" .. }', false],
    ["S->A", false],
    ["S~>{ A A }", false],
  ])("%s", (pattern, like) => {
    const tester = new peg.GrammarTester(pairs, { collect: true });
    tester.assertLike("ad", pattern);
    expect(tester.failures).toHaveLength(like ? 0 : 1);
    tester.assertUnlike("ad", pattern);
    expect(tester.failures).toHaveLength(1);
  });

  test("shows a mismatch side by side", () => {
    expect(() => new peg.GrammarTester(pairs, { rule: "B" }).assertLike("d", "B->C")).toThrow(
      'pattern | tree\nB       | B\n  C     |   D="d"',
    );
  });
});

describe("printing", () => {
  const { root } = pairs.parse("ad <c>");

  test("as text, with chains collapsed or trivia shown", () => {
    const collapsed = peg.collapseChains(root);
    expect(peg.printTree(collapsed)).toBe(
      'G.S 1:1\n  G.A 1:1 "a"\n  G.D 1:2 "d"\n  G.C 1:4 "<c>"\n',
    );
    expect(peg.printTree(collapsed, { trivia: true })).toContain('    "d"\n  trivia " "\n');
  });

  test("as HTML, escaped, with chosen nodes open and failures marked", () => {
    const page = peg.treeToHtml(root, { open: ["C"], title: "</title>" });
    expect(page).not.toMatch(/<c>|<\/title><\/title>/);
    expect(page).toContain("&#60;c&#62;");
    const opened = [...page.matchAll(/<details open .*?<b>(.*?)</g)].map((match) => match[1]);
    expect(opened).toEqual(["G", "G.S"]);
    expect(peg.treeToHtml(pairs.parse("ax").root)).toMatch(/class="failed"><summary><b>G\.S/);
  });
});
