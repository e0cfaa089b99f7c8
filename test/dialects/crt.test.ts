import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import xterm from "@xterm/xterm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { runPascal } from "../support/pascal.js";

const turbo = { dialect: "turbo" };

/** A terminal emulator, which also answers a program's questions. */
function emulator() {
  const terminal = new xterm.Terminal({ cols: 80, rows: 25, convertEol: true });
  const row = (y) => terminal.buffer.active.getLine(terminal.buffer.active.baseY + y);
  return {
    terminal,
    show: (codes) => new Promise((resolve) => terminal.write(codes, resolve)),
    lines: () => Array.from({ length: 25 }, (_, y) => row(y).translateToString().trimEnd()),
    coloursAt: (x, y) => [row(y).getCell(x).getFgColor(), row(y).getCell(x).getBgColor()],
  };
}

test("windows scroll, wrap and clear by themselves, in their colours", async () => {
  const { stdout } = await runPascal(
    `uses Crt; var i, x, y: integer;
     begin
       writeln('gone'); ClrScr;
       for i := 1 to 7 do writeln(i, '........');
       Window(3, 2, 6, 4); TextColor(Yellow); TextBackground(Blue); ClrScr;
       writeln('a'); writeln('b'); write('cdefgh'); x := WhereX; y := WhereY;
       GotoXY(9, 9); write('!'); GotoXY(1, 1); InsLine; write(TextAttr);
       i := WindMax; NormVideo; Window(1, 1, 80, 25);
       GotoXY(3, 5); ClrEol; GotoXY(1, 6); DelLine;
       GotoXY(79, 7); write('wrap', x:2, y:2, Lo(i):2, Hi(i):2, 'x'#8'y')
     end.`,
    turbo,
  );
  const screen = emulator();
  await screen.show(stdout);
  expect(screen.lines().slice(0, 8)).toEqual([
    "1........",
    "2.30  ...",
    "3.b   ...",
    "4.cdef...",
    "5.",
    "7........",
    `${" ".repeat(78)}wr`,
    "ap 3 3 5 3y",
  ]);
  expect([screen.coloursAt(2, 2), screen.coloursAt(0, 7)]).toEqual([
    [11, 4],
    [-1, -1],
  ]);
});

test("without a terminal, keys are characters of the input, and plain text stays plain", async () => {
  const { stdout, stderr } = await runPascal(
    `uses Crt; var i, n: integer; c: char;
     begin
       while KeyPressed do c := ReadKey;
       repeat until KeyPressed;
       for i := 1 to 12 do write(ord(ReadKey), ' ');
       readln(n); writeln(n, '-':90); c := ReadKey
     end.`,
    { ...turbo, input: "a\x1b[A\x1bOP\x1b[1;5D\x1b[24~\x1bq\n42\n" },
  );
  expect(stdout).toBe(`97 0 72 0 59 0 115 0 134 27 113 13 42${"-".padStart(90)}\n`);
  expect(stderr).toContain("a key is needed, but the input has ended");
});

test("Dos tells the time, and finds files", async () => {
  const { stdout } = await runPascal(
    `uses Dos;
     var r, again: SearchRec; t: DateTime; n: longint; y, m, d, w: word; f: text;
       dir: DirStr; name: NameStr; ext: ExtStr;
     begin
       FindFirst('*.TX?', AnyFile - Hidden, r); again := r;
       while DosError = 0 do begin write(r.Name, r.Size:2, ' '); FindNext(r) end;
       write(DosError, ' '); FindNext(again); write(again.Name, ' ');
       FindFirst('c.*', 0, r); write(r.Name, ' '); FindFirst('no\\*.*', 0, r); writeln(DosError);
       UnpackTime($279F6000 + 61, t); PackTime(t, n);
       writeln(t.Year, t.Month:3, t.Day:3, t.Hour:3, t.Min:2, t.Sec:3, n - $279F6000:3);
       GetDate(y, m, d, w); write(y > 2000, ' ');
       assign(f, 'c'); GetFAttr(f, w); write(w, ' '); assign(f, 'd'); GetFAttr(f, w); writeln(DosError);
       FSplit('c:\\a.b\\name.tar.gz', dir, name, ext);
       writeln(dir, ' ', name, ' ', ext, ' ', FExpand('x\\..\\y'), ' ', FSearch('c', 'p;q'), FSearch('z', ''))
     end.`,
    { ...turbo, data: { "b.txt": "12", "a.tx": "1", ".h.txt": "", c: "" } },
  );
  expect(stdout.split("\n")).toEqual([
    "a.tx 1 b.txt 2 18 b.txt c 3",
    "1999 12 31 12 1 58 61",
    "TRUE 32 2",
    "c:\\a.b\\ name.tar .gz /y c",
    "",
  ]);
});

test("Dos sets a file's time and attributes", () => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "epc-dos-"));
  fs.writeFileSync(
    path.join(cwd, "stamp.pas"),
    `uses Dos; var f: text; t: longint; w: word;
     begin
       MkDir('Data'); Assign(f, 'DATA\\a.txt'); Rewrite(f); writeln(f); SetFTime(f, $279F6000); Close(f);
       SetFAttr(f, ReadOnly); GetFTime(f, t); GetFAttr(f, w); write(t = $279F6000, w and ReadOnly);
       SetFAttr(f, 0); Assign(f, 'absent'); SetFAttr(f, 0); write(DosError, DiskFree(0) > 0, DiskSize(9))
     end.`,
  );
  const command = [path.resolve("bin/epc.js"), "run", "stamp.pas", "--dialect", "turbo"];
  const output = execFileSync(process.execPath, command, { cwd, encoding: "utf8" });
  fs.rmSync(cwd, { recursive: true });
  expect(output).toBe("TRUE12TRUE-1");
});

test("RandSeed gives the numbers that Free Pascal does", async () => {
  const source = `begin RandSeed := 42; writeln(Random(100), Random(100):3, Random:9:6, Random(-5):3, Random(1):2) end.`;
  expect((await runPascal(source, turbo)).stdout).toBe("37 79 0.950714 -1 0\n");
});

test("what needs a PC is refused by name, and a missing unit is named", async () => {
  const source = "uses Dos; var r: Registers; begin\nIntr(16, r);\nClrScr end.";
  const { diagnostics } = await check(source, turbo);
  expect(diagnostics.map(({ message, hint }) => hint ?? message)).toEqual([
    expect.stringMatching(/'Registers' needs the registers and interrupts of a PC/),
    expect.stringMatching(/'Intr' needs/),
    expect.stringContaining("It is in Crt"),
  ]);
});

// `script` makes the pseudo-terminal. Its flags are those of Linux.
describe.runIf(process.platform === "linux")("on a pseudo-terminal", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "epc-crt-"));
  const epc = path.resolve(import.meta.dirname, "../../bin/epc.js");
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  beforeAll(() => {
    fs.writeFileSync(
      path.join(folder, "keys.pas"),
      `uses Crt, Dos; var c: char; s: string; zero: integer; r: SearchRec;
       begin
         write('at ', WhereY, ' '); FindFirst('K*.pas', 0, r);
         writeln(KeyPressed, ' ', GetEnv('greeting'), ' ', r.Name, ' '#201#205#187);
         TextColor(LightRed); write('ready');
         repeat
           repeat until KeyPressed;
           c := ReadKey; write(ord(c):4); zero := 0;
           case c of
             'l': begin readln(s); write('[', s, ']') end;
             'h': halt(7);
             'e': write(1 div zero);
             'b': while true do
           end
         until c = 'q'
       end.`,
    );
  });

  /** Each step waits for a text on the screen, then types. Gives the screen at the end. */
  async function session(steps) {
    const run = `"${process.execPath}" "${epc}" run keys.pas --dialect turbo --data-encoding cp437`;
    const command = `trap : INT; stty rows 25 cols 80; before=$(stty -g); echo; ${run}; code=$?
      echo; [ "$before" = "$(stty -g)" ] && echo restored $code`;
    const env = { ...process.env, SHELL: "/bin/sh", GREETING: "hello" };
    const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: folder, env });
    const screen = emulator();
    screen.terminal.onData((answer) => child.stdin.write(answer));
    let shown;
    child.stdout.on("data", (codes) => {
      shown = screen.show(codes).then(() => {
        if (steps.length > 0 && screen.lines().join("\n").includes(steps[0][0]))
          child.stdin.write(steps.shift()[1]);
      });
    });
    await once(child, "close");
    await shown;
    const lines = screen.lines().filter((line) => line !== "");
    const last = screen.lines().indexOf(lines.at(-1));
    expect(screen.coloursAt(0, last)).toEqual([-1, -1]);
    return lines;
  }

  test("keys arrive at once and unseen, and a line can be edited", async () => {
    const lines = await session([
      ["ready", "\x1b[A\r\x13\x1a"],
      ["  26", "\x1b"],
      ["  27", "labx\x7fé\r"],
      ["]", "q"],
    ]);
    expect(lines).toEqual([
      "at 2 FALSE hello keys.pas ╔═╗",
      "ready   0  72  13  19  26  27 108abé",
      "[abé] 113",
      "restored 0",
    ]);
  });

  test.each([
    ["halt", [["ready", "h"]], 7],
    ["a run-time error", [["ready", "e"]], 3],
    [
      "Ctrl-C in a busy loop",
      [
        ["ready", "b"],
        ["  98", "\x03"],
      ],
      130,
    ],
  ])("the terminal is restored after %s", async (_, steps, code) => {
    expect((await session(steps)).at(-1)).toBe(`restored ${code}`);
  });
});
