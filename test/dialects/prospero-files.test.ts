/** Prospero's formats, and the layouts of typed files that dialects and settings choose. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs } from "../support/pascal.js";

const prospero = { dialect: "prospero" };
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const bytesFrom = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));

testOutputs([
  [
    "a tagged part within a tagless one goes to a file",
    `type r = record case Boolean of
         true: (case wide: Boolean of true: (s: string(3)); false: (c: char));
         false: (n: integer)
       end;
     var v, w: r; f: file of r;
     begin
       v.wide := true; v.s := 'abc';
       rewrite(f, 'new'); write(f, v); reset(f); read(f, w); writeln(w.s, w.c, w.n mod 256:2)
     end`,
    "abca 1",
    prospero,
  ],
  [
    "so does a record with a tagged part",
    `type shape = record case round: Boolean of true: (name: string(3)); false: (side: integer) end;
       r = record case integer of 0: (it: shape); 1: (n: integer) end;
     var v, w: r; one: shape; f: file of r;
     begin
       one.round := false; one.side := 7; one.round := true; one.name := 'abc'; v.it := one; v.it := v.it;
       rewrite(f, 'new'); write(f, v); reset(f); read(f, w); one := w.it; writeln(one.name, w.n mod 256:2)
     end`,
    "abc 1",
    { ...prospero, checked: false },
  ],
  [
    "a field of a variant may be named like a member of Object",
    `type r = record case tag: Boolean of true: (toString: integer); false: () end;
     var x: r; f: file of r;
     begin x.tag := true; x.toString := 2; rewrite(f); write(f, x); reset(f); writeln(f^.toString:1) end`,
    "2",
  ],
  [
    "Prospero's widths and exponent",
    "begin writeln(1000, 2.5, -1e-300:12, 1.5:6:2) end",
    "  1000 2.50000000000000E+000-1.0000E-300  1.50",
    prospero,
  ],
  [
    "the exponent is a setting",
    "begin writeln(2.5:10) end",
    " 2.500e+00",
    { ...prospero, exponent: "e+00" },
  ],
  [
    "a tagless part shares strings, and the first initial state holds",
    `type name = string(3) value 'ab';
       r = record k: integer value 7; case Boolean of true: (s: name); false: (b: array [1..5] of byte value [otherwise 9]) end;
     var v, w: r;
     begin write(v.k:1, v.s, v.b[4]:2); v.b[3] := 99; v.b[4] := 0; w := v; writeln(w.s, sizeof(r):2) end`,
    "7ab 1abc 9",
    prospero,
  ],
]);

const archive = program(`
  type sort = (plain, mixed); point = record tag: shortstring(2); x: integer end;
    item = record
      flag: Boolean;
      case kind: sort of
        plain: (title: string(4));
        mixed: (case integer of 0: (name: string(5)); 1: (at: array [1..1] of point))
    end;
  var f: file of item; v: item;
  begin
    reset(f, 'old');
    while not eof(f) do begin
      read(f, v);
      if v.kind = plain then write(v.title, '|')
      else if v.flag then write(v.name, '|') else write(v.at[1].tag, v.at[1].x:1, '|')
    end;
    writeln;
    rewrite(f, 'new');
    v.flag := true; v.kind := plain; v.title := 'ab'; write(f, v);
    v.kind := mixed; v.name := 'xyz'; write(f, v);
    v.flag := false; v.at[1].tag := 'q'; v.at[1].x := 258; write(f, v);
    close(f)
  end`);

test.each([false, true])(
  "variants with strings go to and from files (checked: %s)",
  async (checked) => {
    const old = bytesFrom("0100 61620000 0200 00  0101 78797a0000 0200  0001 017100 02010000");
    const { stdout, host } = await runPascal(archive, { ...prospero, checked, data: { old } });
    expect(stdout).toBe("ab|xyz|q258|\n");
    expect(hex(host.fileBytes("new"))).toBe(hex(old));
  },
);

test("a string that was never assigned does not keep an old file from opening", async () => {
  const source = program(`var f: file of record a: string(2); b: shortstring(2) end;
    begin reset(f, 'old'); writeln('[', f^.a, '|', f^.b, ']') end`);
  const { stdout } = await runPascal(source, {
    ...prospero,
    data: { old: bytesFrom("6162ffff ff6364") },
  });
  expect(stdout).toBe("[|cd]\n");
});

test("the forms of strings are settings", async () => {
  const source = program(`var f: file of record a: string(2); b: shortstring(2) end;
    begin rewrite(f, 'new'); f^.a := 'a'; f^.b := 'b'; put(f) end`);
  const layout = { string: "length", shortString: "padding" };
  const { host } = await runPascal(source, { ...prospero, layout });
  expect(hex(host.fileBytes("new"))).toBe("016100" + "62000100");
});

test("Turbo Pascal's reals, strings and sets", async () => {
  const source = program(`
    type r = packed record a, b, c: real; s: string[2]; small: 0..3; letters: set of 'a'..'z' end;
    var f: file of r; v: r;
    begin
      v.a := 1; v.b := -0.1; v.c := 0; v.s := 'x'; v.small := 2; v.letters := ['a'];
      assign(f, 'new'); rewrite(f); write(f, v); reset(f); read(f, v);
      writeln(v.a:1:1, v.b:14:10, sizeof(r):3)
    end`);
  const { stdout, host } = await runPascal(source, { dialect: "turbo" });
  expect(stdout).toBe("1.0 -0.1000000000 26\n");
  expect(hex(host.fileBytes("new"))).toBe(
    hex(bytesFrom("810000000000 7dcdcccccccc 000000000000 017800 02 02000000")),
  );
});
