/** E25xx: programs, modules and interfaces. */
import { listed } from "../../source/counts.js";
import { defineError, defineWarning } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { at } from "./names.js";

function searchedHint(folders: readonly string[]): string {
  const searched = folders.length > 0 ? `Searched ${listed(folders)}. ` : "";
  return `${searched}Add a folder to search with -I.`;
}

export const interfaceNotFound = defineError(
  "E2501",
  "6.11.3",
  (name: string, searched: readonly string[]) => ({
    message: `no module exports the interface '${name}'`,
    hint: searchedHint(searched),
  }),
);

export const severalCandidates = defineError(
  "E2502",
  "6.11.1",
  (what: string, candidates: readonly Span[]) => ({
    message: `${what} is found more than once: in ${candidates.map(({ file }) => file.path).join(" and ")}`,
    related: candidates.flatMap((candidate) => at(candidate, "one is here")),
  }),
);

export const importCycle = defineError("E2503", "6.2.2.9", (chain: readonly string[]) => ({
  message: `module headings import each other: ${chain.join(" → ")}`,
  hint: "Move an import from a heading to its module's block. Blocks may import each other.",
}));

export const modulePartNotFound = defineError(
  "E2504",
  "6.11.1",
  (name: string, part: "heading" | "block", searched: readonly string[]) => ({
    message: `module '${name}' has no ${part === "block" ? "implementation" : "interface"}`,
    hint: searchedHint(searched),
  }),
);

export const exportedTwice = defineError(
  "E2505",
  "6.11.2",
  (name: string, interfaceName: string) =>
    `interface '${interfaceName}' already exports something else as '${name}'`,
);

export const badExportRange = defineError(
  "E2506",
  "6.11.2",
  (reason: string) => `this range cannot be exported: ${reason}`,
);

export const parameterNotDeclared = defineError(
  "E2507",
  "6.12",
  (name: string, unit: string) => `the ${unit} parameter '${name}' is not declared as a variable`,
);

export const parameterIgnored = defineWarning(
  "W2508",
  "6.12",
  (name: string, unit: string) =>
    `the ${unit} parameter '${name}' is not a file variable, so nothing is bound to it`,
);

export const secondProgram = defineError("E2509", "6.13", (first: Span | undefined) => ({
  message: "a file can hold only one main program",
  related: at(first, "the first is here"),
}));

export const unreadableModule = defineError(
  "E2510",
  undefined,
  (what: string, path: string) => `${what} cannot be read until the errors in ${path} are mended`,
);
