import { describe, expect, test } from "vitest";
import { load, outline, top } from "./helpers.js";

const cases = [
  {
    name: "direct",
    rules: "E<-E '+n'/'n'",
    accepts: ["n+n+n"],
    tree: "E[E[E[n]+n]+n]",
    rejects: ["n+"],
  },
  {
    name: "hidden",
    rules: "E<-'s'? E '+n'/'n'",
    accepts: ["n+n"],
    tree: "E[E[n]+n]",
    rejects: ["sn+n"],
  },
  {
    name: "indirect",
    rules: "E<-F 'n'/'n'\nF<-E '+'",
    accepts: ["n+n"],
    tree: "E[F[E[n]+]n]",
    rejects: ["n+"],
  },
  {
    name: "hidden-indirect",
    rules: "E<-S F '+n'/'n'\nS<-'d'*\nF<-'k'/E 'l'",
    accepts: ["nl+nl+n", "dk+n"],
    rejects: ["nl"],
  },
  {
    name: "interlocking",
    rules: "E<-F 'n'/'n'\nF<-E '+' I*/G '-'\nG<-H 'm'/E\nH<-G 'l'\nI<-'(' A+ ')'\nA<-'a'",
    accepts: ["nlm-n+(aaa)n"],
    tree: "E[F[E[F[G[H[G[E[n]]l]m]-]n]+I[(A[a]A[a]A[a])]]n]",
    rejects: ["nl-n"],
  },
  {
    name: "mutual",
    rules: "L<-P '.x'/'x'\nP<-P '(n)'/L",
    accepts: ["x(n)(n).x(n).x"],
    tree: "L[P[P[L[P[P[P[L[x]](n)](n)].x]](n)].x]",
    rejects: ["x(n)"],
  },
  { name: "heads", rules: "A<-'b'? C\nC<-A 'a'/'c'", accepts: ["caa", "bbca"], rejects: ["bb"] },
  {
    name: "both sides",
    rules: "E<-E '+' E/'n'",
    accepts: ["n+n+n"],
    tree: "E[E[n]+E[E[n]+E[n]]]",
    rejects: ["n+"],
  },
  { name: "empty base", rules: "E<-E 'a'/eps", accepts: ["", "aa"], rejects: ["b"] },
  { name: "longest", rules: "S<-'a'|'ab'", accepts: ["ab"], rejects: ["b"] },
  {
    name: "token",
    rules: "S<-Token('a') Token('b')\nToken(t)<-t ' '*",
    accepts: ["ab", "a b"],
    rejects: ["ba"],
  },
  {
    name: "list",
    rules: "S<-repsep(',',[a-z])\nrepsep(s,e)<-e (s e)*",
    accepts: ["a,b,c"],
    rejects: ["a,", ""],
  },
  {
    name: "palindromes",
    rules: "S<-P('') !.\nP(r)<-'a' P('a' r)/'b' P('b' r)/r",
    accepts: ["", "abbaabba"],
    rejects: ["aba", "abab"],
  },
  {
    name: "permutations",
    rules: "S<-M(!'') !.\nM(A)<-!A ('a' M(A/'a')/'b' M(A/'b')/'c' M(A/'c')/'')",
    accepts: ["cab", "b", ""],
    rejects: ["aba"],
  },
  {
    name: "aⁿbⁿcⁿ",
    rules: "S<-X('','') !.\nX(b,c)<-'a' X('b' b,'c' c)/b c",
    accepts: ["", "aabbcc"],
    rejects: ["aabbc"],
  },
  {
    name: "same, no macro",
    rules: "S<-&(A !'b') 'a'+ B !.\nA<-'a' A? 'b'\nB<-'b' B? 'c'",
    accepts: ["aabbcc"],
    rejects: ["aabcc"],
  },
  {
    name: "flag argument",
    rules: "S<-C(!'')\nC(s)<-!s 'c' B(!'')/'s' B('')\nB(s)<-'{' C(s)* '}'",
    accepts: ["c{c{}s{s{}}}"],
    rejects: ["s{c{}}"],
  },
  {
    name: "bounds",
    rules: "S<-'a'{2} 'b'{1,2} 'c'{,1} 'd'{2,}",
    accepts: ["aabdd", "aabbcddd"],
    rejects: ["abdd", "aabbbdd", "aabd"],
  },
  {
    name: "unordered",
    rules: "S<-@('a' 'b' 'c'?)",
    accepts: ["ba", "cab", "bca"],
    rejects: ["ac", "aba"],
  },
  {
    name: "shaping",
    rules: "S<-A@K ;A %B\nA<-'a'\nB<-A A",
    accepts: ["aaaa"],
    tree: "S[K[a]aA[a]A[a]]",
    rejects: ["aaa"],
  },
  {
    name: "marks",
    rules: "@S<-W W\nW<-N ','\n@N<-[0-9]",
    accepts: ["1,2,"],
    tree: "S[N[1],N[2],]",
    rejects: ["1,2"],
  },
];

const interpreted = { trace: { log() {} } };

describe.each([
  ["memoised", true, {}],
  ["not memoised", false, {}],
  ["traced", true, interpreted],
])("%s", (_, memoise, options) => {
  test.each(cases)("$name", ({ rules, accepts, rejects, tree }) => {
    const parser = load(rules, { memoise });
    const isAccepted = (input) => parser.parse(input, { ...options, complete: true }).ok;
    expect(accepts.filter(isAccepted)).toEqual(accepts);
    expect(rejects.filter(isAccepted)).toEqual([]);
    if (tree) expect(outline(top(parser, accepts[0], options))).toBe(tree);
  });

  test("calculator", () => {
    const operator = (apply) => (node) =>
      node.ok ? { value: apply(...node.children.map((child) => child.value)) } : node;
    const actions = {
      add: operator((a, b) => a + b),
      sub: operator((a, b) => a - b),
      mul: operator((a, b) => a * b),
      num: (node) => ({ ...node, value: Number(node.matches[0]) }),
    };
    const parser = load(
      `E < (E '+' T){add} / (E '-' T){sub} / T
       T < (T '*' F){mul} / F
       F < '(' E ')' / digits{num}`,
      { actions, memoise },
    );
    expect(parser.parse("1 + 2 - (3 * 2 - 5) * 6", options).root.value).toBe(-3);
    expect(parser.parse("8 - 2 - 1", options).root.value).toBe(5);
  });
});

test("first-match choice stops where longest-match goes on", () => {
  expect(load("S <- 'a' / 'ab'").parse("ab").end).toBe(1);
});
