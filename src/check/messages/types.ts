/** E21xx: types, schemata and constants. */
import { defineError, defineWarning } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { countOf } from "./describe.js";
import { at } from "./names.js";

export const notOrdinalType = defineError(
  "E2101",
  "6.4.2.1",
  (role: string, found: string) => `${role} must be an ordinal type, not '${found}'`,
);

export const emptyRange = defineError(
  "E2102",
  "6.4.2.4",
  (low: string, high: string) =>
    `the range ${low}..${high} is empty: its first value is the greater`,
);

export const notConstant = defineError(
  "E2103",
  "6.8.2",
  (role: string) => `${role} must be a constant`,
);

export const constantFault = defineError(
  "E2104",
  "6.8.2",
  (reason: string) => `this has no value: ${reason}`,
);

export const likelyFault = defineWarning(
  "W2105",
  undefined,
  (reason: string) => `this is an error if it is ever reached: ${reason}`,
);

export const unlikeItsByte = defineWarning(
  "W2130",
  undefined,
  (char: string, byte: number, codePage: string) => ({
    message: `'${char}' is byte ${byte} in ${codePage}, but that byte in a data file is read as another character`,
    hint: `If the program's data is in ${codePage} too, give --data-encoding ${codePage}.`,
  }),
);

export const numberTooLarge = defineError(
  "E2106",
  "6.1.7",
  (limit: string) => `this number is greater than ${limit}`,
);

export const holdsFile = defineError(
  "E2107",
  "6.4.3.6",
  (role: string, type: string) => `${role} cannot be of type '${type}', which is or holds a file`,
);

export const discriminantsMissing = defineError("E2108", "6.4.8", (schema: string) => ({
  message: `the schema '${schema}' needs its discriminants here`,
  hint: "Only the type of a parameter and the domain of a pointer may leave them out.",
}));

export const discriminantCount = defineError(
  "E2109",
  "6.4.8",
  (schema: string, wanted: number, given: number, declared: Span | undefined) => ({
    message: `the schema '${schema}' takes ${countOf(wanted, "discriminant")}, but is given ${given}`,
    related: at(declared, "declared here"),
  }),
);

export const duplicateCaseConstant = defineError(
  "E2110",
  "6.9.3.5",
  (value: string, first: Span) => ({
    message: `the value ${value} is listed twice`,
    related: at(first, "also listed here"),
  }),
);

export const valueNotCovered = defineError("E2111", "6.4.3.4", (what: string, value: string) => ({
  message: `there is no ${what} for ${value}`,
  hint: "Every value of the type needs one. In Extended Pascal, 'otherwise' covers the rest.",
}));

export const valueOutsideType = defineError(
  "E2112",
  "6.4.3.4",
  (value: string, type: string) => `${value} is not a value of type '${type}'`,
);

export const constructorMisfit = defineError(
  "E2113",
  "6.8.7",
  (form: string, type: string) => `${form} cannot give a value of type '${type}'`,
);

export const fieldValueMissing = defineError(
  "E2114",
  "6.8.7.3",
  (field: string, declared: Span) => ({
    message: `no value is given for the field '${field}'`,
    related: declared.end > 0 ? at(declared, "declared here") : [],
  }),
);

export const badRecordValue = defineError("E2115", "6.8.7.3", (problem: string) => problem);

export const componentCount = defineError(
  "E2116",
  undefined,
  (wanted: number, given: number) =>
    `the array has ${countOf(wanted, "component")}, but the list has ${given}`,
);

export const notProtectable = defineError(
  "E2117",
  "6.4.1",
  (name: string) => `'${name}' cannot be protected, since it is or holds a file or a pointer`,
);
