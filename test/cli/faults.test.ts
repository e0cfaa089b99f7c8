import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { hello, programOf } from "./programs.js";
import { epcFile, folderWith, printed } from "./support.js";

const endless = "program p(output); begin while true do writeln('y') end.";

function start(folder, args) {
  const child = spawn(process.execPath, [epcFile, ...args], { cwd: folder.dir });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, stderr }));
  return { child, ended };
}

function shell(folder, script) {
  const env = { ...process.env, NODE: process.execPath, EPC: epcFile };
  const command = `epc() { "$NODE" "$EPC" "$@"; }; ${script}`;
  return spawnSync("sh", ["-c", command], { cwd: folder.dir, env, encoding: "utf8" });
}

/** Permissions bind the superuser only once it gives up the capabilities to override them. */
function withPermissions(folder, command) {
  const drop = "setpriv --bounding-set -dac_override,-dac_read_search";
  return shell(folder, `${process.getuid() === 0 ? drop : ""} "$NODE" "$EPC" ${command}`);
}

describe.skipIf(process.platform !== "linux")("faults end cleanly", () => {
  test("a full disk", () => {
    const folder = folderWith({ "h.pas": hello });
    expect(shell(folder, "epc translate h.pas --stdout > /dev/full")).toMatchObject({
      status: 2,
      stderr: "epc: error: cannot write standard output: the disk is full\n",
    });
    expect(shell(folder, "epc check absent.pas 2> /dev/full").status).toBe(2);
    expect(shell(folder, "epc run h.pas > /dev/full")).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^[^\n]*run-time error: cannot write standard output[^\n]*\n$/),
    });
  });

  test.each(["translate src/h.pas -o out/", "batch src --out-dir out"])(
    "a write that fails halfway: %s",
    (command) => {
      const folder = folderWith({ "src/h.pas": hello });
      const { status, stderr } = shell(folder, `ulimit -f 2; epc ${command}`);
      expect(stderr).toMatch(/^epc: error: cannot write 'out\/.*': the file would be too large\n$/);
      expect(status).toBe(2);
      const left = folder.list("out").map((name) => [name, folder.read(`out/${name}`)]);
      expect(shell(folder, `epc ${command}`).status).toBe(0);
      expect(left.map(([name]) => [name, folder.read(`out/${name}`)])).toEqual(left);
    },
  );

  test.each(["translate h.pas -o out", "batch . -o out", "tree h.pas -o out"])(
    "a read-only folder: %s",
    (command) => {
      const folder = folderWith({ "h.pas": hello });
      fs.mkdirSync(folder.at("out"), { mode: 0o555 });
      const { status, stderr } = withPermissions(folder, command);
      expect(stderr).toMatch(/^epc: error: cannot write 'out\/.*': permission denied\n$/);
      expect([status, folder.list()]).toEqual([2, ["h.pas"]]);
    },
  );

  test("a folder of sources that may not be read fails a batch, unless it is excluded", () => {
    const folder = folderWith({ "src/h.pas": hello });
    fs.mkdirSync(folder.at("src/locked"), { mode: 0 });
    expect(withPermissions(folder, "batch src -o out")).toMatchObject({
      status: 1,
      stderr: "src/locked: failed: cannot read 'locked': permission denied\n",
    });
    expect(folder.has("out/h.ts")).toBe(true);
    expect(withPermissions(folder, "batch src -o out --exclude locked")).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("a closed pipe after epc's own output", () => {
    const folder = folderWith({ "p.pas": programOf(`1${" + 1".repeat(500)}`) });
    const script = "{ epc tree p.pas --format json; echo $? >&2; } | head -c 1";
    expect(shell(folder, script)).toMatchObject({ stdout: "{", stderr: "0\n" });
  });

  test("a source from a pipe, which can be read only once", () => {
    const folder = folderWith({
      "h.pas": hello,
      "deep.pas": programOf(`1${" + 1".repeat(20_000)}`),
    });
    const page = shell(folder, "cat h.pas | epc tree /dev/stdin --stdout");
    expect(page).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining("runProgram"),
    });
    expect(shell(folder, "cat deep.pas | epc run /dev/stdin")).toMatchObject(printed("20001\n"));
  });

  test("Ctrl-C while a batch writes", async () => {
    const sources = Array.from({ length: 200 }, (_, i) => [`src/h${i}.pas`, hello]);
    const folder = folderWith(Object.fromEntries(sources));
    const contents = (name) =>
      folder.list(name).map((file) => [file, folder.read(`${name}/${file}`)]);
    const before = contents("src");
    fs.mkdirSync(folder.at("out"));
    const { child, ended } = start(folder, ["batch", "src", "-o", "out"]);
    const watcher = fs.watch(
      folder.at("out"),
      (_, name) => /^h\d/.test(name) && child.kill("SIGINT"),
    );
    expect((await ended).stderr).toBe("");
    watcher.close();
    for (const out of ["out", "fresh"])
      expect(folder.epc(["batch", "src", "-o", out]).status).toBe(0);
    expect(contents("out")).toEqual(contents("fresh"));
    expect(contents("src")).toEqual(before);
  });

  test("a closed pipe", async () => {
    const { child, ended } = start(folderWith({ "p.pas": endless }), ["run", "p.pas"]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).toEqual({ status: 0, signal: null, stderr: "" });
  });

  test("Ctrl-C while a program waits for input", async () => {
    const folder = folderWith({
      "p.pas": "program p(input, output); begin write('? '); readln end.",
    });
    const { child, ended } = start(folder, ["run", "p.pas"]);
    expect(String(await once(child.stdout, "data"))).toBe("? ");
    child.kill("SIGINT");
    expect(await ended).toEqual({ status: null, signal: "SIGINT", stderr: "" });
    expect(folder.list()).toEqual(["p.pas"]);
  });

  test("symbolic-link loops, and an output folder inside the input", () => {
    const folder = folderWith({ "src/sub/h.pas": hello });
    fs.symlinkSync("..", folder.at("src/sub/up"));
    fs.symlinkSync("sub", folder.at("src/alias"));
    fs.symlinkSync("loop.pas", folder.at("src/loop.pas"));
    const batch = () => folder.epc(["batch", "src", "--out-dir", "src/out"]);
    expect(batch()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Converted 1 of 1 file"),
    });
    expect(batch().stdout).toContain("Converted 1 of 1 file (2 lines), 1 unchanged");
    expect([folder.has("src/out/sub/h.ts"), folder.read("src/sub/h.pas")]).toEqual([true, hello]);
    expect(folder.epc(["check", "src/loop.pas"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("form a loop"),
    });
  });
});
