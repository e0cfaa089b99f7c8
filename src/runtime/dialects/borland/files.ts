/** The file and directory routines of Borland's System unit that are not methods of a file. */
import { hostName } from "../../io/dos-names.js";
import { environment, flushFiles } from "../../io/environment.js";
import type { Folders } from "../../io/host.js";
import { IoError, ioCodes } from "../../io/io-error.js";
import type { PascalFile } from "../../io/pascal-file.js";
import type { TextFile } from "../../io/text-file.js";

export function seekEof(file: TextFile): boolean {
  while (!file.eof() && file.buffer <= " ") file.get();
  return file.eof();
}

export function seekEoln(file: TextFile): boolean {
  while (!file.eof() && !file.eoln() && file.buffer <= " ") file.get();
  return file.eof() || file.eoln();
}

export function erase(file: PascalFile): void {
  folders().remove(nameOf(file));
}

export function rename(file: PascalFile, name: string): void {
  flushFiles();
  folders().rename(nameOf(file), hostName(name));
  file.assign(name);
}

export function chDir(path: string): void {
  folders().enter(hostName(path));
}

export function mkDir(path: string): void {
  folders().make(hostName(path));
}

export function rmDir(path: string): void {
  folders().removeFolder(hostName(path));
}

/** There is one current folder, whichever drive is asked about. */
export function currentDir(drive: number): string {
  if (drive < 0) throw new IoError(ioCodes.pathNotFound, `there is no drive ${drive}`);
  return folders().current();
}

function nameOf(file: PascalFile): string {
  const { name } = file.binding();
  if (name === "") throw new IoError(ioCodes.notAssigned, "the file has not been given a name");
  return hostName(name);
}

function folders(): Folders {
  const { folders } = environment.host;
  if (folders) return folders;
  throw new IoError(ioCodes.accessDenied, "this host cannot change its files' names or folders");
}
