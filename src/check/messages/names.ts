/** E20xx: names and scopes. */
import { listed } from "../../source/counts.js";
import { defineError } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type { Meaning } from "../scope.js";
import { describeMeaning } from "./describe.js";

export function didYouMean(name: string | undefined): string | undefined {
  return name && `Did you mean '${name}'?`;
}

export function at(span: Span | undefined, label: string): { span: Span; label: string }[] {
  return span ? [{ span: { file: span.file, start: span.start, end: span.end }, label }] : [];
}

export const undeclaredName = defineError("E2001", "6.2.2", (name: string, hint?: string) => ({
  message: `'${name}' is not declared`,
  hint,
}));

export const wrongKindOfName = defineError(
  "E2002",
  "6.2.2",
  (name: string, meaning: Meaning, wanted: string) => ({
    message: `'${name}' is ${describeMeaning(meaning)}, but ${wanted} is needed here`,
    related: at("span" in meaning ? meaning.span : undefined, "declared here"),
  }),
);

export const duplicateName = defineError("E2003", "6.2.2", (name: string, first: Span) => ({
  message: `'${name}' is already defined`,
  related: at(first, "earlier definition"),
  hint:
    first.file.text.slice(first.start, first.start + name.length) === name
      ? undefined
      : "Letter case does not distinguish identifiers.",
}));

export const usedBeforeDefinition = defineError("E2004", "6.2.2", (name: string, use: Span) => ({
  message: `'${name}' is defined after it was used with an outer meaning`,
  related: at(use, "used here"),
  hint: "A definition covers its whole block, record or parameter list. Rename one of the two.",
}));

export const redefinesImport = defineError("E2005", "6.2.2", (name: string, imported: Span) => ({
  message: `'${name}' is already imported`,
  related: at(imported, "imported here"),
  hint: "Leave it out with 'only', rename it with '=>', or import its interface 'qualified'.",
}));

export const conflictingImports = defineError(
  "E2006",
  "6.2.2",
  (name: string, first: Span, second: Span) => ({
    message: `'${name}' is imported with two different meanings`,
    related: [...at(first, "first imported here"), ...at(second, "and again here")],
    hint: "Leave one out with 'only', rename it with '=>', or import its interface 'qualified'.",
  }),
);

export const notInInterface = defineError(
  "E2007",
  "6.11.3",
  (name: string, interfaceName: string, similar: string | undefined) => ({
    message: `interface '${interfaceName}' does not provide '${name}'`,
    hint: didYouMean(similar),
  }),
);

export const standardFileMissing = defineError(
  "E2008",
  "6.11.4.2",
  (file: "input" | "output", unit: string) => ({
    message: `the file '${file}' is used, but the ${unit} heading does not name it`,
    hint: `Add it to the heading, as in '${unit} name(${file});'.`,
  }),
);

export const outsideDialect = defineError(
  "E2009",
  undefined,
  (what: string, dialect: string, hint: string | undefined) => ({
    message: `${what} is not part of ${dialect}`,
    hint,
  }),
);

export const unsupportedName = defineError(
  "E2010",
  undefined,
  (name: string, feature: string) => `'${name}' needs ${feature}, which epc does not translate`,
);

const earlyUseHints: Partial<Record<Meaning["kind"], string>> = {
  routine: "Give its heading earlier, followed by 'forward'.",
  type: "Only a pointer type may name a type ahead, and only within the same type part.",
};

export const usedTooEarly = defineError(
  "E2011",
  "6.2.2.9",
  (name: string, declared: Span, kind: Meaning["kind"], isWithin: boolean) => ({
    message: `'${name}' is used ${isWithin ? "in its own definition" : "before it is declared"}`,
    related: at(declared, "declared here"),
    hint: earlyUseHints[kind],
  }),
);
export const namesOfDialect = defineError(
  "E2015",
  undefined,
  (keys: readonly string[], title: string, advice: string | undefined) => {
    const names = keys.slice(0, 4).map((key) => `'${key}'`);
    if (keys.length > names.length) names.push(`${keys.length - names.length} more`);
    return {
      message: `this file looks like ${title}, which predefines ${listed(names)}`,
      hint: advice,
    };
  },
);
