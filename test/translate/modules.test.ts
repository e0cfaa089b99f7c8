import { expect, test } from "vitest";
import { load, testOutputs, translated } from "../support/pascal.js";

const counter = `module counter;
  export counting = (bump, protected count, step => stride, limits); colours = (colour, red..blue);
  type colour = (red, green, blue); pair = record low, high: integer end;
  const limits = pair[low: 1; high: 9];
  var count: integer value 0; step: integer value 1;
  procedure bump;
  end;
  procedure add(var n: integer); begin n := n + step end;
  procedure bump; begin add(count) end;
  end.`;
const files = { "anything.pas": counter };

testOutputs([
  [
    "several interfaces, ranges, renaming and protected variables (6.11.2)",
    `import counting; colours;
     procedure twice(var n: integer); begin n := 2 * n end;
     procedure watch(protected var n: integer); begin bump; write(n:2) end;
     var mine: type of count;
     begin bump; twice(stride); watch(count); mine := count; writeln(mine:2, ord(green):2, limits.high:2) end`,
    " 3 3 1 9",
    { files },
  ],
  [
    "only, qualified and renaming, in any block (6.11.3)",
    `import counting qualified; var count: char;
     procedure inner; import counting only (bump => tick); colours (red => first); begin tick; write(ord(first):2) end;
     begin count := 'c'; inner; counting.bump; writeln(counting.count:2, count) end`,
    " 0 2c",
    { files },
  ],
  [
    "modules start in the order in which they supply each other, and end in reverse (6.2.3.6)",
    `module a(output); export a = (t); type t = integer; end; to begin do write('a'); to end do writeln('A'); end.
     module b; export b = (u); import a; StandardOutput; type u = t; end; to begin do write('b'); to end do write('B'); end.
     program main(output); import b; var x: u; begin write('main') end.`,
    "abmainBA",
  ],
  [
    "a heading and a block in separate files",
    `import shapes; var s: square; begin s.side := 3; writeln(area(s):1) end`,
    "9",
    {
      files: {
        "one.pas": `module shapes interface; export shapes = (square, area); type square = record side: integer end; function area(s: square): integer; end.`,
        "two.pas": `module shapes implementation; function area; begin area := sqr(s.side) end; end.`,
      },
    },
  ],
  [
    "blocks may import each other",
    `import evens; odds; begin writeln(isEven(10), isOdd(10), seen:3) end`,
    " TrueFalse 11",
    {
      files: {
        "evens.pas": `module evens; export evens = (isEven); function isEven(n: integer): Boolean; end;
        import odds; function isEven; begin seen := seen + 1; if n = 0 then isEven := true else isEven := isOdd(n - 1) end; end.`,
        "odds.pas": `module odds; export odds = (isOdd, seen); var seen: integer value 0; function isOdd(n: integer): Boolean; end;
        import evens; function isOdd; begin if n = 0 then isOdd := false else isOdd := isEven(n - 1) end; end.`,
      },
    },
  ],
  [
    "what a module passes on, and types that it does not export by name",
    `import outer; var copy: type of table; begin copy := table; copy[2].n := 1; writeln(table[2].n:2, copy[3].n:2) end`,
    " 5 5",
    {
      files: {
        "inner.pas": `module inner; export inner = (table); const first = 2; var table: array [first..3] of record n: integer value 5 end; end; end.`,
        "outer.pas": `module outer; export outer = (table); import inner; end; end.`,
      },
    },
  ],
  [
    "StandardInput, and a module parameter bound to the file of its name",
    `module log(notes); export log = (echo); import StandardInput; StandardOutput; var notes: text; procedure echo; end;
     procedure echo; var s: string(9); begin reset(notes); read(notes, s); write(s); read(s); writeln(s) end; end.
     program main; import log; begin echo end.`,
    "filetyped",
    { input: "typed", data: { notes: "file" } },
  ],
]);

test("a module is an ES module that hand-written code can call", async () => {
  const module = load(await translated(counter), "main.ts");
  module.stride.value = 5;
  module.bump();
  expect([module.count, module.blue, module.limits.high]).toEqual([5, 2, 9]);
});

test("a module's translation does not depend on who imports it", async () => {
  const alone = await translated(counter, { fileName: "anything.pas" });
  const user = `program main; import counting; procedure p(protected var n: integer); begin end; begin p(count) end.`;
  expect((await translated(user, { files }))["anything.ts"]).toBe(alone["anything.ts"]);
});
