/** Every name and flag of the release must still be there. */
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import * as peg from "../../src/peg/index.js";
import * as support from "../../src/peg/support/index.js";
import * as runtime from "../../src/runtime/index.js";
import manifest from "../../package.json";
import { folderWith, printed } from "../cli/support.js";
import { frozenText } from "./support.js";

const released = JSON.parse(frozenText("interface.json"));
const entries = {
  epc: library,
  "epc/runtime": runtime,
  "epc/peg": peg,
  "epc/peg/support": support,
};
const missingFrom = (object, names) => names.split(" ").filter((name) => !(name in object));

test.each(Object.entries(released.exports))("%s keeps its exports", (entry, names) => {
  expect(Object.keys(manifest.exports)).toContain(entry.replace("epc", "."));
  expect(missingFrom(entries[entry], names)).toEqual([]);
});

test.each(Object.entries(released.members))("the class %s keeps its methods", (name, members) => {
  expect(missingFrom(runtime[name].prototype, members)).toEqual([]);
});

test.each(Object.entries(released.flags))("epc %s keeps its flags", (command, flags) => {
  const { stdout } = folderWith().epc([...command.split(" "), "--help"]);
  const listed = [...stdout.matchAll(/^ {2}((?:-\w, )?--[\w-]+(?: <)?)/gm)];
  expect(listed.map(([, flag]) => flag.replace(" <", " VALUE"))).toEqual(
    expect.arrayContaining(flags),
  );
});

test("the switches that the help does not list are kept", () => {
  const folder = folderWith({ "old/p.pas": "program p; begin end." });
  const switches = ["--no-checked", "--no-source-map", "--no-trees"];
  expect(folder.epc(["batch", "old", "-o", "new", ...switches]).status).toBe(0);
  expect(folder.epc(["check", "old/p.pas", "--format", "json"])).toEqual(printed("[]\n"));
});

test("the library's results keep their fields", async () => {
  const source = "program p; begin x := 1 end.";
  const place = { file: "p.pas", line: 1, column: 18, endLine: 1, endColumn: 19 };
  const diagnostic = { ...place, severity: "error", code: "E2001", clause: "6.2.2", related: [] };
  const failed = { ok: false, diagnostics: [{ ...diagnostic, message: expect.any(String) }] };
  const options = { fileName: "p.pas" };
  expect(await library.check(source, options)).toMatchObject(failed);
  expect(await library.translate(source, options)).toMatchObject({ ...failed, code: undefined });
  expect(library.parse(source, options)).toMatchObject({ ok: true, tree: { text: source } });
  const { code, files } = await library.translate("program p; begin end.", options);
  expect([files["p.ts"], "epc-runtime/index.ts" in files]).toEqual([code, true]);
});
