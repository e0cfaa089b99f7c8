/** The state that all files share: the host, the modes chosen at translation, and what is open. */
import type { Access, Host, HostFile } from "./host.js";
import { IoError, ioCodes } from "./io-error.js";
import { MemoryHost } from "./memory-host.js";
import { hasNode, nodeHost } from "./node-host.js";

interface OpenFile {
  flush(): void;
  close(): void;
}

export const environment = {
  host: (hasNode() ? nodeHost() : new MemoryHost()) as Host,
  checked: false,
  byteText: false,
  dosFiles: false,
  /** For a program that runs to its end. */
  exitCode: 0,
  /** Standard output may wait in its buffer: a program is running, and will flush it at its end. */
  holdOutput: false,
};

/** Files that hold a handle of the host's, to be closed when the program ends. */
export const openFiles = new Set<OpenFile>();

export function flushFiles(): void {
  for (const file of openFiles) file.flush();
}

export function openOnHost(name: string, access: Access): HostFile {
  // Another variable may hold unwritten data for the same file.
  flushFiles();
  return environment.host.open(name, access);
}

/** Fills `bytes`, which the file is known to be long enough for, and returns them. */
export function readFully(file: HostFile, bytes: Uint8Array, position: number): Uint8Array {
  for (let done = 0; done < bytes.length;) {
    const got = file.read(bytes.subarray(done), position + done);
    if (got === 0) throw new IoError(ioCodes.readFailed, "a file grew shorter while it was read");
    done += got;
  }
  return bytes;
}

/** Makes the use of an undefined buffer variable an error. */
export function useChecks(): void {
  environment.checked = true;
}

/** Makes each char of a text file exactly one byte, instead of UTF-8. */
export function useByteText(): void {
  environment.byteText = true;
}

/**
 * Makes files behave as under DOS compilers: text is read as dos-text.ts describes, a typed file is
 * open for both reading and writing, and nothing is transferred while `ioresult` has a failure to give.
 */
export function useDosFiles(): void {
  environment.dosFiles = true;
}

export function paramCount(): number {
  return environment.host.args.length;
}

/** Argument 0 is the program's own name; one that was not given is empty. */
export function paramStr(index: number): string {
  return index === 0 ? environment.host.programName : (environment.host.args[index - 1] ?? "");
}
