import { describe, expect, test } from "vitest";
import { loadGrammar } from "../../src/peg/index.js";
import { load, outline, shape, top } from "./helpers.js";

const statements = load(`
  Block      <- _ Statement* eoi
  Statement  <- Keyword('let'i) Name '=' _ Expression ';' _
  Expression <- Expression '+' _ Atom / Atom
  Atom       <- Name / '(' _ Expression ')' _
  Name       <- ~[a-z]+ _
  Keyword(w) <; w ![a-z] _
  _          <: blank*`);
const report = { Name: "token", Keyword: "token", Expression: "name", _: "hidden" };

describe("failures", () => {
  test("give the furthest position and what was expected there", () => {
    expect(statements.parse("let a = b;\nlet c = (d + e;", { report }).failure).toMatchObject({
      kind: "syntax",
      offset: 25,
      line: 2,
      column: 15,
      lineText: "let c = (d + e;",
      message: 'expected "+" or ")", but found ";"',
    });
  });

  test("name rules as asked", () => {
    const expected = (input) => statements.parse(input, { report }).failure.expected;
    expect(expected("let a = ;")).toMatchObject([{ kind: "rule", text: "Expression" }]);
    expect(expected("leta")).toMatchObject([
      { kind: "rule", text: "Keyword", arguments: ["let"] },
      { kind: "end" },
    ]);
  });

  test("come with the open rules and the tree so far", () => {
    const { root, failure } = statements.parse("let a = b;let c = ?", { report });
    expect(failure.stack.map(({ rule }) => rule)).toEqual(["Block", "Statement"]);
    expect(root.children[0].children.map((node) => [node.ok, node.text])).toEqual([
      [true, "let a = b;"],
      [false, "let c = "],
    ]);
  });

  test("are the same far into a long input", () => {
    const { failure, root } = statements.parse(`${"let a = (b + c);\n".repeat(500)}let d e`);
    expect([failure.line, failure.column, root.children[0].children.length]).toEqual([501, 7, 501]);
  });

  test("are found even where a lookahead went much further", () => {
    const parser = load("S <- &P 'x'\nP <- '(' P ')' / '-'");
    expect(parser.parse(`${"(".repeat(400)}-${")".repeat(400)}`).failure.message).toBe(
      'expected "x", but found "("',
    );
  });

  test("include stopping early, on request", () => {
    const parser = load("S <- 'a'+");
    expect(parser.parse("aab")).toMatchObject({ ok: true, end: 2 });
    expect(parser.parse("aab", { complete: true }).failure.message).toBe(
      'expected "a" or the end of the input, but found "b"',
    );
  });

  test.each([
    ["S <- '(' S ')' / 'x'", "(".repeat(1e6)],
    ["S <- M('a')\nM(x) <- M(x 'a')", "a"],
  ])("stand in for a stack overflow: %j", (rules, input) => {
    expect(load(rules).parse(input).failure).toMatchObject({
      kind: "depth",
      message: expect.stringContaining("nested too deeply"),
    });
  });
});

describe("trees", () => {
  test("can start at any rule and offset", () => {
    const result = statements.parse("let a = b + c ;", { rule: "Expression", offset: 8 });
    expect(result.end).toBe(14);
    expect(outline(result.root.children[0])).toBe(
      "Expression[Expression[Atom[Name[b ]]]+ Atom[Name[c ]]]",
    );
    expect(() => statements.parse("", { rule: "Keyword" })).toThrow("needs arguments");
    expect(() => statements.parse("", { rule: "Nothing" })).toThrow("has no rule 'Nothing'");
    expect(() => statements.parse("", { offset: 1 })).toThrow("outside the input");
  });

  test("are lossless", () => {
    const leaves = statements.parse(" LET ab = c;").root.leaves();
    expect(leaves.map(({ kind, text }) => (kind === "trivia" ? `<${text}>` : text))).toEqual(
      "< >|LET|< >|ab|< >|=|< >|c|;".split("|"),
    );
  });

  test("packed, know their spans with and without trivia", () => {
    const { tree } = statements.parse("  let a =  b + c  ;  ");
    const statement = tree.firstChild(tree.top);
    const sum = tree.child(statement, statements.ruleId("Expression"));
    expect([tree.start(sum), tree.end(sum), tree.text(sum)]).toEqual([11, 18, "b + c"]);
    expect(tree.text(tree.top)).toBe("let a =  b + c  ;");
    expect([tree.nextSibling(sum), tree.child(sum, statements.ruleId("Block"))]).toEqual([0, 0]);
  });

  test("can be as deep as the input is long", () => {
    const { root, tree } = load("E <- E '+n' / 'n'").parse(`n${"+n".repeat(50_000)}`);
    let depth = 0;
    for (let node = tree.top; node !== 0; node = tree.firstChild(node)) depth++;
    expect([depth, root.matches.length, root.leaves().length]).toEqual([50_001, 50_001, 50_001]);
  });

  test("keep a long chain of only children", () => {
    const names = Array.from({ length: 40 }, (_, i) => `R${i}`);
    const rules = names.map((name, i) => `${name} <- ${names[i + 1] ?? "'x'"}`).join("\n");
    const { tree, root } = load(rules).parse("x");
    const found = [];
    for (let node = tree.top; node; node = tree.firstChild(node)) found.push(tree.ruleName(node));
    expect(found).toEqual(names);
    expect(outline(root.children[0])).toBe(`${names.join("[")}[x${"]".repeat(40)}`);
  });

  test("count lines by the newline rule, and columns in code points", () => {
    const rules = "S <- (W / .)*\nW <- 'w'\nBreak <- ';'";
    const places = (options) =>
      top(load(rules, options), "😀w\r\nw;w").children.map(({ line, column }) => [line, column]);
    expect(places({}).join(" ")).toBe("1,2 2,1 2,3");
    expect(places({ newline: "Break" }).join(" ")).toBe("1,2 1,5 2,1");
  });
});

test.each([
  ["S <- '(' S ')' 'a' / '(' S ')' 'b' / probe", (n) => `${"(".repeat(n)}x${")b".repeat(n)}`],
  [
    "S <- A '!' / A\nA <- B / probe\nB <- A '[' S ']' / A '[' S '..]' / A '.'",
    (n) => `${"x.[".repeat(n)}x${"..]".repeat(n)}`,
  ],
  ["L <- P '.' probe / probe\nP <- P '(' probe ')' / L", (n) => `x${"(x).x".repeat(n)}`],
])("work grows in step with the input: %j", (rules, inputOf) => {
  let calls = 0;
  const probe = (input, at) => (calls++, input[at] === "x" ? at + 1 : -1);
  expect(load(rules, { parsers: { probe } }).parse(inputOf(200), { complete: true }).ok).toBe(true);
  expect(calls).toBeLessThan(200 * 10);
});

describe("actions", () => {
  test("run left to right, on failures too, and can overrule either", () => {
    const log = [];
    const actions = {
      note: (node) => (log.push([node.name, node.ok, node.text]), node),
      flip: (node) => ({ ...node, ok: !node.ok }),
    };
    expect(load("S <- A{note, flip, note} 'b'\nA <- 'a'", { actions }).parse("b").end).toBe(1);
    expect(log).toEqual([
      ["G.A", false, ""],
      ["G.A", true, ""],
    ]);
  });

  test("give the tree what they return", () => {
    const actions = {
      double: (node) => ({ matches: [...node.matches, ...node.matches] }),
      "M.rename": () => ({ name: "New", children: [] }),
    };
    const parser = load("S <- A{double} B\nB <{M.rename} A\nA <- 'a'", { actions });
    expect(shape(top(parser, "aa"))).toBe("S(a,a,a){A(a,a) B(a){New(a)}}");
  });

  test("are not run again to explain a failure", () => {
    let calls = 0;
    const short = (node) => (calls++, { ok: node.ok && node.text.length < 3 });
    const { failure } = load("S <- '=' digits{short}", { actions: { short } }).parse("=123");
    expect([failure.kind, calls]).toEqual(["syntax", 1]);
    expect(failure.message).toBe('expected what short accepts, but found "123"');
  });
});

test("a user-defined parser is called like a rule", () => {
  const counted = (input, at) => {
    const length = Number(input[at]);
    return length >= 0 ? { end: at + 1 + length, value: length } : undefined;
  };
  const parser = load("S <- Field+\nField <- counted", { parsers: { counted } });
  expect(top(parser, "2ab1c").children.map(({ text, value }) => [text, value])).toEqual([
    ["2ab", 2],
    ["1c", 1],
  ]);
  expect(() => parser.parse("9a")).toThrow("returned the offset 10");
});

describe("composition", () => {
  const grammars = [
    "N: Pair <- D D\nD <- [0-9]",
    "L(sep, end = ';'): List <- alpha (sep alpha)* end",
  ];
  test.each([
    ["S <- N N.D", "123", "S(1,2,3)"],
    ["S <- ^N.Pair", "12", "S(1,2){Pair(1,2){D(1) D(2)}}"],
    ["S <- L(C).List L('-', '.')\nC <- ','", "a,b;c-d.", "S(a,,,b,;,c,-,d,.){C(,)}"],
  ])("%j", (rules, input, expected) => {
    expect(shape(top(load(rules, { grammars }), input))).toBe(expected);
  });

  const base = "Base: Sum <- Sum '+' Atom / Atom\nAtom <- 'n'@N";

  test("an extension overrides rules for the base too, and keeps its ids", () => {
    const wide = loadGrammar("Wide extends Base: Atom <- Neg / super\nNeg <- '-' Atom", {
      grammars: [base],
    });
    expect(outline(top(wide, "n+-n"))).toBe("Sum[Sum[Atom[N[n]]]+Atom[Neg[-Atom[N[n]]]]]");
    const ids = (parser) => ["Sum", "Atom", "N"].map((name) => parser.ruleId(name));
    expect(ids(wide)).toEqual(ids(loadGrammar(base)));
  });

  test("alternatives can be added at run time", () => {
    const plain = loadGrammar(base);
    const ends = [
      plain.withAlternative("Atom", "before", "'nn'"),
      plain.withAlternative("Atom", "after", "'nn'"),
      plain.withAlternative("Atom", "before", "'nn'").withAlternative("Sum", "before", "Sum '!'"),
      plain,
    ].map((parser) => parser.parse("nn!").end);
    expect(ends).toEqual([2, 1, 3, 1]);
  });
});
