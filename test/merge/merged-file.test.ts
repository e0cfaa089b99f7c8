import { expect, test } from "vitest";
import { isUntouchedMerge, mergedFile } from "../../src/project/batch/merge/merged-file.js";
import { stamped, stampOf } from "../../src/project/output/stamp.js";

const output = (...lines) =>
  stamped({ kind: "module", path: "a.ts", text: `${lines.join("\n")}\n` }).text;

function merged(base, edit, theirs) {
  const bytes = [base, edit(base), theirs].map((text) => Buffer.from(text, "latin1"));
  const result = mergedFile(...bytes);
  return { ...result, text: result.bytes.toString("latin1") };
}

test("a clean merge keeps the user's bytes and line ends, and takes the new checksum", () => {
  const edit = (text) => text.replace("a\n", "caf\xe9\n").replaceAll("\n", "\r\n");
  const theirs = output("a", "b", "C");
  expect(merged(output("a", "b", "c"), edit, theirs)).toMatchObject({
    conflicts: 0,
    text: edit(theirs),
  });
});

test("a conflict shows all three versions, and tells when it was worked in", () => {
  const theirs = output("a", "theirs", "c");
  const { text, bytes } = merged(
    output("a", "b", "c"),
    (base) => base.replace("b", "yours"),
    theirs,
  );
  expect(text).toMatch(/^a\n<{7} .*\nyours\n\|{7} .*\nb\n={7}\ntheirs\n>{7} .*\nc\n/);
  expect(stampOf(text)).toBe(stampOf(theirs));
  expect([bytes, Buffer.from(`${text} `)].map(isUntouchedMerge)).toEqual([true, false]);
});

test("a filled-in stub survives when its Pascal only moves, but not when that changes", () => {
  const stubs = (line, pascal = "beep") =>
    output("f();", `// ${pascal}`, `stub("a.pas:${line}");`, `stub("a.pas:${line + 1}");`, "g();");
  const fill = (text) => text.replace(/\/\/ beep\n.*/, "beep();");
  expect(merged(stubs(7), fill, stubs(8))).toMatchObject({ conflicts: 0, text: fill(stubs(8)) });
  expect(merged(stubs(7), fill, stubs(8, "boop")).conflicts).toBe(1);
});

test("the line numbers of --checked follow the Pascal, and those of a routine called at conflict", () => {
  const edit = (text) => text.replace("f();", "mine();");
  const checked = (line) => output('const at = positionsIn("a.pas");', "", `at(${line});`, "f();");
  expect(merged(checked(3), edit, checked(4))).toMatchObject({
    conflicts: 0,
    text: edit(checked(4)),
  });
  expect(merged(output("at(3);", "f();"), edit, output("at(4);", "f();")).conflicts).toBe(1);
});

test("a large file merges, and like lines of different routines are not confused", () => {
  const routines = Array.from({ length: 20_000 }, (_, i) => `function f${i}() {\n  i++;\n}\n`);
  const edit = (text) => text.replace("f9() {\n  i++;", "f9() {\n  i--;");
  const theirs = output(...routines.filter((_, i) => i !== 7 && i !== 19_000));
  const { text, conflicts } = merged(output(...routines), edit, theirs);
  expect([conflicts, text === edit(theirs)]).toEqual([0, true]);
});
