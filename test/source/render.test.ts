import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { defineError } from "../../src/source/diagnostic.js";
import { diagnosticToJson, renderDiagnostic } from "../../src/source/render.js";
import { SourceFile } from "../../src/source/source-file.js";

const twice = defineError("E9999", "6.2.2", (first) => ({
  message: "'x' is defined twice",
  related: first && [{ span: first, label: "first here" }],
  hint: "Rename one.",
}));

function errorAt(text, word) {
  const start = text.indexOf(word);
  return twice({ file: new SourceFile("a.pas", text), start, end: start + word.length }, undefined);
}

const file = new SourceFile("a.pas", `var x: t;${"\r".repeat(9)}\tx: t;\r\n`);
const diagnostic = twice({ file, start: 19, end: 23 }, { file, start: 4, end: 5 });

test("the text shows each place under its source line", () => {
  expect(renderDiagnostic(diagnostic, { color: false }).split("\n")).toEqual([
    "a.pas:10:2: error[E9999]: 'x' is defined twice",
    " 10 |     x: t;",
    "    |     ^^^^",
    "a.pas:1:5: note: first here",
    "  1 | var x: t;",
    "    |     -",
    "    = hint: Rename one.",
    "    = see: ISO 10206, 6.2.2",
    "",
  ]);
});

test("colour adds nothing but colour", () => {
  const colored = renderDiagnostic(diagnostic, { color: true });
  expect(colored).toContain("\x1b[31m");
  expect(stripVTControlCharacters(colored)).toBe(renderDiagnostic(diagnostic, { color: false }));
});

test("a long line is cut around the place", () => {
  const text = `${"a".repeat(5000)} here ${"b".repeat(5000)}`;
  const [, line, marker] = renderDiagnostic(errorAt(text, "here"), { color: false }).split("\n");
  expect(line).toMatch(/^ 1 \| \.\.\.a{49} here b{65}\.\.\.$/);
  expect(marker.indexOf("^^^^")).toBe(line.indexOf("here"));
});

test("control characters are shown, and wide ones take two columns", () => {
  const [, line, marker] = renderDiagnostic(errorAt("\x1b[2J日本 x", "x"), { color: false }).split(
    "\n",
  );
  expect([line, marker]).toEqual([" 1 | ␛[2J日本 x", "   |          ^"]);
});

test("the JSON form has both ends of each place", () => {
  expect(diagnosticToJson(diagnostic)).toEqual({
    file: "a.pas",
    line: 10,
    column: 2,
    endLine: 10,
    endColumn: 6,
    severity: "error",
    code: "E9999",
    message: "'x' is defined twice",
    hint: "Rename one.",
    clause: "6.2.2",
    related: [{ file: "a.pas", line: 1, column: 5, endLine: 1, endColumn: 6, label: "first here" }],
  });
});
