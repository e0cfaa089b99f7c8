/** A node as the fragment of a link: `#Term:120-135`, its rule and its offsets. */
import { none, type Tree } from "./tree.js";

export function fragmentOf(tree: Tree, node: number): string {
  return `#${encodeURIComponent(tree.kindOf(node).name)}:${tree.start[node]}-${tree.end[node]}`;
}

export function nodeOfFragment(tree: Tree, fragment: string): number | undefined {
  const start = Number(/:(\d+)-\d+$/.exec(fragment)?.[1]);
  for (let node = tree.leafAt(start); node !== none && tree.start[node] === start; node--) {
    if (fragmentOf(tree, node) === fragment) return node;
  }
  return undefined;
}
