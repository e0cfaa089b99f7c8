import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folderWith, root } from "../cli/support.js";

function folderWithProgram(code) {
  const folder = folderWith();
  const contents = `import * as io from "./src/runtime/io/index.ts"; ${code}`;
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    outfile: folder.at("main.cjs"),
  });
  return { ...folder, start: () => spawn(process.execPath, [folder.at("main.cjs")]) };
}

test("files left open are written, and bindings see the disk", () => {
  const folder = folderWithProgram(`io.runProgram(() => {
    const numbers = new io.TypedFile(io.charLayout);
    numbers.rewrite("data");
    for (const char of "abc") numbers.write(char);
    numbers.seekUpdate(1);
    numbers.write(numbers.buffer.toUpperCase());
    for (const name of ["data", "new", ".", "no/such"]) {
      const file = new io.TextFile();
      file.bind(Object.assign(new io.BindingType(), { name }));
      const { bound, existing, directory } = file.binding();
      io.writeln(+bound, +existing, +directory);
    }
    new io.TextFile().reset(".");
  });`);
  expect(folder.node(["main.cjs"])).toEqual({
    status: 3,
    stdout: "110\n100\n001\n000\n",
    stderr: "run-time error: cannot open '.': it is a folder\n",
  });
  expect(folder.read("data")).toBe("aBc");
});

test("a module used from hand-written code writes in order, and is finished at exit", () => {
  const folder = folderWithProgram(`
    io.finalize(() => io.writeln("end"));
    io.writeln("first");
    process.getBuiltinModule("node:fs").writeSync(1, "second\\n");`);
  expect(folder.node(["main.cjs"]).stdout).toBe("first\nsecond\nend\n");
});

test("a closed pipe ends the program quietly", async () => {
  const child = folderWithProgram(`io.runProgram(() => { for (;;) io.writeln("y"); });`).start();
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test("streams that do not block are waited for", async () => {
  // Touching these two makes Node switch the pipes to non-blocking.
  const child = folderWithProgram(`process.stdin.fd; process.stdout.fd;
    io.runProgram(() => {
      io.write("?");
      for (let n = io.input.readInteger(); n > 0; n--) io.writeln("123456789");
    });`).start();
  await once(child.stdout, "readable");
  await pause(50);
  child.stdin.end("200000\n");
  await pause(100);
  expect((await text(child.stdout)).length).toBe(2000001);
});

test("a full disk is a run-time error, and partial writes are completed", () => {
  const folder = folderWithProgram(`
    const fs = process.getBuiltinModule("node:fs");
    const { writeSync } = fs;
    let room = 5;
    fs.writeSync = (fd, bytes, from, _, at) => {
      if (fd > 2 && room-- <= 0) {
        throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
      }
      return writeSync(fd, bytes, from, 1, at);
    };
    io.runProgram(() => {
      const file = new io.TextFile();
      file.rewrite("out");
      file.writeln("too long");
      io.writeln("done");
    });`);
  expect(folder.node(["main.cjs"])).toEqual({
    status: 3,
    stdout: "done\n",
    stderr: "run-time error: cannot write 'out': no space left on device\n",
  });
  expect(folder.read("out")).toBe("too l");
});
