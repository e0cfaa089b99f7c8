import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { hello, moduleOf, programOf, wrong } from "../cli/programs.js";

const { check, parse, translate } = library;

test("the public names are few and fixed", () => {
  expect(Object.keys(library).sort()).toEqual(["check", "parse", "translate"]);
});

test("translate gives the program, its modules and the runtime by path", async () => {
  const files = { "lib/first.pas": moduleOf("a", "41") };
  const result = await translate(programOf("aValue", "a"), { fileName: "app.pas", files });
  expect(result).toMatchObject({ ok: true, diagnostics: [] });
  expect(result.code).toContain('from "./first.js"');
  expect(result.files["app.ts"]).toBe(result.code);
  expect(Object.keys(result.files)).toEqual(
    expect.arrayContaining(["first.ts", "epc-runtime/index.ts"]),
  );
});

test("errors come back as plain data", async () => {
  const result = await translate(wrong);
  expect(result).toMatchObject({
    ok: false,
    code: undefined,
    diagnostics: [{ file: "main.pas", line: 3, column: 11 }],
  });
  expect(result.files).toEqual({});
  expect(await check(wrong)).toEqual({
    ok: false,
    diagnostics: structuredClone(result.diagnostics),
  });
});

test("parse reads the syntax alone and loses no text", () => {
  const { ok, tree } = parse(`{ note }\n${wrong}`);
  expect([
    ok,
    tree
      .leaves()
      .map((leaf) => leaf.text)
      .join(""),
  ]).toEqual([true, `{ note }\n${wrong}`]);
  expect(parse("program p; begin x := end.")).toMatchObject({
    ok: false,
    diagnostics: [{ line: 1 }],
  });
});

test("deep nesting does not depend on the caller's stack", async () => {
  expect(
    await check(programOf(`${"(".repeat(1000)}1${" + 1".repeat(20_000)}${")".repeat(1000)}`)),
  ).toEqual({ ok: true, diagnostics: [] });
});

test("a wrong option is refused", async () => {
  await expect(check(hello, { chekced: true })).rejects.toThrow("did you mean 'checked'?");
  await expect(check(hello, { importDirs: ["lib"] })).rejects.toThrow("for the command line alone");
});
