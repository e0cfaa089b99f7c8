/** What stands for an external variable until its value is written in the file of externals. */
import { fail } from "../../error.js";

/** Any use of it stops the program. */
export function missingVariable<T extends object>(name: string): T {
  const refuse = (): never => fail(`the external variable ${name} has not been supplied`);
  return new Proxy({} as T, { get: refuse, set: refuse, has: refuse, ownKeys: refuse });
}
