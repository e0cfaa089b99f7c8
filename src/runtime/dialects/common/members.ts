/** Enumerations and Booleans in text files, where a value stands as its name. */
import { fail } from "../../error.js";
import { IoError, ioCodes } from "../../io/io-error.js";
import type { TextFile } from "../../io/text-file.js";

/** A narrow field does not cut the name short. */
export function formatMember(value: number, names: readonly string[], width = 0): string {
  const name = names[value] ?? fail(`write of ${value}, which is no value of its enumeration`);
  return name.padStart(width);
}

/** Free Pascal puts the spaces after the name. */
export function formatMemberLeft(value: number, names: readonly string[], width: number): string {
  return formatMember(value, names).padEnd(width);
}

/** Skips blanks and line ends, and takes a name in any letter case. */
export function readMember(file: TextFile, names: readonly string[]): number {
  while (file.eof() || /\s/.test(file.buffer)) file.get();
  let word = "";
  while (!file.eof() && /\w/.test(file.buffer)) word += file.readChar();
  const value = names.findIndex((name) => name.toLowerCase() === word.toLowerCase());
  if (value >= 0) return value;
  const wanted = names.slice(0, 8).join(", ") + (names.length > 8 ? ", ..." : "");
  const message = `expected one of ${wanted}, but found '${word || file.buffer}'`;
  throw new IoError(ioCodes.badNumber, message);
}

export function readBoolean(file: TextFile): boolean {
  return readMember(file, ["false", "true"]) === 1;
}
