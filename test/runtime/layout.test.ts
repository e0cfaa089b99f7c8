import { expect, test } from "vitest";
import { createChecker } from "../../src/check/index.js";
import { layoutOf } from "../../src/check/layout.js";
import { settingsOf } from "../../src/project/options/options.js";
import { SourceFile } from "../../src/source/source-file.js";
import { parsePascal } from "../../src/syntax/parse.js";
import { runPascal } from "../support/pascal.js";
import { hex } from "./support.js";

function layOut(denoter, changes = {}) {
  const text = `program p;
    procedure q(n: integer);
    type e = (a, b, c); pair = record x: char; y: real end; tight = packed record n: 0..511 end;
      t = ${denoter};
    begin end;
    begin end.`;
  const parsed = parsePascal(new SourceFile("p.pas", text), settingsOf({}), () => {});
  const [{ checked }] = createChecker(settingsOf({}), {}).checkFile(parsed);
  const { type } = checked.declarations[0].declarations.at(-1).symbol.denoter;
  const layout = layoutOf(type, { ...settingsOf({}).layout, ...changes });
  const places = [...(layout?.fields ?? [])].map(([{ name }, { offset }]) => [name, offset]);
  return layout && { ...layout, offsets: Object.fromEntries(places) };
}

// Sizes and offsets as printed by Free Pascal 3.2.2 with -Miso on x86-64.
test.each([
  ["e", 4, {}],
  ["a..b", 4, {}],
  ["-1..128", 2, {}],
  ["0..255", 1, {}],
  ["0..65536", 4, {}],
  ["set of e", 4, {}],
  ["packed set of 0..32", 32, {}],
  ["array [1..3] of pair", 48, {}],
  ["packed array [1..10] of boolean", 2, {}],
  ["packed array [1..3] of 0..70000", 7, {}],
  ["record p: char; q: integer; r: char; s: ^pair end", 24, { p: 0, q: 4, r: 8, s: 16 }],
  [
    "record p: char; case q: boolean of true: (r: char); false: (s: real) end",
    16,
    { p: 0, q: 1, r: 8, s: 8 },
  ],
  ["record p: char; q: tight; r: packed array [1..3] of 0..7 end", 6, { p: 0, q: 2, r: 4 }],
  ["packed record p: boolean; q: 0..7; r: integer; s: real end", 13, { s: 5 }],
  ["packed record p: char; q: pair; r: char end", 18, { q: 1 }],
  ["packed record p: char; q: record x: char; y: real end; r: char end", 11, { q: 1 }],
  ["packed record p: boolean; case q: e of a: (r: real); b, c: (s: pair) end", 17, { r: 1, s: 1 }],
])("%s", (denoter, size, offsets) => {
  expect(layOut(denoter)).toMatchObject({ size, offsets });
});

test("ordinal fields of a packed record follow each other bit by bit", () => {
  const { fields } = layOut("packed record p: boolean; q: -4..3; r: integer end");
  expect([...fields.values()].map(({ offset, bits }) => [offset, bits.first, bits.width])).toEqual([
    [0, 0, 1],
    [0, 1, 3],
    [0, 4, 32],
  ]);
});

test("sizes and alignment follow the settings", () => {
  const changes = { integerSize: 2, realSize: 4, enumerationSize: 1, maxAlignment: 2 };
  expect(layOut("record p: e; q: integer; r: char; s: real end", changes)).toMatchObject({
    size: 10,
    offsets: { q: 2, r: 4, s: 6 },
  });
});

test.each(["array [1..n] of char", "string(n)", "record f: text end"])(
  "%s has no layout",
  (denoter) => {
    expect(layOut(denoter)).toBeUndefined();
  },
);

test("a translated program writes the bytes that Free Pascal does, and reads them back", async () => {
  const { stdout, host } = await runPascal(`program p(output, f);
    type cell = record
        name: packed array [1..3] of char;
        flags: packed record on: boolean; level: -4..3 end;
        case boolean of true: (whole: integer); false: (low, high: 0..65535)
      end;
    var f: file of cell; a, b: cell;
    begin
      a.name := 'abc'; a.flags.on := true; a.flags.level := -3; a.whole := 65538;
      rewrite(f); write(f, a);
      reset(f); read(f, b);
      writeln(b.name, b.flags.level:3, b.low:2, b.high:2)
    end.`);
  expect([stdout, hex(host.fileBytes("f"))]).toEqual(["abc -3 2 1\n", "6162630b02000100"]);
});
