/** The output type-checks, whatever TypeScript concludes from tests that calls then make untrue. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { program, testOutputs, translated } from "../support/pascal.js";
import { typeErrors } from "../support/type-check.js";

testOutputs([
  [
    "a char that seems to have no value left is still compared",
    `var c: char;
    procedure advance; begin c := succ(c) end;
    begin c := '0';
      if c = '0' then begin advance; if c <> '0' then while c in ['0'..'8'] do advance end;
      writeln(c) end`,
    "9",
  ],
  [
    "a pointer that seems to be nil is assigned to another in a loop",
    `type link = ^node; node = record key: integer end; var head, p: link; n: integer;
    procedure make; begin new(p); p^.key := 7 end;
    begin head := nil; n := 0;
      repeat p := nil; make; if n = 0 then head := p; n := n + 1 until n = 2;
      if head <> nil then writeln(head^.key:1) end`,
    "7",
  ],
  [
    "a list is walked from a head that seems to be nil",
    `type link = ^node; node = record next: link end; var head, tail, at: link;
    procedure make; begin new(head); new(tail); head^.next := tail end;
    begin head := nil; tail := nil; make;
      while head <> tail do begin
        at := head; while at^.next <> tail do at := at^.next;
        at^.next := nil; tail := at
      end;
      writeln(ord(head^.next = nil):1) end`,
    "1",
  ],
]);

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));

const pointer = oneOf("p", "q", "p", "q", "p^.next", "r.next", "t[1]", "t[one]", "t[two]", "t[k]");
const number = oneOf("m", "n", "k", "m", "n", "p^.key", "q^.key", "r.key", "size(p)", "ord(b)");
const char = oneOf("c", "d", "p^.letter", "s[1]");
const equality = oneOf(" = ", " <> ");
const simpleTest = fc.oneof(
  joined(pointer, equality, fc.oneof(oneOf("nil"), oneOf("nil"), pointer)),
  joined(number, oneOf(" = ", " <> ", " < "), fc.oneof(oneOf("0", "1", "2", "one"), number)),
  joined(char, oneOf(" = ", " <> ", " >= "), fc.oneof(oneOf("'a'", "'b'"), char)),
  joined(char, " in ['a', 'c'..'e']"),
  oneOf("b", "not b", "flags[0]", "b = flags[0]", "flags[0] = flags[1]", "true", "false"),
);
const condition = fc.oneof(
  simpleTest,
  simpleTest,
  joined("(", simpleTest, oneOf(") and (", ") or ("), simpleTest, ")"),
);
const action = fc.oneof(
  joined(pointer, " := ", fc.oneof(oneOf("nil", "t[m]", "t[ord(c)]"), pointer)),
  joined("new(", pointer, ")"),
  joined(oneOf("m", "n", "r.key"), " := ", fc.oneof(oneOf("1", "m + 1", "n + 1"), number)),
  joined(oneOf("c", "d"), " := ", fc.oneof(oneOf("'a'"), char)),
  joined(pointer, "^.key := ", number),
  joined("with ", pointer, "^ do q := next"),
  joined("b := ", condition),
  oneOf("change", "change", "exit", "goto 9", "s[size(p)] := c"),
);

/** Each level of nesting has a control variable of its own. */
function statement(depth, isInLoop) {
  if (depth === 0)
    return isInLoop ? fc.oneof(action, action, action, oneOf("break", "continue")) : action;
  const inner = (inLoop) => block(depth - 1, inLoop);
  const [plain, looped] = [inner(isInLoop), inner(true)];
  return fc.oneof(
    { arbitrary: statement(0, isInLoop), weight: 5 },
    joined("if ", condition, " then ", plain),
    joined("if ", condition, " then ", plain, " else ", plain),
    joined("while ", condition, " do ", looped),
    joined("repeat ", looped, " until ", condition),
    joined(
      `for i${depth} := `,
      number,
      " to ",
      number,
      ` do begin if m = i${depth} then p := t[i${depth}]; `,
      looped,
      " end",
    ),
    joined(
      `for c${depth} in `,
      pointer,
      `^.letters do begin p := t[ord(c${depth})]; `,
      looped,
      " end",
    ),
    joined("case ", number, " of 0: ", plain, "; 1, 2: ", plain, oneOf("", " otherwise"), " end"),
  );
}

function block(depth, isInLoop) {
  return fc
    .array(statement(depth, isInLoop), { minLength: 1, maxLength: 4 })
    .map((statements) => `begin ${statements.join(";\n")} end`);
}

test("random tests and assignments of the same few variables always type-check", async () => {
  const seed = Number(process.env.NARROWING_SEED ?? 1);
  const routines = fc.sample(block(3, false), { seed, numRuns: 150 }).map(
    (body, index) => `procedure case${index}(k: integer); label 9;
      var i1, i2, i3: integer; c1, c2, c3: char; q: link; n: integer; d: char; b: boolean;
      begin ${body}; 9: end;`,
  );
  const source = program(`const one = 1; two = one + one - 1;
    type link = ^node; node = record key: integer; letter: char; letters: set of char; next: link end;
    var p: link; r: node; t: array [0..255] of link; m: integer; c: char; s: string(9);
      flags: array [0..1] of boolean;
    procedure change; begin new(p); m := 2; c := 'b'; s := 'x' end;
    function size(list: link): integer; begin change; size := 1 end;
    ${routines.join("\n")}
    begin end`);
  for (const checked of [false, true])
    expect(typeErrors(await translated(source, { checked }))).toEqual([]);
});
