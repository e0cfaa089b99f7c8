import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadGrammar } from "../../src/peg/index.js";
import { problems, program } from "./support.js";

const isoGrammar = loadGrammar(
  readFileSync(new URL("../../grammar/extended-pascal.peg", import.meta.url), "utf8"),
);
const body = (statements) => program("", statements);

const extendedPascal = [
  ["modules", "module m; export i = (x); end; end."],
  ["imports", program("import i;")],
  ["a 'const' part after a 'var' part", program("var v: t; const c = 1;")],
  ["a 'var' part after a 'var' part", program("var v: t; var w: t;")],
  ["an expression as a constant", program("const c = 1 + 2;")],
  ["an expression as a constant", program("const c = (1);")],
  ["an expression as a constant", program("const c = nil;")],
  ["an expression as a bound", program("type t = 1..n - 1;")],
  ["initial states", program("var v: t value 1;")],
  ["schemata", program("type s(n: t) = t;")],
  ["types with discriminants", program("var s: string(8);")],
  ["direct-access files", program("var f: file [t] of t;")],
  ["result variables", program("function f = r: t; begin end;")],
  ["an underscore in a name", body("a_b := a_b")],
  ["an empty string", body("x := ''")],
  ["numbers with a base", body("x := 2#1")],
  ["the operators '**' and 'pow'", body("x := a pow 2")],
  ["the operator '><'", body("x := a >< b")],
  ["substrings", body("x := s[1..2]")],
  ["'^' after a function call", body("x := f(1)^")],
  ["'otherwise'", body("case x of 1: p otherwise q end")],
  ["a range of case constants", body("case x of 1..2: p end")],
  ["'for ... in'", body("for x in s do p")],
];

const extensions = [
  ["a program without a heading", "begin end."],
  ["text after the final 'end.'", "program p; begin end. more"],
  ["comments that begin with '//'", "program p; // note\nbegin end."],
  ["an underscore at either end", body("_x := 1")],
  ["a word directly after a number", body("x := 10div 2")],
  ["a name as a label", body("goto done")],
  ["character codes", body("x := #10")],
  ["numbers such as $ff", body("x := $ff")],
  ["the operator 'shl'", body("x := 1 shl 2")],
  ["a sign directly after an operator", body("x := 1 * -2")],
  ["type views", body("x := y::t")],
  ["an empty parameter list", body("p()")],
  ["'else' for the remaining cases", body("case x of 1: p else q end")],
  ["'=' to give a variable", program("var v: t = 1;")],
  ["'const' parameters", program("procedure q(const a: t); begin end;")],
  ["external routines", program("procedure q; external;")],
];

describe.each(extendedPascal)("%s", (feature, text) => {
  test("is ISO 10206 but not ISO 7185", () => {
    expect(isoGrammar.parse(text).ok).toBe(true);
    expect(problems(text, { std: "iso10206" })).toEqual([]);
    expect(problems(text, { std: "iso7185" })).toEqual([
      expect.stringContaining(`ISO 7185 does not allow ${feature}`),
    ]);
  });
});

describe.each(extensions)("%s", (feature, text) => {
  test("is in neither standard", () => {
    expect(isoGrammar.parse(text).ok).toBe(false);
    expect(problems(text).filter((problem) => / E\d/.test(problem))).toEqual([]);
    for (const std of ["iso7185", "iso10206"]) {
      expect(problems(text, { std })).toEqual([
        expect.stringContaining(`does not allow ${feature}`),
      ]);
    }
  });
});

test("the standard chooses the reserved words", () => {
  const text = program("var value: t;", "value := value");
  expect(problems(text, { std: "iso7185" })).toEqual([]);
  expect(problems(text, { std: "iso10206" })).toEqual([
    "1:16 E1012 'value' is a reserved word in ISO 10206, so it cannot be a name",
  ]);
});

test("signed numbers and names are constants in ISO 7185, and labels end at 9999", () => {
  expect(
    problems(program("label 09999; const a = -1; b = +a; c = 'x';"), { std: "iso7185" }),
  ).toEqual([]);
  expect(problems(program("label 10000;"), { std: "iso7185" })).toEqual([
    expect.stringContaining("above 9999"),
  ]);
});

test("selectors nest through the standard's left recursion", () => {
  const rules = [];
  for (
    let node = isoGrammar.parse("a[1].b", { rule: "VariableAccess" }).root.children[0];
    node;
    node = node.children[0]
  )
    rules.push(node.rule);
  expect(rules.join(" ")).toBe(
    "VariableAccess ComponentVariable FieldDesignator RecordVariable VariableAccess ComponentVariable " +
      "IndexedVariable ArrayVariable VariableAccess EntireVariable VariableIdentifier Identifier",
  );
});
