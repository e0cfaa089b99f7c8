/**
 * The host for Node, Deno and Bun. It reaches them through `process.getBuiltinModule` and declares
 * what it uses, so that the runtime bundles for a browser and needs no type packages.
 */
import { now } from "./clock.js";
import type { Access, FileFacts, FolderEntry, Folders, Host, HostFile } from "./host.js";
import { ClosedPipe, IoError, ioCodes } from "./io-error.js";

// A plain stat of a pipe leaves state behind that stops Node from resolving symbolic links.
const asBigints = { bigint: true } as const;

interface Stats {
  readonly size: bigint;
  readonly mode: bigint;
  readonly mtime: Date;
  isFile(): boolean;
  isDirectory(): boolean;
  isCharacterDevice(): boolean;
}

type Transfer = (
  fd: number,
  bytes: Uint8Array,
  from: number,
  count: number,
  at: number | null,
) => number;

interface Modules {
  "node:fs": {
    constants: Record<"O_RDWR" | "O_CREAT" | "R_OK" | "W_OK", number>;
    openSync(name: string, flags: string | number): number;
    closeSync(fd: number): void;
    ftruncateSync(fd: number, size: number): void;
    readSync: Transfer;
    writeSync: Transfer;
    fstatSync(fd: number, options: typeof asBigints): Stats;
    statSync(name: string, options: typeof asBigints): Stats;
    accessSync(name: string, mode: number): void;
    unlinkSync(name: string): void;
    renameSync(from: string, to: string): void;
    readdirSync(name: string): string[];
    mkdirSync(name: string): void;
    chmodSync(name: string, mode: number): void;
    utimesSync(name: string, accessed: Date, changed: Date): void;
    statfsSync(name: string): Record<"bsize" | "blocks" | "bavail", number>;
    rmdirSync(name: string): void;
  };
  "node:path": { dirname(name: string): string; resolve(...parts: string[]): string };
  "node:tty": { isatty(fd: number): boolean };
}

interface Process {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  getBuiltinModule<Name extends keyof Modules>(name: Name): Modules[Name];
  exit(code: number): void;
  on(event: "exit", action: () => void): void;
}

type FileSystem = Modules["node:fs"];

const { process } = globalThis as unknown as { process: Process };

export function hasNode(): boolean {
  return typeof process?.getBuiltinModule === "function";
}

/** The real files and standard streams. Arguments default to those of the process. */
export function nodeHost(args: readonly string[] = process.argv.slice(2)): Host {
  const fs = process.getBuiltinModule("node:fs");
  const { folders, located } = nodeFolders(fs);
  return {
    programName: process.argv[1] ?? "",
    args,
    stdin: descriptor(fs, 0, "standard input", false),
    stdout: descriptor(fs, 1, "standard output", false),
    stderr: descriptor(fs, 2, "standard error", false),
    // Loading node:tty takes milliseconds, so the cheap test comes first.
    interactive: succeeds(
      () =>
        fs.fstatSync(1, asBigints).isCharacterDevice() &&
        process.getBuiltinModule("node:tty").isatty(1),
    ),
    open: (name, access) => open(fs, located(name), access),
    inspect: (name) => inspect(fs, located(name)),
    folders,
    variables: process.env,
    now,
    exit: (code) => process.exit(code),
    onExit: (action) => process.on("exit", action),
  };
}

/** A worker thread cannot change the folder of its process, so the current one is kept here. */
function nodeFolders(fs: FileSystem): { folders: Folders; located(name: string): string } {
  let current: string | undefined;
  const resolved = (name: string): string =>
    process.getBuiltinModule("node:path").resolve(current ?? "", name);
  const attempt =
    (verb: string, ifMissing: number, action: (...paths: [string, ...string[]]) => void) =>
    (name: string, ...others: string[]): void => {
      try {
        action(resolved(name), ...others.map(resolved));
      } catch (error) {
        const code = codeOf(error) === "ENOENT" ? ifMissing : ioCodes.accessDenied;
        throw new IoError(code, `cannot ${verb} '${name}': ${reasonFor(error)}`);
      }
    };
  const { notFound, pathNotFound } = ioCodes;
  const folders: Folders = {
    remove: attempt("erase", notFound, (name) => fs.unlinkSync(name)),
    rename: attempt("rename", notFound, (from, to) => fs.renameSync(from, to!)),
    make: attempt("make", notFound, (name) => fs.mkdirSync(name)),
    removeFolder: attempt("remove", notFound, (name) => fs.rmdirSync(name)),
    enter: attempt("enter", pathNotFound, (name) => {
      fs.accessSync(`${name}/.`, fs.constants.R_OK);
      current = name;
    }),
    current: () => resolved(""),
    entries(folder) {
      let entries: FolderEntry[] = [];
      attempt("list", pathNotFound, (name) => (entries = entriesOf(fs, name)))(folder);
      return entries;
    },
    setWritable: (file, isWritable) =>
      attempt("change", notFound, (name) => {
        const mode = Number(fs.statSync(name, asBigints).mode) & 0o7777;
        fs.chmodSync(name, isWritable ? mode | 0o200 : mode & ~0o222);
      })(file),
    setChanged: (file, time) =>
      attempt("change", notFound, (name) => fs.utimesSync(name, time, time))(file),
    space() {
      const { bsize, blocks, bavail } = fs.statfsSync(resolved(""));
      return { free: bavail * bsize, total: blocks * bsize };
    },
  };
  return { folders, located: (name) => (current === undefined ? name : resolved(name)) };
}

function entriesOf(fs: FileSystem, folder: string): FolderEntry[] {
  return [".", "..", ...fs.readdirSync(folder)].flatMap((name) => {
    try {
      const stats = fs.statSync(`${folder}/${name}`, asBigints);
      const [size, isWritable] = [Number(stats.size), (Number(stats.mode) & 0o200) !== 0];
      return { name, isFolder: stats.isDirectory(), isWritable, size, changed: stats.mtime };
    } catch {
      return []; // It is a link that leads nowhere, or has just gone.
    }
  });
}

/** A file that another thread has opened. */
export function nodeFile(fd: number): HostFile {
  const fs = process.getBuiltinModule("node:fs");
  const label = fd === 1 ? "standard output" : "a file";
  return descriptor(fs, fd, label, fs.fstatSync(fd, asBigints).isFile());
}

function open(fs: FileSystem, name: string, access: Access): HostFile {
  const update = fs.constants.O_RDWR | fs.constants.O_CREAT;
  const flags = { read: "r", write: "w", append: "a", update }[access];
  let fd: number;
  try {
    fd = fs.openSync(name, flags);
  } catch (error) {
    const code = codeOf(error) === "ENOENT" ? ioCodes.notFound : ioCodes.accessDenied;
    throw new IoError(code, `cannot open '${name}': ${reasonFor(error)}`);
  }
  const stats = fs.fstatSync(fd, asBigints);
  if (stats.isDirectory()) {
    fs.closeSync(fd);
    throw new IoError(ioCodes.accessDenied, `cannot open '${name}': it is a folder`);
  }
  return descriptor(fs, fd, `'${name}'`, stats.isFile());
}

function descriptor(fs: FileSystem, fd: number, label: string, seekable: boolean): HostFile {
  const writeFailure = (error: unknown): Error =>
    codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET"
      ? new ClosedPipe()
      : new IoError(ioCodes.writeFailed, `cannot write ${label}: ${reasonFor(error)}`);
  return {
    descriptor: fd,
    read(bytes, position) {
      const at = seekable ? (position ?? null) : null;
      try {
        return whenReady(() => fs.readSync(fd, bytes, 0, bytes.length, at));
      } catch (error) {
        if (codeOf(error) === "EOF") return 0; // The end of a pipe, on Windows.
        throw new IoError(ioCodes.readFailed, `cannot read ${label}: ${reasonFor(error)}`);
      }
    },
    write(bytes, position) {
      try {
        for (let done = 0; done < bytes.length;) {
          const at = seekable && position !== undefined ? position + done : null;
          done += whenReady(() => fs.writeSync(fd, bytes, done, bytes.length - done, at));
        }
      } catch (error) {
        throw writeFailure(error);
      }
    },
    size: () => (seekable ? Number(fs.fstatSync(fd, asBigints).size) : undefined),
    truncate(size) {
      try {
        fs.ftruncateSync(fd, size);
      } catch (error) {
        throw writeFailure(error);
      }
    },
    close() {
      try {
        fs.closeSync(fd);
      } catch (error) {
        throw writeFailure(error);
      }
    },
  };
}

/** A pipe or terminal may have been left non-blocking by another process that shares it. */
function whenReady(transfer: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(pause * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function inspect(fs: FileSystem, name: string): FileFacts {
  const allows = (path: string, mode: number): boolean =>
    succeeds(() => {
      fs.accessSync(path, mode);
      return true;
    });
  const isFolder = (path: string): boolean =>
    succeeds(() => fs.statSync(path, asBigints).isDirectory());
  const { R_OK, W_OK } = fs.constants;
  const folder = process.getBuiltinModule("node:path").dirname(name);
  const directory = isFolder(name);
  const existing = succeeds(() => !fs.statSync(name, asBigints).isDirectory());
  const creatable = !directory && isFolder(folder) && allows(folder, W_OK);
  return {
    existing,
    directory,
    readable: existing && allows(name, R_OK),
    writable: existing ? allows(name, W_OK) : creatable,
  };
}

function succeeds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** Takes "no such file or directory" out of "ENOENT: no such file or directory, open 'x'". */
function reasonFor(error: unknown): string {
  // Without a code it is not the system's refusal, but stack exhaustion or the like.
  if (!(error instanceof Error) || codeOf(error) === undefined) throw error;
  return /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
}
