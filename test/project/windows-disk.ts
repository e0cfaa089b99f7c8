/**
 * Stand-ins for Node's modules as they are on Windows, over a scratch folder: `C:\a` is `C/a` in it,
 * `\\host\share` is `HOST/share`, and letter case is ignored. A path with no drive is one of epc's own.
 */
import { vi } from "vitest";

const fs = process.getBuiltinModule("node:fs");
const url = process.getBuiltinModule("node:url");
const { posix, win32 } = process.getBuiltinModule("node:path");

let scratch = "";

export function mount(folder, workingFolder) {
  scratch = folder;
  vi.spyOn(process, "cwd").mockReturnValue(workingFolder);
}

function spelling(folder, name) {
  const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  const names = isFolder ? fs.readdirSync(folder) : [];
  return names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
}

function onDisk(file) {
  if (/^[\\/][^\\/]/.test(file)) return file.replaceAll("\\", "/");
  const parts = win32.resolve(file).replace(":", "").split("\\").filter(Boolean);
  return parts.reduce((folder, part) => posix.join(folder, spelling(folder, part)), scratch);
}

function onWindows(file) {
  const [drive, ...parts] = posix.relative(scratch, file).split("/");
  return [drive.length === 1 ? `${drive}:` : `\\\\${drive}`, ...parts].join("\\");
}

const takingPath =
  (name) =>
  (file, ...rest) =>
    fs[name](onDisk(file), ...rest);
const realpathSync = (file) => onWindows(fs.realpathSync(onDisk(file)));
const plain = "exists stat lstat open readFile writeFile mkdir rm rmdir".split(" ");

export const windowsFs = {
  ...fs,
  ...Object.fromEntries(plain.map((name) => [`${name}Sync`, takingPath(`${name}Sync`)])),
  realpathSync: Object.assign(realpathSync, { native: realpathSync }),
  readdirSync: (folder, options) =>
    fs
      .readdirSync(onDisk(folder), options)
      .map((entry) => (typeof entry === "string" ? entry.replaceAll("/", "\\") : entry)),
  renameSync: (from, to) =>
    fs.renameSync(
      onDisk(from),
      onDisk(from) === onDisk(to) ? posix.join(onDisk(to), "..", win32.basename(to)) : onDisk(to),
    ),
};

export const windowsUrl = {
  ...url,
  pathToFileURL: (file) => url.pathToFileURL(file, { windows: true }),
};

export function windowsGlob({ globSync }) {
  return { globSync: (glob, options) => globSync(glob, { ...options, cwd: onDisk(options.cwd) }) };
}
