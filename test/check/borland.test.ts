import { expect, test } from "vitest";
import { check, marked } from "./support.js";

const refused = {
  E2470: [
    "procedure p; assembler; «asm mov ax, 1 {end}; @end: db 'end' end»;",
    "procedure p; «interrupt;» begin end;",
    "procedure p; «inline($fa/(1))»;",
    "| «inline($fa/$90)»",
  ],
  W2471: ["var n: longint; | write(«hi(n)»)"],
};

const rows = Object.entries(refused).flatMap(([code, all]) => all.map((each) => [code, each]));

test.each(rows)("%s: %s", (code, sketch) => {
  const { text, start, end } = marked(sketch);
  const { diagnostics } = check(text, { dialect: "turbo" });
  const found = diagnostics.map(({ code, span }) => ({ code, start: span.start, end: span.end }));
  expect(found, diagnostics.map(({ message }) => message).join("\n")).toEqual([
    { code, start, end },
  ]);
});
