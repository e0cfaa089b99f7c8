/** E23xx: routines and calls. */
import { defineError, defineWarning } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { countOf } from "./describe.js";
import { at } from "./names.js";

export const argumentCount = defineError(
  "E2301",
  "6.7.3",
  (name: string, least: number, most: number, given: number, declared?: Span) => {
    let wanted = countOf(least, "argument");
    if (most === Infinity) wanted = `at least ${wanted}`;
    else if (most > least) wanted = `${least} or ${most} arguments`;
    return {
      message: `'${name}' takes ${wanted}, but is given ${given || "none"}`,
      related: at(declared, "declared here"),
    };
  },
);

export const varTypeMismatch = defineError(
  "E2302",
  "6.7.3.3",
  (name: string, wanted: string, found: string, declared: Span | undefined) => ({
    message: `the variable for '${name}' must be of the very type '${wanted}', not '${found}'`,
    related: at(declared, "the parameter is declared here"),
    hint:
      wanted === found
        ? "Types that are written out twice are distinct. Name the type once and use that name."
        : undefined,
  }),
);

export const badVarArgument = defineError("E2303", "6.7.3.3", (what: string) => ({
  message: `${what} cannot be passed to a var parameter`,
  hint: "Copy it to a variable and pass that.",
}));

export const notConformable = defineError(
  "E2304",
  "6.7.3.8",
  (name: string, reason: string, declared: Span | undefined) => ({
    message: `this does not conform to the array parameter '${name}': ${reason}`,
    related: at(declared, "the parameter is declared here"),
  }),
);

export const notCongruent = defineError(
  "E2305",
  "6.7.3.6",
  (name: string, reason: string, other: Span | undefined) => ({
    message: `the heading of '${name}' does not match: ${reason}`,
    related: at(other, "the heading to match"),
  }),
);

export const misplacedWidth = defineError("E2306", "6.10.3", (what: "width" | "digits") =>
  what === "width"
    ? "only a value written as text can have a field width"
    : "only a real number can have a number of fraction digits",
);

export const blockMissing = defineError(
  "E2307",
  "6.7.1",
  (name: string) => `the block of '${name}' is never given`,
);

export const resultTypeMissing = defineError(
  "E2308",
  "6.7.2",
  (name: string) => `the function '${name}' has no result type, and no earlier heading gives one`,
);

export const resultNeverAssigned = defineError(
  "E2309",
  "6.7.2",
  (name: string) => `the function '${name}' never assigns its result`,
);

export const resultUndefined = defineWarning(
  "W2310",
  "6.7.2",
  (name: string) => `the function '${name}' never assigns its result`,
);

export const headingRepeated = defineError("E2311", "6.7.1", (name: string, first: Span) => ({
  message: `the heading of '${name}' is repeated`,
  related: at(first, "first given here"),
  hint: "Give the name alone, without parameters or result type.",
}));

export const notBindable = defineError("E2312", "6.7.5.6", (role: string) => ({
  message: `${role} must be bindable`,
  hint: "Put 'bindable' before the type in its declaration.",
}));

export const noVariantToSelect = defineError(
  "E2313",
  "6.7.5.3",
  (type: string) => `type '${type}' has no variant for this argument to select`,
);

export const forwardInterrupted = defineError("E2314", "6.2.1", (name: string, between: Span) => ({
  message: `only routines can be declared between the forward heading of '${name}' and its block`,
  related: at(between, "this comes between them"),
}));

export const neverBound = defineWarning(
  "W2315",
  "6.7.5.6",
  () => "only a file can be bound to anything, so this variable always stays unbound",
);
