/**
 * Pascal lets the blocks of modules import one another. ES modules may too, but one of them is then
 * loaded first, and fails if it uses the other's types, constants or variables while it loads.
 */
import { defineError } from "../../source/diagnostic.js";
import type { Location } from "../../source/source-file.js";
import { findingOf, spanAt, type Finding } from "../output/findings.js";

/** How one output is linked to others, which are named by their paths. */
export interface Links {
  readonly output: string;
  readonly name: string;
  readonly isProgram: boolean;
  readonly heading: Location;
  /** In the order in which they are loaded. */
  readonly imports: readonly string[];
  readonly neededAtLoad: readonly string[];
  /** The files under src/runtime/dialects that it imports. */
  readonly libraries: readonly string[];
}

const loadCycle = defineError(
  "E2520",
  undefined,
  (name: string, needed: string, cycle: string[]) => ({
    message: `module '${name}' needs '${needed}' while it is loaded, but they import each other: ${cycle.join(" → ")}`,
    hint: "Move the types, constants and variables that they share to a third module.",
  }),
);

/** Follows the depth-first order in which `entry` loads its imports. Gives the faults by output. */
export function loadFaults(entry: Links, all: ReadonlyMap<string, Links>): Map<string, Finding> {
  const faults = new Map<string, Finding>();
  const seen = new Set([entry.output]);
  const loaded = new Set<string>();
  const path = [{ links: entry, next: entry.imports.values() }];
  while (path.length > 0) {
    const { links, next } = path.at(-1)!;
    const { done, value } = next.next();
    if (!done) {
      const imported = seen.has(value) ? undefined : all.get(value);
      if (imported) path.push({ links: imported, next: imported.imports.values() });
      seen.add(value);
      continue;
    }
    const missing = links.neededAtLoad.find((output) => all.has(output) && !loaded.has(output));
    if (missing !== undefined) {
      const { name } = all.get(missing)!;
      const start = path.findIndex((step) => step.links.output === missing);
      const cycle = [...path.slice(Math.max(start, 0)).map((step) => step.links.name), name];
      faults.set(
        links.output,
        findingOf(loadCycle(spanAt(links.heading), links.name, name, cycle)),
      );
    }
    loaded.add(path.pop()!.links.output);
  }
  return faults;
}
