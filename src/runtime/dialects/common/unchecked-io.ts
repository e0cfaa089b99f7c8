/** The functions that are called under `{$I-}`, where a failed file operation only sets `ioresult`. */
import { IoError, keepIoError, staysFatal } from "../../io/io-error.js";
import type { AnyFile } from "../../io/pascal-file.js";
import type { TextFile } from "../../io/text-file.js";
import { seekEof, seekEoln } from "../borland/files.js";

function orElse<File, Result>(fallback: Result, ask: (file: File) => Result) {
  return (file: File): Result => {
    try {
      return ask(file);
    } catch (error) {
      keepIoError(error);
      return fallback;
    }
  };
}

// A file that fails is at its end, so that a loop over it stops.
export const tryEof = orElse(true, (file: Pick<AnyFile, "eof">) => file.eof());
export const tryEoln = orElse(true, (file: TextFile) => file.eoln());
export const trySeekEof = orElse(true, seekEof);
export const trySeekEoln = orElse(true, seekEoln);
export const tryFilePos = orElse(0, (file: { filePos(): number }) => file.filePos());
export const tryFileSize = orElse(0, (file: { fileSize(): number }) => file.fileSize());

/** Calls a function from a statement under `{$I-}`. What fails in it was not under that directive. */
export function checkingIoErrors<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (error instanceof IoError) staysFatal.add(error);
    throw error;
  }
}
