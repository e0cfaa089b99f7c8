import type { Leaf, ParseNode } from "../peg/support/api.js";

type Part = ParseNode | Leaf;

/** Visits nodes and leaves in preorder. It does not recurse: a sum of 10,000 terms is that deep. */
export function walk(
  root: ParseNode,
  visit: (part: Part, depth: number, partCount: number) => void,
): void {
  const pending: [Part, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, depth] = next;
    const parts = part.kind === "node" ? part.parts : [];
    visit(part, depth, parts.length);
    for (let i = parts.length - 1; i >= 0; i--) pending.push([parts[i], depth + 1]);
  }
}
