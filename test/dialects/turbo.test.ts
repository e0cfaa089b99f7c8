/** Each program in turbo/ must print what `fpc -Mtp` 3.2.2 does, which its .out file holds. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runPascal } from "../support/pascal.js";

const folder = path.join(import.meta.dirname, "turbo");
const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
const turbo = (source, options = {}) => runPascal(source, { dialect: "turbo", ...options });

test.each(fs.readdirSync(folder).filter((name) => name.endsWith(".pas")))("%s", async (name) => {
  const { stdout, stderr } = await turbo(read(name), {
    files: { "lab.pas": read("units/lab.pas") },
  });
  expect({ stdout, stderr }).toEqual({ stdout: read(name.replace(/pas$/, "out")), stderr: "" });
});

test("a pointer that comes back from Pointer as another type stops the program", async () => {
  const { stderr } = await turbo(`
    var n: ^word; p: pointer; b: ^byte;
    begin new(n); p := n; b := p; writeln(b^) end.`);
  expect(stderr).toContain("a pointer to uint16 is used as a pointer to uint8");
});

test("an exit procedure may change the exit code", async () => {
  const { stdout, exitCode } = await turbo(`
    procedure Last; far; begin write(ExitCode); ExitCode := 7 end;
    begin ExitProc := @Last; Halt(4) end.`);
  expect({ stdout, exitCode }).toEqual({ stdout: "4", exitCode: 7 });
});

test("the first arm that has a case constant takes it", async () => {
  const { stdout } = await turbo(`
    var c: char;
    begin for c := '1' to '9' do case c of '3': write('a'); '2'..'8': write('b'); '5', '9': write('c'); '4': write('d') end end.`);
  expect(stdout).toBe("babbbbbc");
});

test("Result, and a default value for a parameter", async () => {
  const { stdout } = await turbo(`
    function Scaled(n: integer; by: integer = 10): integer;
      procedure Finish; begin Inc(Result) end;
    begin Result := n * by; Finish end;
    begin write(Scaled(2), ' ', Scaled(2, 3)) end.`);
  expect(stdout).toBe("21 7");
});

test("files have the names of DOS, and {$I-} does not reach into a function", async () => {
  const { stdout, stderr } = await turbo(`
    var f: text; s: string;
    function Opened: integer; begin Assign(f, 'absent'); Reset(f); Opened := 1 end;
    begin
      Assign(f, 'CON'); Rewrite(f); write(f, 'con' + +'sole ');
      Assign(f, 'nul'); Rewrite(f); writeln(f, 'lost'); Reset(f); write(Eof(f));
      Assign(f, 'Notes.txt'); Rewrite(f); writeln(f, ' kept'); Close(f);
      Assign(f, 'NOTES.TXT'); Reset(f); readln(f, s); write(s);
      {$I-} writeln(Opened); write('not reached')
    end.`);
  expect(stdout).toBe("console TRUE kept");
  expect(stderr).toContain("cannot open 'absent'");
});

test("a unit may allocate and copy the variables of another through untyped pointers", async () => {
  const heap = `unit heap; interface
    function Cleared(size: word): pointer; procedure Duplicate(source, target: pointer; size: word);
    implementation
    function Cleared; var p: pointer; begin GetMem(p, size); FillChar(p^, size, 0); Cleared := p end;
    procedure Duplicate; begin Move(source^, target^, size) end;
    end.`;
  const { stdout } = await turbo(
    `uses heap; type Item = record n: integer; s: string[3] end; var a, b: ^Item; c: Item;
     begin
       New(a); a^.s := 'abc'; b := Cleared(SizeOf(Item));
       Duplicate(a, b, SizeOf(Item)); b^.n := 4; Duplicate(b, @c, SizeOf(c)); write(c.n, c.s)
     end.`,
    { files: { "heap.pas": heap } },
  );
  expect(stdout).toBe("4abc");
});
