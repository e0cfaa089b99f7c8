import { expect, test } from "vitest";
import { contentDifference } from "../../src/project/verify/compare.js";
import { wordsOf } from "../../src/project/verify/words.js";

const differ = (expected, actual, rules = {}) =>
  contentDifference(Buffer.from(expected), Buffer.from(actual), rules);

const close = { tolerance: 1e-6 };
const dated = { ignore: ["{date}", "{time}"] };

test.each([
  ["a\r\nb\r\n\x1a", "a\nb\n", {}],
  ["\ufeffé\n", "é\n", {}],
  [Buffer.from("\ufeffé\r\n", "utf16le"), "é\n", {}],
  ["x= 1.0000000E+002 m", "x= 1.00000001e+02 m", close],
  ["  0.00", " -0.00", close],
  ["1.0e-17", "-2.0e-17", { absoluteTolerance: 1e-12 }],
  ["on 24/12/1996 at 09:05:01.", "on  1/ 2/2027 at  9: 5:59.", dated],
  ["3-Mar-97, 1997-03-03, March 3, 1997", "14-DEC-2026, 2026-12-14, May 14, 2026", dated],
  ["café took 12 ms", "café took 7 ms", { ignore: ["é took \\d+"] }],
])("%j matches %j under %j", (expected, actual, rules) => {
  expect(differ(expected, actual, rules)).toBeUndefined();
});

test.each([
  ["a \n", "a\n", {}],
  ["a\n", "a", {}],
  ["a\r\n", "a\n", { exact: true }],
  ["1.0", "1.00", {}],
  ["1.0", "1.00001", close],
  ["1.0e-17", "2.0e-17", close],
  ["1.5", "-1.5", close],
  ["1.0e999", "1.0", close],
  ["100000000", "100000001", close],
  ["a 1.0", "b 1.0", close],
  ["v1.2.30000000", "v1.2.30000001", close],
  ["24/12/1996 total 5", "25/12/1996 total 6", dated],
  ["24/12/1996", "", dated],
  ["24/12/1996", "never", dated],
])("%j differs from %j under %j", (expected, actual, rules) => {
  expect(differ(expected, actual, rules)).toMatchObject({ kind: "line", line: 1 });
});

test("the first difference is a line of text, or an offset in anything else", () => {
  expect(differ("a\nb\nc\n", "a\nb\n")).toEqual({
    kind: "line",
    line: 3,
    expected: "c\n",
    actual: null,
  });
  expect(differ([0, 13, 10, 1], [0, 10, 1])).toEqual({
    kind: "byte",
    offset: 1,
    expected: "0d 0a 01",
    actual: "0a 01",
  });
  // The two lines would look alike.
  expect(differ(Buffer.from("aé", "latin1"), "aé", dated)).toMatchObject({
    kind: "byte",
    offset: 1,
  });
});

test("arguments are split as typed", () => {
  expect(wordsOf('C:\\in.dat  "two words"\r\n"" -x="a ""b"""', "it")).toEqual([
    "C:\\in.dat",
    "two words",
    "",
    '-x=a "b"',
  ]);
  expect(() => wordsOf('"open', "it")).toThrow("it has an unclosed quote");
});
