import { now } from "./clock.js";
import type { Access, FileFacts, Folders, Host, HostFile } from "./host.js";
import { IoError, ioCodes } from "./io-error.js";
import { MemoryFile } from "./memory-file.js";

// Every JavaScript host has these, but their types come only with the DOM or Node libraries.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export interface MemoryHostOptions {
  /** The whole of standard input. Strings, here and in `files`, are stored as UTF-8. */
  readonly input?: string | Uint8Array;
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly args?: readonly string[];
}

/** A host that touches nothing outside itself, for browsers and tests. */
export class MemoryHost implements Host {
  readonly #files = new Map<string, MemoryFile>();
  readonly #output = new MemoryFile();
  readonly #errors = new MemoryFile();

  readonly programName = "program";
  readonly args: readonly string[];
  readonly stdin: HostFile;
  readonly stdout = this.#output.open();
  readonly stderr = this.#errors.open();
  readonly interactive: boolean = false;
  exitCode = 0;

  constructor({ input = "", files = {}, args = [] }: MemoryHostOptions = {}) {
    this.args = args;
    this.stdin = fileOf(input).open();
    for (const [name, contents] of Object.entries(files)) this.#files.set(name, fileOf(contents));
  }

  /** What has been written to standard output. */
  get output(): string {
    return new TextDecoder().decode(this.#output.bytes);
  }

  /** What has been written to standard error. */
  get errors(): string {
    return new TextDecoder().decode(this.#errors.bytes);
  }

  fileBytes(name: string): Uint8Array | undefined {
    return this.#files.get(name)?.bytes.slice();
  }

  fileText(name: string): string | undefined {
    const file = this.#files.get(name);
    return file && new TextDecoder().decode(file.bytes);
  }

  open(name: string, access: Access): HostFile {
    let file = this.#files.get(name);
    if (!file && access === "read") {
      throw new IoError(ioCodes.notFound, `cannot open '${name}': no such file or directory`);
    }
    if (!file || access === "write") this.#files.set(name, (file = new MemoryFile()));
    return file.open(access === "append" ? file.bytes.length : 0);
  }

  inspect(name: string): FileFacts {
    const existing = this.#files.has(name);
    return { existing, directory: false, readable: existing, writable: true };
  }

  /** All files are in one folder, so a name with slashes is a name like any other. */
  readonly folders: Folders = {
    remove: (name) => {
      this.open(name, "read");
      this.#files.delete(name);
    },
    rename: (from, to) => {
      const file = this.#files.get(from);
      this.folders.remove(from);
      this.#files.set(to, file!);
    },
    make: hasNoFolders,
    removeFolder: hasNoFolders,
    enter: hasNoFolders,
    current: () => "/",
    entries: (folder) => {
      if (!/^\.?\/?$/.test(folder)) hasNoFolders();
      const facts = { isFolder: false, isWritable: true, changed: this.now() };
      return [...this.#files].map(([name, { bytes }]) => ({ name, size: bytes.length, ...facts }));
    },
  };

  now(): Date {
    return now();
  }

  exit(code: number): void {
    this.exitCode = code;
  }

  onExit(): void {}
}

function hasNoFolders(): never {
  throw new IoError(ioCodes.pathNotFound, "files in memory have no folders");
}

function fileOf(contents: string | Uint8Array): MemoryFile {
  return new MemoryFile(
    typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
  );
}
