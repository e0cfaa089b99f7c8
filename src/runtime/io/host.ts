/** All that a translated program needs from the world outside it. */

/** An open file or stream. Methods block until done, and throw an `IoError` on failure. */
export interface HostFile {
  /** Gives the number of bytes read, 0 at the end. Without a position, reads sequentially. */
  read(bytes: Uint8Array, position?: number): number;
  /** Writes every byte. The caller reuses the array afterwards. */
  write(bytes: Uint8Array, position?: number): void;
  /** Undefined for a stream, which ignores positions. */
  size(): number | undefined;
  close(): void;
  /** Cuts the file to this size. On a host without this, the file is written anew. */
  truncate?(size: number): void;
  /** The system's number for the file, if it has one that other threads can use. */
  readonly descriptor?: number;
}

/** All but `read` create a missing file, and `write` empties an existing one. */
export type Access = "read" | "write" | "append" | "update";

export interface FileFacts {
  /** There is a file of this name, and it is not a folder. */
  readonly existing: boolean;
  readonly directory: boolean;
  readonly readable: boolean;
  /** The file can be written, or created if it is missing. */
  readonly writable: boolean;
}

/** A time, perhaps with the microseconds since its last whole millisecond. */
export type Moment = Date & { readonly microseconds?: number };

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isWritable: boolean;
  readonly size: number;
  readonly changed: Date;
}

/** The names of files and folders, and changes to them. Each throws an `IoError` on failure. */
export interface Folders {
  remove(file: string): void;
  rename(from: string, to: string): void;
  make(folder: string): void;
  removeFolder(folder: string): void;
  /** Makes it the folder in which relative names are found. */
  enter(folder: string): void;
  current(): string;
  entries(folder: string): FolderEntry[];
  setWritable?(file: string, isWritable: boolean): void;
  setChanged?(file: string, time: Date): void;
  /** In bytes, of the disk that holds the current folder. */
  space?(): { readonly free: number; readonly total: number };
}

export interface Host {
  readonly programName: string;
  readonly args: readonly string[];
  readonly stdin: HostFile;
  readonly stdout: HostFile;
  readonly stderr: HostFile;
  /** Someone is watching standard output, so it is not held back in a buffer. */
  readonly interactive: boolean;
  open(name: string, access: Access): HostFile;
  inspect(name: string): FileFacts;
  readonly folders?: Folders;
  /** The variables of the environment. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  now(): Moment;
  /** Called when the program halts or fails. It need not end the process. */
  exit(code: number): void;
  /** Runs the action when the process ends, if the host has such a moment. */
  onExit(action: () => void): void;
}
