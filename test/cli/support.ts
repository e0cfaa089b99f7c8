import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const epcFile = path.join(root, "bin/epc.js");

/** A scratch folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "epc-test-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  const at = (name) => path.join(dir, name);
  const run = (command, args, options = {}) => {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: dir,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      ...options,
    });
    return { status, stdout, stderr };
  };
  const node = (args, options = {}) => run(process.execPath, args, options);
  const folder = {
    dir,
    at,
    run,
    node,
    npm: (args, options = {}) =>
      run("npm", args, { shell: process.platform === "win32", ...options }),
    epc: (args, options = {}) => node([epcFile, ...args], options),
    read: (name) => fs.readFileSync(at(name), "utf8"),
    has: (name) => fs.existsSync(at(name)),
    write(name, content) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), content);
    },
    /** Every file below `name`, sorted, with forward slashes. */
    list: (name = ".") =>
      fs
        .readdirSync(at(name), { recursive: true })
        .filter((file) => fs.lstatSync(path.join(at(name), file)).isFile())
        .map((file) => file.replaceAll(path.sep, "/"))
        .sort(),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

export const tscFile = path.join(root, "node_modules/typescript/bin/tsc");

export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
