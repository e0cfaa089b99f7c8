/** Integers of 64 bits. The expected values were worked out with unbounded integers. */
import { expect, test } from "vitest";
import { MemoryHost, setHost } from "../../src/runtime/index.js";
import { load, program, runPascal, translated } from "../support/pascal.js";

const run = (text, options = {}) => runPascal(program(text), { dialect: "gnu", ...options });

const everyday = `
const big = 1 shl 40; top = High(LongCard); bit = 1 shl 31; least = -9223372036854775808;
type r = record b: Byte; l: LongInt end;
     both = record case Boolean of true: (l: LongCard); false: (b: array [0..7] of Byte) end;
var a, b, k: LongInt; c: LongCard; i, j: Integer; w: Word; x: Real; s: String(40);
    list: array [1..3] of LongInt value [1: 7; otherwise big]; v: r; u: both; f: file of r; p: ^LongInt;
function factorial(n: LongInt): LongInt;
begin if n = 0 then factorial := 1 else factorial := n * factorial(n - 1) end;
procedure twice(var n: LongInt); begin n := n * 2 end;
begin
  writeln(big, ' ', top, ' ', bit, ' ', least, ' ', MaxInt + 1, ' ', 16#7fffffffffffffff, ' ', -3000000000);
  i := MaxInt; j := i; a := i * j + 2; writeln(a, factorial(20):21, a:-20, '|');
  b := -a; writeln(b div 10, ' ', b mod 10, ' ', abs(b), ' ', odd(b), ' ', succ(a, 2), ' ', sqr(LongInt(i)));
  i := 63; c := 1 shl i; writeln(c, ' ', not c, ' ', c shr 62, ' ', c or 5, ' ', LongInt(c), ' ', c > a, ' ', b < c);
  writeln(Byte(a), ' ', Integer(big + 5), ' ', LongCard(-1), ' ', Chr(big div big + 64), ' ', SizeOf(a));
  a := 9007199254740993; inc(a); dec(a, 2); inc(a, 1); twice(a); x := a; writeln(a, ' ', x:1:0, ' ', a / 2 > 1);
  x := 1e18; a := Round(x); w := a div 250000000; writeln(a, ' ', w, ' ', Max(a, 3), ' ', Min(a, 3));
  b := 0; for k := big to big + 3 do b := b + k; for k := 3 downto 1 do write(list[k], ' '); writeln(b);
  for i := 1 to list[1] - 5 do write(i);
  case b of 1..5: write('small') otherwise write('large') end; writeln(b in [1..5], list[1] in [7]);
  if b = 1 then if b = 2 then writeln('never');
  v.l := least; rewrite(f); write(f, v); reset(f); v.l := 0; read(f, v); writeln(v.l);
  u.l := $0102030405060708; u.b[7] := 255; writeln(u.b[0], ' ', u.l);
  readln(a, c); Str(a, s); Val(s + '0', b, k); write(b, ' ', k, ' '); Val(s, b, i); writeln(b, ' ', i, ' ', c);
  new(p); p^ := a; inc(p^); writeln(p^)
end`;

test.each([false, true])("everyday use is exact (checked: %s)", async (checked) => {
  const input = "-9007199254740993123 18446744073709551615\n";
  const { stdout, stderr } = await run(everyday, { checked, input });
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual([
    "1099511627776 18446744073709551615 2147483648 -9223372036854775808 2147483648 9223372036854775807 -3000000000",
    "4611686014132420611  24329020081766400004611686014132420611 |",
    "-461168601413242061 9 4611686014132420611 True 4611686014132420613 4611686014132420609",
    "9223372036854775808 9223372036854775807 2 9223372036854775813 -9223372036854775808 True True",
    "3 5 18446744073709551615 A 8",
    "18014398509481986 18014398509481984 True",
    "1000000000000000000 4000000000 1000000000000000000 3",
    "1099511627776 1099511627776 7 4398046511110",
    "12largeFalseTrue",
    "-9223372036854775808",
    "8 18375252745424078600",
    "0 21 -9007199254740993123 0 18446744073709551615",
    "-9007199254740993122",
    "",
  ]);
});

test("what does not fit stops the program, unless integers wrap", async () => {
  const faults = [
    ["inc(a); write(a)", "-9223372036854775808"],
    ["c := -a; write(c)", "9223372036854775809"],
    ["i := a; write(i)", "-1"],
    ["write(a * a div 2)", "0"],
    ["c := a; c := (c * 1099511628211) shr 8; write(c)", "36028792723996670"],
  ];
  const arms = faults.map(([statements], index) => `${index}: begin ${statements} end;`);
  const text = `var a: LongInt; c: LongCard; i: Integer;
    begin a := High(a); read(i); case i of ${arms.join(" ")} end end`;
  for (const overflow of ["error", "wrap"]) {
    const files = await translated(program(text), { dialect: "gnu", overflow });
    for (const [index, [, wrapped]] of faults.entries()) {
      const host = new MemoryHost({ input: `${index}\n` });
      setHost(host);
      load(files, "main.ts");
      if (overflow === "wrap") expect(host.output.trim()).toBe(wrapped);
      else expect(host.errors).toContain("integer overflow");
    }
  }
});
