/** An error in the sense of the Pascal standards. It stops the program with exit code 3. */
export class PascalError extends Error {
  override name = "PascalError";
}

export function fail(message: string): never {
  throw new PascalError(message);
}
