/** What the release translated must compile and run with today's runtime. */
import { describe, expect, test } from "vitest";
import { typeErrors } from "../support/type-check.js";
import { frozenFiles, frozenText, runTranslation } from "./support.js";

const hostOptions = { input: "17 5 2.5\nskipped\nxehello\n", args: ["notes.txt"] };

describe.each(["plain", "checked"])("a released %s translation", (mode) => {
  const files = frozenFiles(`programs/${mode}`);

  test("type-checks", () => {
    expect(typeErrors(files)).toEqual([]);
  });

  test.each(["values", "structures", "files", "extensions"])("of %s.pas runs", (name) => {
    const host = runTranslation(files, `${name}.ts`, hostOptions);
    expect([host.output, host.errors, host.exitCode]).toEqual([
      frozenText(`programs/${name}.out`),
      name === "extensions" ? "aside\n" : "",
      0,
    ]);
  });
});

test("a released check still fails, at its Pascal line", () => {
  const host = runTranslation(frozenFiles("programs/checked"), "strict.ts");
  expect([host.output, host.exitCode]).toEqual([" 1 2 3", 3]);
  expect(host.errors).toMatch(/^strict\.pas:11: run-time error: .*buffer variable/);
});

test("a released translation keeps its code page and its exit code", () => {
  const host = runTranslation(frozenFiles("programs/plain"), "bytes.ts");
  expect([host.output, host.exitCode]).toEqual(["130\n", 4]);
});
