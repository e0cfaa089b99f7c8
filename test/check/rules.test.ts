import { describe, expect, test } from "vitest";
import { dialectErrors, errors, extendedOnly, tolerated, warnings } from "./faults.js";
import { check, faults, marked, program } from "./support.js";
import { valid } from "./valid.js";

const rows = (table) =>
  Object.entries(table).flatMap(([code, sketches]) => sketches.map((sketch) => [code, sketch]));

/** The one diagnostic must be at the marked place: any other would be a cascade. */
function expectOnly(code, sketch, std) {
  const { text, start, end } = marked(sketch);
  const { diagnostics } = check(text, { std });
  const found = diagnostics.map(({ code, span }) => ({ code, start: span.start, end: span.end }));
  expect(found, diagnostics.map(({ message }) => message).join("\n")).toEqual([
    { code, start, end },
  ]);
}

function errorsIn(sketch, std) {
  return faults(marked(sketch).text, { std }).filter((fault) => fault.startsWith("E"));
}

describe("refused in every dialect", () => {
  test.each(rows(errors))("%s: %s", (code, sketch) => {
    expectOnly(code, sketch, undefined);
    expect(errorsIn(sketch, "iso10206")).not.toEqual([]);
  });
  test.each(rows(dialectErrors))("%s: %s", (code, sketch) => expectOnly(code, sketch, undefined));
});

describe("warned of", () => {
  test.each(rows(warnings))("%s: %s", (code, sketch) => {
    expectOnly(code, sketch, undefined);
    expect(check(marked(sketch).text).isSound).toBe(true);
  });
});

describe("refused by ISO 10206 alone", () => {
  test.each(rows(tolerated))("%s: %s", (code, sketch) => {
    expectOnly(code, sketch, "iso10206");
    expect(errorsIn(sketch, undefined)).toEqual([]);
  });
});

describe("refused by ISO 7185 alone", () => {
  test.each(rows(extendedOnly))("%s: %s", (code, sketch) => {
    expectOnly(code, sketch, "iso7185");
    expect(errorsIn(sketch, "iso10206")).toEqual([]);
  });
});

describe("valid ISO 10206", () => {
  test.each(valid)("%s", (sketch) => {
    expect(faults(program(sketch), { std: "iso10206" })).toEqual([]);
    expect(faults(program(sketch))).toEqual([]);
  });
});

test("long sums and else-if chains need no deep stack", () => {
  const sum = Array(2000).fill("i").join(" + ");
  const chain = Array.from({ length: 500 }, (_, n) => `if i = ${n} then i := 0`).join(" else ");
  expect(faults(program(`var i: integer; | i := ${sum} + true; ${chain} else i := 0.5`))).toEqual([
    "E2203 +",
    "E2201 0.5",
  ]);
});
