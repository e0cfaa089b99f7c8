/** What a program has written must reach its files, however it ends. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { epcFile, folderWith, tscFile } from "./support.js";

const writer = (ending) => `program p(input, output, log, data);
  type link = ^node; node = record next: link; a: array [1..1000] of string(5) end;
  var log: text; data: file [0..9] of char; head, q: link; i: integer;
  begin
    rewrite(log); writeln(log, 'closed'); extend(log);
    for i := 1 to 10000 do writeln(log, 'kept');
    SeekUpdate(data, 2); data^ := 'C'; update(data); write('started');
    ${ending}
  end.`;

const project = (ending) =>
  folderWith({ "old/p.pas": writer(ending), log: "", data: "abcd", "old/big.pas": tooLarge });

function expectSaved(folder) {
  expect([folder.read("data"), folder.read("log") === `closed\n${"kept\n".repeat(10000)}`]).toEqual(
    ["abCd", true],
  );
}

const tooLarge = `program big(output);
  const positive = [1..maxint];
  procedure show(i: integer); begin writeln(card(positive - [i])) end;
  begin show(7) end.`;

describe.skipIf(process.platform === "win32")("an interrupt loses nothing", () => {
  test.each([
    ["standard input", "readln"],
    ["a named pipe", "reset(input, 'pipe'); readln"],
  ])("while the program waits for %s", async (_, ending) => {
    const folder = project(ending);
    folder.run("mkfifo", ["pipe"]);
    const pipe = fs.openSync(folder.at("pipe"), "r+");
    const child = spawn(process.execPath, [epcFile, "run", "old/p.pas"], { cwd: folder.dir });
    await once(child.stdout, "data");
    child.kill("SIGINT");
    await once(child, "close");
    fs.closeSync(pipe);
    expectSaved(folder);
  });
});

test.each(["epc run", "launch.mjs"])("%s survives a lack of memory, and a failed load", (way) => {
  const folder = project("head := nil; while true do begin new(q); q^.next := head; head := q end");
  if (way === "launch.mjs") {
    folder.epc(["batch", "old", "-o", "new", "--source-map"]);
    folder.node([tscFile, "-p", "new", "--noCheck"]);
  }
  const start = (name) =>
    folder.node([
      "--max-old-space-size=100",
      ...(way === "epc run"
        ? [epcFile, "run", `old/${name}.pas`]
        : ["new/launch.mjs", `dist/${name}.js`]),
    ]);
  const failure = (stdout, pattern) => ({
    status: 3,
    stdout,
    stderr: expect.stringMatching(pattern),
  });
  expect(start("p")).toEqual(failure("started", /run-time error: out of memory\n$/));
  expectSaved(folder);
  expect(start("big")).toEqual(failure("", /^old.big\.pas:2: run-time error: .*\n$/));
});
