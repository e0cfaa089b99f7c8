/** A fault of the request or the file system, not of the Pascal source. Commands exit with 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

const reasons: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way of a folder",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EROFS: "the file system is read-only",
};

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** A failed system call as "`what`: reason". Any other error is a bug, and is given back. */
export function refusal(what: string, error: unknown): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  return new UsageError(`${what}: ${reasons[code] ?? (error as Error).message}`);
}

/** Runs file operations, and turns their failure into "cannot `action` 'path': reason". */
export function accessing<Result>(action: string, path: string, operate: () => Result): Result {
  try {
    return operate();
  } catch (error) {
    throw refusal(`cannot ${action} '${path}'`, error);
  }
}
