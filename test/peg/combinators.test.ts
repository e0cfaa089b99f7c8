import { expect, test } from "vitest";
import * as peg from "../../src/peg/index.js";
import { load } from "./helpers.js";

const { any, choice, grammar, lit, macro, map, not, plus, range, rule, seq } = peg;

test("combinators give the trees that grammar text does", () => {
  const text = load(`
    S <- &Word E :' '? ;Word ~Word %E ^'!' @('x' 'y'{1,2}) ('a' | 'ab')@L 'Z'i* !.
    E <- E [+-] Word / Word
    Word <- [a-c]+ ','`);
  const word = rule("Word", () => seq(plus(range("a", "c")), ","));
  const sum = rule("E", () => choice(seq(sum, peg.oneOf("+-"), word), word));
  const start = rule("S", () =>
    seq(
      peg.and(word),
      sum,
      peg.discard(peg.opt(" ")),
      peg.drop(word),
      peg.fuse(word),
      peg.propagate(sum),
      peg.keep("!"),
      peg.unordered("x", peg.repeat("y", 1, 2)),
      peg.named("L", peg.longest("a", "ab")),
      peg.star(lit("Z", { ignoreCase: true })),
      not(any()),
    ),
  );
  const input = "a,+b,-c, a,bc,a,+a,!yyxabz";
  const result = grammar("G", start).parse(input);
  expect(result.ok).toBe(true);
  expect(JSON.stringify(result.root)).toBe(JSON.stringify(text.parse(input).root));
});

test("map computes values", () => {
  const number = map(plus(range("0", "9")), (node) => Number(node.text));
  const difference = rule(() =>
    choice(
      map(seq(difference, "-", number), ({ values: [a, b] }) => a - b),
      number,
    ),
  );
  expect(difference.parse("10-2-1").root.value).toBe(7);
});

const byFunction = (r) =>
  rule("P", () => choice(seq("a", byFunction(seq("a", r))), seq("b", byFunction(seq("b", r))), r));
const byMacro = macro("P", (r) =>
  choice(seq("a", byMacro(seq("a", r))), seq("b", byMacro(seq("b", r))), r),
);

test.each([
  ["a function", byFunction],
  ["macro()", byMacro],
])("%s can recurse with growing arguments", (_, palindrome) => {
  const parser = grammar(
    "G",
    rule("S", () => seq(palindrome(""), not(any()))),
  );
  const text = load("S <- P('') !.\nP(r) <- 'a' P('a' r) / 'b' P('b' r) / r");
  for (const input of ["", "abbaabba", "aababbbbabaa"]) {
    expect(JSON.stringify(parser.parse(input).root)).toBe(JSON.stringify(text.parse(input).root));
  }
  expect(parser.parse("abab").ok).toBe(false);
});

test("a macro can be left-recursive, and a parser user-defined", () => {
  const list = macro("List", (item) => choice(seq(list(item), ",", item), item));
  const pair = peg.custom((input, at) => (at + 2 <= input.length ? at + 2 : -1));
  expect(list(pair).parse("ab,cd,e").root.matches).toEqual(["ab", ",", "cd"]);
});

test("bad arguments are refused", () => {
  expect(() => range("z", "a")).toThrow("from one character up to another");
  expect(() => peg.repeat("a", 2, 1)).toThrow("cannot repeat from 2 to 1");
  expect(() => seq("a", undefined).parse("a")).toThrow("must be a pattern or a string");
});
