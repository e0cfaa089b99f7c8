/** Finds the names that finished code does not refer to, in its types or its values. */
import { Binding } from "./names.js";

/** It follows every property, so that no new kind of node can hide a name from it. */
export function unreferenced(names: Iterable<Binding>, code: object): Set<Binding> {
  const missing = new Set(names);
  const search = (part: unknown): void => {
    if (typeof part !== "object" || part === null || missing.size === 0) return;
    if (part instanceof Binding) missing.delete(part);
    else if (Array.isArray(part)) part.forEach(search);
    // A span leads to the source and the checked program, which hold no names of ours.
    else if (!("file" in part)) for (const key in part) search(part[key as keyof object]);
  };
  search(code);
  return missing;
}
