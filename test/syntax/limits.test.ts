import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";

/** Through the command line, which provides the larger stack. */
function check(statement) {
  const text = `program p; var x: integer; begin x := 0; ${statement} end.`;
  const { status, stderr } = folderWith({ "p.pas": text }).epc(["check", "p.pas"]);
  return { status, codes: stderr.match(/E\d{4}/g) ?? [] };
}

const parentheses = (count) => `x := ${"(".repeat(count)}1${")".repeat(count)}`;
const blocks = (count) => "if x = 0 then begin ".repeat(count) + "end ".repeat(count);
const sum = (count) => `x := x${" + x".repeat(count)}`;
const elseIfs = (count) => "if x = 1 then x := 2 else ".repeat(count);

test("1,000 levels and chains of 10,000 are accepted", () => {
  const statements = [parentheses(1000), blocks(1000), sum(10_000), elseIfs(10_000)];
  expect(check(statements.join(";\n"))).toEqual({ status: 0, codes: [] });
});

test("nesting past the limit is refused", () => {
  expect(check(parentheses(5001))).toEqual({ status: 1, codes: ["E1020"] });
});

test("a chain past the limit is refused", () => {
  expect(check(sum(25_001))).toEqual({ status: 1, codes: ["E1021"] });
});
