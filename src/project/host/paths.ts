/** Paths as text. Those that epc stores, prints in reports or imports have `/` on every system. */
import path from "node:path";

export function portable(file: string): string {
  return file.replaceAll(path.sep, "/");
}

/** For a path that a user wrote into a file, which may have been on another system. */
export function withForwardSlashes(written: string): string {
  return written.replaceAll("\\", "/");
}

/** Unlike `path.posix.join`, it keeps the two slashes that start a Windows network path. */
export function portableJoin(...parts: readonly string[]): string {
  return portable(path.join(...parts));
}

/** Where a path that starts at `folder` leads. One on another drive is absolute, and stays so. */
export function portableUnder(folder: string, file: string): string {
  return path.isAbsolute(file) ? portable(file) : portableJoin(folder, file);
}

/** Absolute if `to` is on another drive. */
export function portableRelative(fromFolder: string, to: string): string {
  return portable(path.relative(fromFolder, to));
}

export function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}
