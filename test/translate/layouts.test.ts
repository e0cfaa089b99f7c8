/** A file's layout is declared once, in the program's own names, and the runtime finds the offsets. */
import { expect, test } from "vitest";
import { program, runPascal, translated } from "../support/pascal.js";

const source = program(`const room = 2;
  type inner = record c: char; n: 0..999 end;
    item = record
      mark: char; pair: array [1..room] of inner; name: string(room);
      case wide: Boolean of true: (i: integer); false: (k: char)
    end;
  var r: item; small: 1..room;
  procedure save; var f: file of item; begin rewrite(f, 'data'); write(f, r) end;
  procedure load; var f: file of item; begin reset(f, 'data'); read(f, r) end;
  begin r.mark := 'A'; r.pair[2].c := 'B'; r.pair[2].n := 258; r.name := 'C'; r.wide := true; r.i := 3;
    save; load; small := 1; writeln(small) end`);

test.each([
  [8, [65, 0, 0, 0, 0, 0, 66, 0, 2, 1, 1, 67, 0, 1, 0, 0, 3, 0, 0, 0]],
  [1, [65, 0, 0, 0, 66, 2, 1, 1, 67, 0, 1, 3, 0, 0, 0]],
])("fields are aligned to at most %i", async (maxAlignment, bytes) => {
  const { host } = await runPascal(source, { layout: { maxAlignment } });
  expect([...host.fileBytes("data")]).toEqual(bytes);
});

test("the layout has no offsets, and bounds keep their names", async () => {
  const text = (await translated(source))["main.ts"];
  expect(text.match(/structLayout\(\s*\(\) => new item/g)).toHaveLength(1);
  expect(text).not.toContain("recordLayout");
  expect(text).toContain("name: stringLayout(room)");
  expect(text).toContain("// array [1..room] of inner");
  expect(text).toContain("// string(room)");
  expect(text).toContain("// 1..room");
});
