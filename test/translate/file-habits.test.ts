/** Uses of files that old programs rely on, and the faults beside them. */
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { program, runPascal, testOutputs } from "../support/pascal.js";

const ledger = (routines, statements) => `
  type entry = record key: integer; parts: array [1..2] of integer end;
  var f: file [1..9] of entry; e: entry; i: integer;
  ${routines}
  begin
    rewrite(f, 'ledger');
    with f^ do for i := 1 to 3 do begin key := i; parts[1] := 0; parts[2] := 10 * i; put(f) end;
    reset(f); ${statements}; writeln
  end`;

describe("a buffer variable that is held follows its file", () => {
  testOutputs([
    [
      "in a with statement",
      ledger("", "with f^ do while not eof(f) do begin write(key:2); get(f) end"),
      " 1 2 3",
    ],
    [
      "through read, reset and seek",
      ledger(
        "",
        "with f^ do begin read(f, e); write(key:2); SeekRead(f, 3); write(key:2); reset(f); write(key:2) end",
      ),
      " 2 3 1",
    ],
    [
      "as a var argument, whole or in part",
      ledger(
        "procedure show(var e: entry; var n: integer); begin get(f); write(e.key:2, n:3) end;",
        "show(f^, f^.key); reset(f); e.key := 0; show(e, f^.parts[2])",
      ),
      " 2  2 0 20",
    ],
    [
      "while it is updated",
      ledger(
        "",
        "SeekUpdate(f, 1); with f^ do for i := 1 to 3 do begin key := -key; put(f) end; SeekRead(f, 2); write(f^.key:2, f^.parts[2]:3)",
      ),
      "-2 20",
    ],
    [
      "but a value argument does not",
      ledger("procedure show(e: entry); begin get(f); write(e.key:2) end;", "show(f^); show(f^)"),
      " 1 2",
    ],
  ]);
});

describe("a program parameter is bound", () => {
  const source = `program p(output, a, b); var a, b: bindable text;
    begin writeln(binding(a).bound, binding(b).bound); rewrite(b) end.`;
  testOutputs([
    ["if it has an argument", source, " TrueFalse", { args: ["new.txt"] }],
    ["or a file of its name", source, "False True", { data: { b: "" } }],
  ]);
});

test.each([
  ["var a, b: char; begin readstr('x', a, b) end", "read past the end of the string"],
  ["var a: char; begin readstr('', a) end", "read past the end of the string"],
  ["var i: integer; a: char; begin readstr('12', i, a) end", "read past the end of the string"],
  ["begin extend(input) end", "extend of standard input"],
  ["begin writeln(1.5:1:maxint) end", "fraction digits 2147483647 is too large"],
  ["begin writeln(1.5:maxint) end", "field width 2147483647 is too large"],
])("%s fails", async (text, message) => {
  const { stderr, exitCode } = await runPascal(program(text), { checked: true });
  expect([stderr, exitCode]).toEqual([expect.stringContaining(message), 3]);
});

testOutputs([
  [
    "readstr may take the last char",
    "var a, b: char; begin readstr('xy', a, b); writeln(b) end",
    "y",
  ],
  [
    "decimals beyond a real's own are zeros",
    "begin writeln(0.5:1:2000, 0.0:1:1100) end",
    `0.5${"0".repeat(1999)}0.${"0".repeat(1100)}`,
  ],
]);

test("a constant string that doubles without end is refused", async () => {
  const doublings = Array.from({ length: 40 }, (_, i) => `s${i + 1} = s${i} + s${i};`);
  const { diagnostics } = await check(
    program(`const s0 = 'ab'; ${doublings.join("\n")} begin end`),
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("longer than"),
  ]);
});
