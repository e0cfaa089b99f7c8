/** The outermost region: the names that the dialect predefines. */
import type { Dialect } from "../../language/dialect.js";
import type { VariableSymbol } from "../model/symbols.js";
import { hiddenKey, Region, type Meaning } from "../scope.js";
import { standardFile } from "./predefined.js";

export const standardFiles = { input: standardFile("input"), output: standardFile("output") };

/** Makes `input` or `output` the file of routines that are not given one (6.11.4.2). */
export function makeAccessible(file: VariableSymbol, region: Region): void {
  const binding = { meaning: file, origin: "imported", span: undefined } as const;
  region.bindings.set(hiddenKey("file", file.name), binding);
}

const scopes = new WeakMap<Dialect, Region>();

export function requiredScope(dialect: Dialect): Region {
  const known = scopes.get(dialect);
  if (known) return known;
  const scope = new Region(undefined);
  const declare = (key: string, meaning: Meaning): void =>
    void scope.bindings.set(key, { meaning, origin: "declared", span: undefined });
  for (const [key, meaning] of dialect.library) declare(key, meaning);
  if (dialect.allows("standard files that no heading names")) {
    for (const file of Object.values(standardFiles)) {
      makeAccessible(file, scope);
      declare(file.name, file);
    }
  }
  if (dialect.allows("the unit System")) {
    const members = new Map([...scope.bindings].map(([key, { meaning }]) => [key, meaning]));
    for (const key of ["system", hiddenKey("interface", "system")])
      declare(key, { kind: "interface", members });
  }
  scopes.set(dialect, scope);
  return scope;
}
