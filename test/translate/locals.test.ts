/** Where local variables are declared, and how pointers are known not to be nil. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const unchecked = { checked: false };

const many = Array.from({ length: 600 }, (_, n) => `v${n}`);

testOutputs([
  [
    "a routine has more variables than are moved",
    `var ${many.join(", ")}: integer;
    begin ${many.map((name, n) => `${name} := ${n};`).join(" ")} writeln(v1 + v599:1) end`,
    "600",
    unchecked,
  ],
  [
    "a value is carried from one round of a loop to the next",
    `var i, last, seen: integer;
    begin for i := 1 to 3 do begin if i > 1 then write(last:2); last := 10 * i end;
      i := 0; repeat i := i + 1; if i = 2 then continue; seen := i until i = 2; writeln(seen:2) end`,
    "1020 1",
  ],
  [
    "a variable that a jump may leave unassigned starts as zero",
    `label 1; var a, b, k: integer;
    begin k := 1; if k = 1 then goto 1; a := 5; 1: while k > 1 do b := 7; writeln(a:1, b:2) end`,
    "0 0",
    unchecked,
  ],
  [
    "a value reaches the label that an inner routine goes to",
    `procedure outer; label 9; var step: integer;
      procedure leave; begin goto 9 end;
    begin step := 1; leave; step := 2; 9: writeln(step:1) end;
    begin outer end`,
    "1",
  ],
  [
    "a constant with a literal value can be compared with another",
    `var n: integer; c: char; b: boolean;
    begin n := 1; c := 'a'; b := n = 2; if b or (c = 'b') then write('no'); writeln(n:1) end`,
    "1",
  ],
]);

async function codeOf(text) {
  await runPascal(program(text));
  return (await translated(program(text)))["main.ts"];
}

test("each branch declares the variable that it assigns, with the comment about it", async () => {
  const code = await codeOf(`procedure show(k: integer);
    var half: integer; { rounded down }
      sign: char;
    begin
      if k > 0 then begin half := k div 2; write(half) end else begin half := k; write(half) end;
      if k < 0 then sign := '-' else sign := '+';
      write(sign)
    end;
    begin show(1) end`);
  expect(code).toContain("    const half = div(k, 2); // rounded down\n");
  expect(code).toContain("    const half = k;\n");
  expect(code).toContain("  let sign: string;\n  if (k < 0)");
});

const list = "type link = ^node; node = record a, b, c: integer end;";

test("a pointer that is followed often is asserted once, and a new one not at all", async () => {
  const code = await codeOf(`${list}
    function made: link; var p: link; begin new(p); made := p end;
    function sum(p: link): integer; begin sum := p^.a + p^.b + p^.c end;
    begin writeln(sum(made), made^.a) end`);
  expect(code).toContain("assertNotNil(p);\n  return p.a + p.b + p.c;");
  expect(code).toContain("function made(): node {");
  expect(code).not.toContain("!");
});

test("an assertion fails no earlier than the use that it stands for", async () => {
  const { stdout, stderr } = await runPascal(
    program(`${list}
    function noisy: integer; begin write('called'); noisy := 1 end;
    procedure use(p: link; k: integer);
    begin
      if (k > 0) and (p^.a + p^.b + p^.c > 0) then write('never');
      k := noisy + p^.a + p^.b + p^.c
    end;
    begin use(nil, 0) end`),
  );
  expect(stdout).toBe("called");
  expect(stderr).toContain("nil pointer");
});

test("a fixed string that is only read and only given strings is a string", async () => {
  const source = program(`type word = packed array [1..4] of char; var kept: word; s: string(3);
    procedure bounds(a: packed array [l..h: integer] of char); begin write(a[l], h:1) end;
    procedure change(w: word); begin w[1] := '*'; write(w) end;
    procedure show(w: word);
    begin write(w, w[2], w[2..3], length(w):1, ord(w = kept):1); bounds(w); change(w); kept := w end;
    procedure pass(w: word); begin show(w); write('|') end;
    begin kept := 'abcd'; s := 'xy'; pass('abcd'); pass(s); pass('q'); writeln(kept) end`);
  const { "main.ts": code } = await translated(source);
  expect(code).toContain("function show(w: string)");
  expect(code).toContain('pass("abcd")');
  for (const checked of [false, true]) {
    expect((await runPascal(source, { checked })).stdout).toBe(
      "abcdbbc41a4*bcd|xy  yy 40x4*y  |q      40q4*   |q   \n",
    );
  }
});
