import { expect, test } from "vitest";
import { check, marked } from "./support.js";

const refused = {
  E2470: [
    "procedure p; assembler; «asm mov ax, 1 {end}; @end: db 'end' end»;",
    "procedure p; «interrupt;» begin end;",
    "procedure p; «inline($fa/(1))»;",
    "| «inline($fa/$90)»",
    "var n: byte «absolute $40:$49»; | n := 1",
    "| «port»[$60] := 1",
    "| write(«mem[$b800 : 0]»)",
    "var p: pointer; | p := «ptr(0, 0)»",
    "var p: ^byte; | «inc(p)»",
    "var p: ^byte; | p := «p + 1»",
    "var p: ^byte; | write(«longint(p)»)",
  ],
  E2472: ["type t = ^byte; var f: text; p: t; | p := «t(@f)»"],
  E2305: ["var v: procedure(n: word); procedure p(n: byte); begin end; | v := «p»"],
  E2103: ["procedure p; var n: byte; const a: pointer = «@n»; begin end;"],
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
