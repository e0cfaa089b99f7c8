/** Opening a file by name. The result tells whether that succeeded. */
import { IoError } from "../../io/io-error.js";
import type { AnyFile } from "../../io/pascal-file.js";

function succeeds(file: AnyFile, open: () => void): boolean {
  try {
    open();
    return true;
  } catch (error) {
    if (!(error instanceof IoError)) throw error;
    file.unbind();
    return false;
  }
}

export function openRead(file: AnyFile, name: string): boolean {
  return succeeds(file, () => file.reset(name));
}

export function openWrite(file: AnyFile, name: string): boolean {
  return succeeds(file, () => file.rewrite(name));
}
