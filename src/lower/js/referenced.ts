/** Finds the names that finished code refers to, in its types as well as its values. */
import { Binding } from "./names.js";

/** It follows every property, so that no new kind of node can hide a name from it. */
export function bindingsIn(code: object, found = new Set<Binding>()): Set<Binding> {
  for (const part of Array.isArray(code) ? (code as unknown[]) : Object.values(code)) {
    if (part instanceof Binding) found.add(part);
    // A span leads to the source and the checked program, which hold no names of ours.
    else if (typeof part === "object" && part !== null && !("file" in part))
      bindingsIn(part, found);
  }
  return found;
}
