/** E28xx: the bytes of variables, and native routines. */
import { defineError } from "../../source/diagnostic.js";

export const hasNoBytes = defineError("E2801", undefined, (type: string) => ({
  message: `type '${type}' has no form in bytes`,
  hint: "Files have none, nor have records whose bounds vary. A string needs a capacity.",
}));

export const sizesDiffer = defineError(
  "E2802",
  undefined,
  (from: string, fromSize: number, to: string, toSize: number) => ({
    message: `'${from}' cannot be cast to '${to}': their sizes are ${fromSize} and ${toSize} bytes`,
    hint: "A cast keeps the bytes, so the sizes must agree. The layout settings decide them.",
  }),
);

export const misusedCast = defineError("E2803", undefined, (what: string, hint: string) => ({
  message: `${what} cannot be translated`,
  hint,
}));

export const notNative = defineError("E2804", undefined, (name: string, reason: string) => ({
  message: `'${name}' cannot be passed to or from a native library: ${reason}`,
  hint: "Leave out the library's name, and write the routine in the file of externals.",
}));
