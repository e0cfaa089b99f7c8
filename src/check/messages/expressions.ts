/** E22xx: expressions and variables. */
import { defineError, defineWarning } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { at, didYouMean } from "./names.js";

interface Mismatch {
  readonly role: string;
  readonly wanted: string;
  readonly found: string;
  readonly declared: Span | undefined;
  readonly hint: string | undefined;
}

export const typeMismatch = defineError(
  "E2201",
  "6.4.6",
  ({ role, wanted, found, declared, hint }: Mismatch) => ({
    message: `${role} must be of type '${wanted}', not '${found}'`,
    related: at(declared, `declared here as '${wanted}'`),
    hint,
  }),
);

export const wrongKindOfValue = defineError(
  "E2202",
  "6.8.1",
  (role: string, wanted: string, found: string, hint: string | undefined) => ({
    message: `${role} must be ${wanted}, but is of type '${found}'`,
    hint,
  }),
);

export const badOperands = defineError(
  "E2203",
  "6.8.3",
  (operator: string, types: readonly string[], hint?: string) => ({
    message: `'${operator}' cannot be applied to ${types.map((type) => `'${type}'`).join(" and ")}`,
    hint,
  }),
);

export const noSuchField = defineError(
  "E2204",
  "6.5.3.3",
  (name: string, type: string, declared: Span | undefined, similar: string | undefined) => ({
    message: `type '${type}' has no field '${name}'`,
    related: at(declared, "the record is declared here"),
    hint: didYouMean(similar),
  }),
);

export const notVariable = defineError("E2205", "6.5.1", (role: string, hint?: string) => ({
  message: `${role} must be a variable`,
  hint,
}));

export const protectedChanged = defineError(
  "E2206",
  "6.9.4",
  (name: string, declared: Span | undefined) => ({
    message: `'${name}' is protected, and cannot be changed here`,
    related: at(declared, "declared here"),
  }),
);

export const restrictedUse = defineError("E2207", "6.4.2.5", (restriction: Span) => ({
  message: "a value of a restricted type can only be passed as an argument or given as a result",
  related: at(restriction, "restricted here"),
}));

export const misplacedRange = defineError("E2208", "6.5.6", () => ({
  message: "a range cannot stand here",
  hint: "A range in brackets selects part of a string, as in s[2..4].",
}));

export const signBeforeMod = defineWarning("W2209", undefined, () => ({
  message: "this sign is applied before 'mod', unlike one that begins an expression",
  hint: "Add parentheses to show which is meant.",
}));
