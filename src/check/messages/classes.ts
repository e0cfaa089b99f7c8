/** E27xx: classes, objects and exceptions. No standard has them. */
import { defineError } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { at } from "./names.js";

export const misplacedClass = defineError("E2701", undefined, (name: string) => ({
  message: `'${name}' has methods, so it cannot be defined in a routine`,
  hint: "Move it to the type part of the program or module.",
}));

export const badAncestor = defineError("E2702", undefined, (name: string, reason: string) => ({
  message: `'${name}' cannot be inherited from: ${reason}`,
}));

export const memberConflict = defineError(
  "E2703",
  undefined,
  (name: string, first: string, second: string) => ({
    message: `'${name}' is a member of both '${first}' and '${second}'`,
    hint: "Rename one of them.",
  }),
);

export const badOverride = defineError(
  "E2704",
  undefined,
  (name: string, reason: string, inherited?: Span) => ({
    message: `the method '${name}' ${reason}`,
    related: at(inherited, "the inherited member"),
  }),
);

export const classNeverDefined = defineError("E2705", undefined, (name: string) => ({
  message: `the class '${name}' is deferred, but its type part does not define it`,
}));

export const notInView = defineError(
  "E2706",
  undefined,
  (name: string, shown: string, reason: string) => ({
    message: `'${name}' does not match the class '${shown}': ${reason}`,
  }),
);

export const noMethodAwaited = defineError("E2707", undefined, (name: string, reason: string) => ({
  message: `'${name}' cannot be given a block: ${reason}`,
}));

export const abstractUse = defineError(
  "E2708",
  undefined,
  (name: string, use: string, missing?: string) => ({
    message: `'${name}' is abstract, so ${use}`,
    hint: missing && `Its method '${missing}' has no block.`,
  }),
);

export const badMethodUse = defineError("E2709", undefined, (name: string, reason: string) => ({
  message: `'${name}' ${reason}`,
}));

export const unrelatedClass = defineError("E2710", undefined, (given: string, wanted: string) => ({
  message: `a value of type '${given}' is never of type '${wanted}'`,
}));

export const leavesFinalizer = defineError("E2711", undefined, (jump: string) => ({
  message: `'${jump}' cannot leave the statements after 'finally'`,
  hint: "It would drop an exception that is on its way to a handler.",
}));
