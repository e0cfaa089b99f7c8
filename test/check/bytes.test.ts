import { expect, test } from "vitest";
import { check, marked } from "./support.js";

const pair = "type pair = record a, b: int16 end; var n: integer;";

const refused = {
  E2801: ["var f: text; n: integer; | move(«f», n, 4)"],
  E2802: ["var x: real; n: integer; | n := «x::integer»"],
  E2803: [
    "var p: ^char; n: integer; | n := «p::integer»",
    `${pair} procedure p(var r: pair); begin end; | p(«n::pair»)`,
    "type four = packed array [1..4] of char; var n: integer; | «n::four[1..2]» := 'ab'",
  ],
  E2804: [
    "type r = record next: ^r end; procedure p(var «x»: r); external 'lib';",
    "procedure p(«z»: complex); external 'lib';",
    "type s = string(9); procedure p(function «f»: s); external 'lib';",
  ],
};

const rows = Object.entries(refused).flatMap(([code, all]) => all.map((each) => [code, each]));

test.each(rows)("%s: %s", (code, sketch) => {
  const { text, start, end } = marked(sketch);
  const { diagnostics } = check(text, { dialect: "prospero" });
  const found = diagnostics.map(({ code, span }) => ({ code, start: span.start, end: span.end }));
  expect(found, diagnostics.map(({ message }) => message).join("\n")).toEqual([
    { code, start, end },
  ]);
});

test.each([
  "procedure p(var a, b); begin «a» := b end;",
  "procedure p(var f: anyfile); begin write(«f», 1) end;",
  "procedure p(var f: anyfile); begin get(«f») end;",
  "procedure p(var f: anyfile); begin write(«f»^) end;",
])("what has no type cannot be used as if it had: %s", (sketch) => {
  const { diagnostics } = check(marked(sketch).text, { dialect: "prospero" });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["error"]);
});
