import { expect, test } from "vitest";
import { runPascal } from "../support/pascal.js";
import { check, program } from "./support.js";

function valueOf(expression, declarations = "", options = {}) {
  const { checked, diagnostics } = check(
    program(`${declarations} const c = ${expression};`),
    options,
  );
  expect(diagnostics).toEqual([]);
  return checked.declarations.at(-1).symbol.value;
}

test.each([
  ["(-7) div 2", -3],
  ["(-1) div 2", 0],
  ["(-7) mod 3", 2],
  ["-7 mod 3", -1],
  ["(-7) rem 3", -1],
  ["(-6) rem 3", 0],
  ["-0", 0],
  ["1 shl 31", -2147483648],
  ["(-1) shr 28", 15],
  ["(12 and 10) + (12 xor 10) + not 0", 13],
  ["2 pow 10", 1024],
  ["2 pow (-1)", 0],
  ["(-1) pow (-3)", -1],
  ["2.0 pow (-1) + 4 ** 0.5", 2.5],
  ["round(-2.5)", -3],
  ["round(0.49999999999999994)", 0],
  ["trunc(-0.5)", 0],
  ["odd(-3)", 1],
  ["succ('a', 2)", 99],
  ["'ab' = 'ab  '", 1],
  ["eq('ab', 'ab  ')", 0],
  ["'a' + '' + 'bc'", "abc"],
  ["substr('abcd', 2) + trim(' x  ')", "bcd x"],
  ["index('abc', 'c') + index('abc', '') + length('a')", 5],
  ["card([1..5, 3..9] - [2, 4..5])", 6],
  ["([1..3] >< [3..4]) = [1, 2, 4]", 1],
  ["[1..9] * [0, 5..20] <= [5..9]", 1],
  ["im(cmplx(1, 2) * cmplx(3, 4))", 10],
  ["abs(cmplx(3, 4))", 5],
  ["sizeof(word) + sizeof(real)", 10],
  ["$ff + 2#101", 260],
])("%s is %s", (expression, value) => expect(valueOf(expression)).toBe(value));

test.each([
  ["maxint + 1", -2147483648],
  ["123456789 * 987654321", -67153019],
  ["3 pow 40", 689956897],
])("with wrapping, %s is %s", (expression, value) => {
  expect(valueOf(expression, "", { overflow: "wrap" })).toBe(value);
});

test("components of structured constants are constants (6.8.8)", () => {
  const declarations = `
    type name = packed array [1..3] of char;
         item = record n: name; x: complex end;
         table = array [1..9] of item;
    const t = table[7, 2..3: [n: 'a'; x: 1]; otherwise [n: [1: 'b'; otherwise '-']; x: 2]];`;
  expect(valueOf("t[3].n + t[4].n + t[7].n[1] + t[9].n[1..2]", declarations)).toBe("a  b--ab-");
  expect(valueOf("re(t[2].x)", declarations)).toBe(1);
});

test("a schema's bounds are folded for each set of discriminants (6.4.8)", () => {
  const declarations = "type s(n: integer) = array [1..sqr(n) + 1] of char; t = s(3);";
  expect(valueOf("sizeof(t)", declarations)).toBe(10);
});

test("folding agrees with the translated program", async () => {
  const operators = ["+", "-", "*", "div", "mod", "rem", "shl", "shr", "and", "or", "xor", "pow"];
  const pairs = [-2147483647, -7, -1, 1, 6, 2147483647].flatMap((a) =>
    [1, 3, 33].map((b) => [a, b]),
  );
  const cases = operators.flatMap((operator) => pairs.map(([a, b]) => ({ a, operator, b })));
  const options = { overflow: "wrap" };
  const statements = cases.map(
    ({ a, operator, b }) => `a := ${a}; b := ${b}; writeln(a ${operator} b:1)`,
  );
  const { stdout } = await runPascal(
    program(`var a, b: integer; | ${statements.join(";\n")}`),
    options,
  );
  const folded = cases.map(({ a, operator, b }) => valueOf(`(${a}) ${operator} ${b}`, "", options));
  expect(stdout.trim().split("\n").map(Number)).toEqual(folded);
});
