/** What tsc says to code that calls a translated module: it refuses slips that Pascal would. */
import { describe, expect, test } from "vitest";
import { translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";

const shop = `module shop;
export shop = (red, green, blue, small, large, shut, origin, primes, stock, grid, best, door, tints, liked, protected total,
  paint, mix, swap, add, each, watch, sum, first);
type
  colour = (red, green, blue); size = (small, large); warm = red..green;
  place = record x, y: integer end;
  link = ^item;
  item = record tint: colour; at: place; counts: array [1..3] of integer; next: link end;
  row = array [1..3] of integer;
  items = file of item;
const origin = place[x: 0; y: 0]; primes = row[1: 2; 2: 3; 3: 5];
var stock: array [1..9] of item; grid: array [1..2, 1..2] of real; best: item; total: integer;
  tints: array [1..2] of colour; liked: set of colour; door: (open, shut);
procedure paint(c: colour);
function mix(c: warm): colour;
procedure swap(var a, b: colour);
procedure add(it: item);
procedure each(procedure visit(protected var it: item));
procedure watch(procedure see(protected var n: integer));
function sum(r: row): integer;
function first: link;
end;
procedure paint; begin end;
function mix; begin mix := succ(c) end;
procedure swap; begin a := b end;
procedure add; begin stock[1] := it end;
procedure each; begin visit(best) end;
procedure watch; begin see(total) end;
function sum; begin sum := r[1] end;
function first; begin first := nil end;
end.`;

const slips = {
  "a member of another enumeration": "m.paint(m.large)",
  "a member of an enumeration without a name": "m.paint(m.shut)",
  "a number outside the enumeration": "m.paint(3)",
  "a field given a member of another enumeration": "m.best.tint = m.small",
  "members of two enumerations compared": "void (m.mix(m.red) === m.small)",
  "a label of another enumeration": "switch (m.best.tint) { case m.large: }",
  "a variable of another enumeration": "m.swap(ref(m.red), ref(m.small))",
  "an element given a member of another enumeration": "m.tints[0] = m.small",
  "a set asked for a member of another enumeration": "m.liked.value.has(m.small)",
  "a set made of members of another enumeration": "m.liked.value = setOf(m.small)",
  "a record in an array replaced": "m.stock[0] = m.best",
  "a row replaced": "m.grid[0] = m.grid[1]",
  "a record in a record replaced": "m.best.at = m.stock[0].at",
  "a field of a protected record assigned": "m.each((it) => { it.at.x = 1 })",
  "an element in a protected record assigned": "m.each((it) => { it.counts[0]++ })",
  "a protected record assigned whole": "m.each((it) => { it.assign(m.best) })",
  "a protected integer assigned": "m.watch((n) => { n.value = 1 })",
  "a protected variable of the module assigned": "m.total = 1",
  "a constant record changed": "m.origin.x = 1",
  "a constant array changed": "m.primes.fill(0)",
  "a value for a var parameter": "m.swap(m.red, m.green)",
  "a record of another type": "m.add(m.best.at)",
  "a pointer followed without a test for nil": "void m.first().tint",
};

/** Release 0.1.0 called enumerations `number`, and let arrays and protected parameters be plain. */
const correct = {
  "a number for an enumeration": "for (let i = 0; i < 3; i++) m.paint(i)",
  "the next member": "m.paint(m.red + 1)",
  "members of a set": "for (const c of setOf(m.red)) m.paint(c)",
  "plain sets and typed arrays":
    "const s: PascalSet = m.liked.value; m.liked.value = s.union(setOf([0, 1])); const a: Uint8Array = m.tints; const b: typeof m.tints = new Uint8Array(a)",
  "a box made from a number": "const a = ref(0); m.swap(a, ref(m.blue))",
  "a variable that a call changes":
    "m.best.tint = m.red; m.add(m.best); void (m.best.tint === m.blue)",
  "an array under its plain type": "const all: m.item[] = m.stock; all[0].assign(m.best.clone())",
  "a visitor with plain types": "m.each((it: m.item) => m.add(it)); m.watch((n: Ref<number>) => n)",
  "constants as arguments": "m.best.at.assign(m.origin); m.sum(m.primes)",
  "a copy of a protected record changed": "m.each((it) => { it.clone().at.x = 1 })",
  "what a protected record points to changed": "m.each((it) => { it.next!.at.x = 1 })",
  "a file with the module's layout": "const f: m.items = new TypedFile(m.itemLayout); f.rewrite()",
};

const lines = [
  `import { type PascalSet, ref, type Ref, setOf, TypedFile } from "epc/runtime"; import * as m from "./shop.js";`,
  ...Object.values({ ...slips, ...correct }).map((code) => `{ ${code}; }`),
];
const errors = typeErrors({
  ...(await translated(shop, { fileName: "shop.pas" })),
  "caller.ts": lines.join("\n"),
});
const errorsIn = (code) =>
  errors.filter((error) => error.includes(`caller.ts(${lines.indexOf(`{ ${code}; }`) + 1},`));

test("the module itself type-checks", () => {
  expect(errors.filter((error) => !error.includes("caller.ts("))).toEqual([]);
});

describe("tsc refuses", () => {
  test.each(Object.entries(slips))("%s", (_, code) => {
    // A misspelt name in this test must not pass for a slip that was caught.
    const refusal = /TS(2345|2322|2367|2678|2540|2542|2684|2531|18047)/;
    expect(errorsIn(code)).toEqual([expect.stringMatching(refusal)]);
  });
});

describe("tsc accepts", () => {
  test.each(Object.entries(correct))("%s", (_, code) => expect(errorsIn(code)).toEqual([]));
});
