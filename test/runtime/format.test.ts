import fc from "fast-check";
import { expect, test } from "vitest";
import * as io from "../../src/runtime/io/index.js";

test("integers grow past their field; strings, chars and Booleans are cut to it", () => {
  expect([io.formatInt(-42), io.formatInt(12345, 2), io.formatInt(-0, 0)]).toEqual([
    "        -42",
    "12345",
    "0",
  ]);
  expect(io.formatInt(1, 100)).toBe(" ".repeat(99) + "1");
  expect([io.formatString("abc", 5), io.formatString("abc", 2), io.formatChar("x", 0)]).toEqual([
    "  abc",
    "ab",
    "",
  ]);
  expect([io.formatBoolean(true), io.formatBoolean(false, 1)]).toEqual([" True", "F"]);
});

test.each([
  [1, undefined, " 1.000000000000000e+00"],
  [-0, 0, " 0.0e+00"],
  [-0.00944, 15, "-9.44000000e-03"],
  [9.96, 8, " 1.0e+01"],
  [0.125, 8, " 1.3e-01"],
  [1.005, 9, " 1.01e+00"],
  [1e23, 10, " 1.000e+23"],
  [1.5e-300, 12, " 1.5000e-300"],
  [9.99999999e99, 12, " 1.0000e+100"],
  [5e-324, 10, " 4.94e-324"],
  [Number.MAX_VALUE, 1, " 1.8e+308"],
  [0.5, 207, ` 5.${"0".repeat(200)}e-01`],
  [0, 40, ` 0.${"0".repeat(33)}e+00`],
])("write(%s:%s)", (value, width, text) => {
  expect(io.formatReal(value, width)).toBe(text);
});

test.each([
  [0.125, 0, 2, "0.13"],
  [-2.675, 7, 2, "  -2.68"],
  [9.995, 0, 2, "10.00"],
  [1.00499, 0, 2, "1.00"],
  [2.5, 3, 0, " 3."],
  [-0.001, 5, 2, " 0.00"],
  [2 ** 80, 0, 1, "1208925819614629174706176.0"],
  [0.1, 0, 25, "0.1000000000000000055511151"],
  [1e-120, 0, 121, `0.${"0".repeat(119)}10`],
  [0, 0, 400, `0.${"0".repeat(400)}`],
])("write(%s:%s:%s)", (value, width, digits, text) => {
  expect(io.formatFixed(value, width, digits)).toBe(text);
});

test("away from halves, the digits are the correctly rounded ones", () => {
  const values = fc
    .double({ min: 1e-30, max: 1e20, noNaN: true })
    .filter((x) => !/5(e.*)?$/.test(x.toExponential()));
  const agree = fc.property(values, fc.integer({ min: 1, max: 40 }), (x, digits) => {
    expect(io.formatFixed(x, 0, digits)).toBe(x.toFixed(digits));
    expect(io.formatReal(x, digits + 7)).toBe(
      " " + x.toExponential(digits).replace(/([-+])(\d)$/, "$10$2"),
    );
  });
  fc.assert(agree, { seed: 1, numRuns: 3000 });
});

test("negative widths and reals that are not finite are errors", () => {
  expect(() => io.formatInt(1, -1)).toThrow("field width -1 is negative");
  expect(() => io.formatString("a", -1)).toThrow("negative");
  expect(() => io.formatReal(1, -1)).toThrow("negative");
  expect(() => io.formatFixed(1, 1, -1)).toThrow("negative");
  expect(() => io.formatReal(Infinity)).toThrow("overflowed");
  expect(() => io.fieldWidth(0)).toThrow("less than 1");
});

test("dates and times are checked and padded", () => {
  const stamp = Object.assign(new io.TimeStamp(), { year: 2000, month: 2, day: 29, hour: 7 });
  expect([io.date(stamp), io.time(stamp)]).toEqual(["2000-02-29", "07:00:00"]);
  expect(() => io.date(Object.assign(stamp, { year: 1900 }))).toThrow("is not a date");
});
