import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generateModule, loadGrammar } from "../../src/peg/index.js";
import { load, outline, shape, top } from "./helpers.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

describe("tree shaping", () => {
  const rest = "\nA <- 'a' B\nB <- 'b'";
  test.each([
    ["S <- A", "S(a,b){A(a,b){B(b)}}"],
    ["S <- :'a' B", "S(b){B(b)}"],
    ["S <- ;A", "S(a,b)"],
    ["S <- ~A", "S(ab){A(ab)}"],
    ["S <~ 'a' B", "S(ab)"],
    ["S <; A", "S(a,b)"],
    ["S <: A", "S()"],
    ["S <% A", "S(a,b){A(a,b){B(b)}}"],
    ["S <^ 'a' B", "S(a,b){'a' B(a,b){B(b)}}"],
    ["S <- ^'a' ^alpha", "S(a,b){'a'(a) alpha(b)}"],
    ["S <- ^A", "S(a,b){A(a,b){B(b)}}"],
    ["S <- %A", "S(a,b){B(b)}"],
    ["S <- %A*", "S(a,b){A(a,b){B(b)}}"],
    ["S <- (%A)*", "S(a,b){B(b)}"],
    ["S <- :~A", "S()"],
    ["S <- ^:A", "S()"],
    ["S <- :^A", "S(){:A()}"],
    ["S <- ('a' B)@K", "S(a,b){K(a,b){B(b)}}"],
    ["S <- &A 'A'i \"B\"i", "S(A,B)"],
    ["S <- E N A\nE <- ''\nN <- 'x'?", "S(,a,b){E() A(a,b){B(b)}}"],
    ["S <- @(B 'a')", "S(a,b){B(b)}"],
    ["S <- | 'a' | A | 'a' B", "S(a,b){A(a,b){B(b)}}"],
    ["S <- (''{,} 'x'*)* A", "S(a,b){A(a,b){B(b)}}"],
  ])("%j", (rule, expected) => {
    expect(shape(top(load(rule + rest), "ab", { complete: true }))).toBe(expected);
  });

  test("the root is named after the grammar, and nodes after both", () => {
    const { root } = load("S <- M('a')\nM(x) <- x").parse("a");
    const [start] = root.children;
    expect([root.name, start.name, start.children[0].name]).toEqual(["G", "G.S", "G.M"]);
  });
});

test.each([
  [String.raw`'\n\r\t\\\'\"\-\[\]'`, "\n\r\t\\'\"-[]"],
  [String.raw`"\0\101\277\x41\u00e9\U0001F600\a\b\f\v\?"`, "\0A¿Aé😀\x07\b\f\v?"],
  ["[-+]+ [^a]+ [a-]+", "+-^aa-"],
  ["[😀-😎] . .", "😁😀é"],
  ["'ÉCOLE'i", "écOle"],
  ["identifier space+ qualifiedIdentifier eol digits hexDigit", "_a1 \va.b\r\n12f"],
  ["wordBoundary alpha !wordBoundary Alpha wordBoundary tab", "aB\t"],
  ["slash backslash quote doublequote backquote (fail / eps) endOfInput", "/\\'\"`"],
  ["list(digit, ',') ';' list0(digit, ',')", " 1,2,,3 ; "],
  ["M M('b') M('b', 'c') M(., ., .)\nM(x = 'a', y = x) <- x y\nM(x, y, z) <- x y z", "aabbbc123"],
  ["digit G.digit\ndigit <- 'x'", "xx"],
])("%s matches all of %j", (body, input) => {
  expect(load(`S <- ${body}`).parse(input).end).toBe(input.length);
});

describe("the space arrow", () => {
  test("spaces every primary, but not inside called rules", () => {
    expect(top(load("N < ~([0-9]+)"), "1 2").matches).toEqual(["12"]);
    expect(load("S < W\nW <- 'a' 'b'").parse("a b").ok).toBe(false);
    expect(load("S < M('a' 'b')\nM(x) <- x").parse("a b").ok).toBe(true);
  });

  test("uses the grammar's Spacing, which spans include", () => {
    const parser = load("S < A A\nA <- 'a'\nSpacing <- '_'*");
    expect(outline(top(parser, "_a_a_"))).toBe("S[A[_a_]A[a_]]");
    expect(top(parser, "_a_a_").matches).toEqual(["a", "a"]);
  });
});

test.each([
  ["S <- 'a' / 'b' | 'c'", "2:16: error: '/' and '|' cannot be mixed"],
  ["S <- 'a' { (p) { return p; } }", "2:10: error: inline D code is not supported; name an action"],
  ["S <- 'a'{3,2}", "2:9: error: the least count, 3, is above the greatest, 2"],
  ["S <- 'a'{f}", "2:9: error: no action named 'f' was supplied"],
  ["S <- Numbr\nNumber <- 'a'", "the rule 'Numbr' is not defined; did you mean 'Number'?"],
  ["S <- 'a'\nS <- 'b'", "3:1: error: the rule 'S' is already defined, on line 2"],
  ["S <- M('a', 'b')\nM(x) <- x", "2:6: error: 'M' takes 1 argument, not 2"],
  ["S <- 'a'\nM(x) <- Missing", "3:9: error: the rule 'Missing' is not defined"],
  ["S <- M\nM(x = M) <- x", "the default of 'x' needs itself"],
  ["S <- Other.R", "no grammar named 'Other' was supplied"],
  ["S <- super", "'S' overrides no rule"],
  ["S <- 'a", "2:6: error: this literal is not closed"],
  ["S <- 'a' [b", "2:10: error: this character class is not closed"],
  ["S <- [z-a]", "2:7: error: the range z-a runs backwards"],
  [String.raw`S <- '\q'`, "2:7: error: \\q is not an escape"],
  ["S <- ('a'", "2:10: error: expected an expression or ')'"],
  ["S <-\nT <- 'a'", "3:1: error: expected an expression"],
  ["S = 'a'", "2:3: error: expected an arrow"],
  [`S <- ${"(".repeat(1e5)}`, "nested too deeply"],
])("load error %#", (rules, message) => {
  expect(() => load(rules)).toThrow(message);
});

test("a grammar needs a header", () => {
  expect(() => loadGrammar("S <- 'a'")).toThrow("starts with a header");
  expect(() => loadGrammar("")).toThrow("1:1: error: expected a header");
});

test("a rule's source and the comment above it are kept", () => {
  const { rules } = load("# loose\n\n# first\n#  second\nS <- T # trailing\nT <-\n  'a'\n");
  expect(rules.map(({ name, text, comment }) => [name, text, comment])).toEqual([
    ["S", "S <- T", "first\n second"],
    ["T", "T <-\n  'a'", ""],
  ]);
});

test("the reader regenerates itself byte for byte", () => {
  const module = generateModule(read("grammar/peg.peg"), { support: "../support/index.js" });
  expect(module === read("src/peg/notation/generated-reader.ts")).toBe(true);
});
