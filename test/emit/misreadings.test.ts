import { expect, test } from "vitest";
import { program, testOutputs, translated } from "../support/pascal.js";

const long = "aNameThatIsLongEnoughToBreakTheLineAfterItsOperator";

testOutputs([
  [
    "comparisons in a list of arguments are not type arguments",
    `var a, b, c: integer;
     procedure q(x, y: boolean); begin writeln(ord(x):1, ord(y):1) end;
     begin a := 1; b := 2; c := 30; q(a < b, c > (a + b) * 2); q(b < a, c > (a + b) * 20) end`,
    "11\n00",
  ],
  [
    "nor are they when a line ends after the second",
    `var a, b, ${long}1, ${long}2: integer;
     procedure q(x, y: boolean); begin writeln(ord(x):1, ord(y):1) end;
     begin a := 1; b := 2; ${long}1 := 3; ${long}2 := 4; q(a < b, ${long}1 > ${long}2) end`,
    "10",
  ],
  [
    "nor is a comparison inside another",
    `var a, b, c: integer; t: array [0..1] of integer;
     begin
       a := 0; b := 2; c := 30; t[0] := 0; t[1] := 5;
       if a < ord(c > (a + b) * 2) then write('x');
       if a < t[ord(c > (a + b) * 2)] then write('y');
       if (a > b) < (c > (a + b) * 20) then write('z');
       writeln
     end`,
    "xy",
  ],
]);

test.each([
  ["@__PURE__", "@\\__PURE__"],
  ["#__NO_SIDE_EFFECTS__", "#\\__NO_SIDE_EFFECTS__"],
  ["@ts-nocheck", "@\\ts-nocheck"],
  ["//# sourceMappingURL=x.map", "//#\\ sourceMappingURL=x.map"],
  ["eslint-disable-next-line", "eslint\\-disable-next-line"],
  ["prettier-ignore", "prettier\\-ignore"],
  ["v8 ignore next", "v8\\ ignore next"],
  ["mail me@example.org about lint and #3", "mail me@example.org about lint and #3"],
])("the comment %s instructs no tool", async (comment, expected) => {
  const files = await translated(
    program(`{ ${comment} }\nprocedure q; begin end;\nbegin\n  { ${comment} }\n  q\nend`),
  );
  expect(files["main.ts"]).toContain(`// ${expected}\n`);
  expect(files["main.ts"].split(expected)).toHaveLength(3);
});
