import fc from "fast-check";
import { expect, test } from "vitest";
import { program, runPascal, testOutputs } from "../support/pascal.js";

const unchecked = { checked: false };

testOutputs([
  [
    "unchecked operators and routines are exact up to 2^53",
    `var a, b, wide, m: integer; s: set of 0..9;
     begin a := 2000000; b := 3000000; wide := a * b; m := -1; s := [1];
       writeln(a * b div 7:1, ' ', -wide div 7:1, ' ', wide div (m * 7):1, ' ', wide div (wide - 1):1, ' ', 7 div wide:1);
       writeln(wide mod 999983:1, ' ', -wide rem 7:1, ' ', abs(-wide):1, ' ', succ(wide):1, ' ', odd(wide + 1));
       writeln((m - maxint) div m:1, ' ', sqr(b) div 2:1, ' ', b pow 2 div 3:1, ' ', trunc(wide / 7):1);
       a := 65536; writeln(a * a + 1 in s, ' ', m pow (a * a + 1):1, ' ', 0 pow (a * a):1) end`,
    [
      "857142857142 -857142857142 -857142857142 1 0",
      `${6000000000000n % 999983n} -6 6000000000000 6000000000001  True`,
      "2147483648 4500000000000 3000000000000 857142857142",
      "False -1 0",
    ].join("\n"),
    unchecked,
  ],
  [
    "every way into a sized integer wraps",
    `type pair = record n: longint end; row = array [1..1] of word;
     var a, wide: integer; l: longint; p: pair; r: row; c: cardinal;
     procedure show(n: longint); begin write(n:12) end;
     function next(n: longint): longint; begin next := n * 1103515245 + 12345 end;
     begin a := 2147483647; wide := 4 * a; l := wide; show(l); show(a * a); show(next(a)); show(trunc(a * 3.0));
       p := pair[n: sqr(a)]; r := row[1: a * a * a]; c := -(a * a); l := 5; inc(l, a * a);
       writeln(p.n:2, r[1]:6, c:11, l:2, (a * a)::byte:2, (a * a)::integer:2, (a * a) and 255:2) end`,
    "          -4           1  1043980748  2147483645 1 65535 4294967295 6 1 1 1",
    unchecked,
  ],
  [
    "a sum of products that are each below 2^53 wraps exactly",
    `var c, d, r: cardinal;
     begin c := 4294967295; d := 4294967293; r := c * 1664525 + d * 1664525 + 1; write(r:1, ' ');
       r := c * 2000001 - (-(d * 2000000)); write(r:1, ' ');
       r := c * 2000001 div 1 + abs(d * 2000000); writeln(r:1) end`,
    "4288309197 4286967295 4286967295",
    unchecked,
  ],
  [
    "a sum that has wrapped round is wrapped again by an unsigned variable",
    `var a: 0..maxint; c: cardinal; begin a := maxint; c := (a + a) div 2; writeln(c:1, (a + a) mod 7:2) end`,
    "4294967295 5",
    { overflow: "wrap" },
  ],
]);

const variables = { a: 2147483647n, b: -1103515245n, c: 4294967291n, d: 46341n, e: -7n };
const sizes = {
  longint: (n) => BigInt.asIntN(32, n),
  cardinal: (n) => BigInt.asUintN(32, n),
  smallint: (n) => BigInt.asIntN(16, n),
  byte: (n) => BigInt.asUintN(8, n),
};
const binary = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  div: (x, y) => x / y,
  rem: (x, y) => x % y,
  mod: (x, y) => ((x % y) + y) % y,
};
const unary = {
  "(-#)": (x) => -x,
  "abs(#)": (x) => (x < 0n ? -x : x),
  "sqr(#)": (x) => x * x,
  "succ(#)": (x) => x + 1n,
  "(# pow 3)": (x) => x ** 3n,
};

/** Pairs of Pascal text and its exact value. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...Object.entries(variables)),
    fc
      .tuple(fc.constantFrom(...Object.keys(unary)), tie("expression"))
      .map(([form, [text, value]]) => [form.replace("#", text), unary[form](value)]),
    {
      weight: 4,
      arbitrary: fc
        .tuple(tie("expression"), fc.constantFrom("*", ...Object.keys(binary)), tie("expression"))
        .filter(([, operator, [, y]]) => (operator === "mod" ? y > 0n : y !== 0n))
        .map(([[left, x], operator, [right, y]]) => [
          `(${left} ${operator} ${right})`,
          binary[operator](x, y),
        ]),
    },
  ),
}));

test("any expression assigned to a sized integer wraps exactly", async () => {
  const cases = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(sizes)), expression), {
    seed: 14,
    numRuns: 200,
  });
  const { stdout, stderr } = await runPascal(
    program(`var a, d: integer; b: longint; c: cardinal; e: shortint;
      ${Object.keys(sizes)
        .map((size) => `to${size}: ${size};`)
        .join(" ")}
      begin ${Object.entries(variables)
        .map(([name, value]) => `${name} := ${value};`)
        .join(" ")}
      ${cases.map(([size, [text]]) => `to${size} := ${text}; writeln(to${size}:1);`).join("\n")} end`),
  );
  expect(stderr).toBe("");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line, i) => `${cases[i][1][0]} = ${line}`),
  ).toEqual(cases.map(([size, [text, value]]) => `${text} = ${sizes[size](value)}`));
});

test.each([
  "writeln(card(digits[i]))",
  "writeln(3 in digits[1, i])",
  "s := s + digits[i]",
  "d := digits[8..i]",
])("--checked traps a set value outside its type: %s", async (statement) => {
  const source = (i) =>
    program(`type digits = set of 0..9; var i: integer; s: set of 0..99; d: digits;
        begin s := []; i := ${i}; ${statement} end`);
  const { stderr } = await runPascal(source(10), { checked: true });
  expect(stderr).toContain("the set member 10 is outside 0..9");
  expect((await runPascal(source(9), { checked: true })).stderr).toBe("");
});
