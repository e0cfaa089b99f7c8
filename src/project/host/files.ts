/** Reading and writing whole files. Every failure is a `UsageError` that names the file. */
import fs from "node:fs";
import path from "node:path";
import { accessing, errorCode } from "./usage-error.js";

/** Reads UTF-8, or the UTF-16 that Windows PowerShell saves. A byte order mark is dropped. */
export function readText(file: string): string {
  const bytes = accessing("read", file, () => fs.readFileSync(file));
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function readTextIfPresent(file: string): string | undefined {
  return accessing("read", file, () => {
    try {
      return fs.readFileSync(file, "utf8");
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
      throw error;
    }
  });
}

function statsIfReachable(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statsIfReachable(file)?.isFile() ?? false;
}

/** 0 if it cannot be told. */
export function sizeOfFile(file: string): number {
  return statsIfReachable(file)?.size ?? 0;
}

/** Ends the name of a file that is still being written. */
export const temporarySuffix = ".epc-tmp";

/** Whether a temporary file belongs to another run of epc that is still going. Its name tells. */
export function isBeingWritten(temporary: string): boolean {
  const writer = /\.(\d+)-\w*$/.exec(temporary.slice(0, -temporarySuffix.length))?.[1];
  if (writer === undefined || Number(writer) === process.pid) return false;
  try {
    return process.kill(Number(writer), 0); // Signal 0 only asks whether the process exists.
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Makes the folder if need be. Whenever the process ends, `file` is whole: old or new. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  accessing("write", file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/null, must be written to and not replaced.
    if (existing && !existing.isFile()) return fs.writeFileSync(file, content);

    const target = existing ? fs.realpathSync(file) : file;
    const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
    const temporary = `${target}.${unique}${temporarySuffix}`;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      fs.writeFileSync(temporary, content, { mode: existing?.mode });
      if (existing) copyPermissions(existing, temporary);
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** A new file has our owner and group, and a mode that the umask has cut down. */
function copyPermissions({ mode, uid, gid }: fs.Stats, file: string): void {
  const changes = [
    () => fs.chownSync(file, -1, gid),
    () => fs.chownSync(file, uid, -1),
    () => fs.chmodSync(file, mode),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }
}

/** Whether both paths exist and lead to one file or folder. */
export function isSameFile(a: string, b: string): boolean {
  try {
    return fs.realpathSync.native(a) === fs.realpathSync.native(b);
  } catch {
    return false;
  }
}
