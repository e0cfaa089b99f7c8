/** The search box: finds nodes by their rule's name or their text, and text in the TypeScript. */
import type { Extent } from "../page-data.js";
import { byId, hasModifier } from "./dom.js";
import type { Layout } from "./layout.js";
import type { Tree } from "./tree.js";
import type { Viewer } from "./viewer.js";

export function connectSearch(viewer: Viewer, layout: Layout): void {
  const query = byId<HTMLInputElement>("query");
  const scope = byId<HTMLSelectElement>("scope");
  const { generatedPane } = viewer;
  if (!generatedPane) scope.querySelector('[value="generated"]')?.remove();
  /** A node, or a stretch of the TypeScript. */
  let hits: (number | Extent)[] = [];
  let current = 0;

  const showCount = (): void => {
    byId("hits").textContent =
      hits.length > 0 ? `${current + 1} of ${hits.length}` : query.value && "No matches";
  };
  const move = (by: number): void => {
    current = (current + by + hits.length) % Math.max(hits.length, 1);
    showCount();
    const hit = hits.at(current);
    if (typeof hit === "number") viewer.select(hit);
    else if (hit) {
      layout.reveal("generated-pane");
      generatedPane?.pickAt(hit.start);
      generatedPane?.code.show(hit);
    }
  };
  const find = (): void => {
    const { tree, outline } = viewer;
    const text = query.value;
    const covers = (part: string): boolean => text !== "" && [part, "all"].includes(scope.value);
    const byRule = covers("rules") ? nodesNamed(tree, text) : [];
    const byText = covers("text") ? occurrences(text, tree.source.slice(0, tree.end[0])) : [];
    const holders = byText.map((extent) => outline.selectable(tree.covering(extent)));
    const nodes = [...new Set([...byRule, ...holders])].sort((a, b) => a - b);
    const code = covers("generated") ? occurrences(text, generatedPane?.code.lines.text ?? "") : [];
    hits = [...nodes, ...code];
    current = 0;
    viewer.treePane.markHits(nodes);
    generatedPane?.code.mark("found", code);
    showCount();
  };
  const search = (): void => {
    find();
    move(0);
  };

  viewer.onLoad = find;
  query.addEventListener("input", search);
  scope.addEventListener("change", search);
  byId("previous").addEventListener("click", () => move(-1));
  byId("search").addEventListener("submit", (event) => {
    event.preventDefault();
    move(1);
  });
  query.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.shiftKey) move(-1);
    else if (event.key === "Escape") byId("tree").focus();
    else return;
    event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).matches("#query, textarea, [contenteditable]");
    if (event.key !== "/" || isTyping || hasModifier(event)) return;
    event.preventDefault();
    query.focus();
    query.select();
  });
}

/** A rule's whole name finds that rule alone; any other text, all rules whose names hold it. */
function nodesNamed(tree: Tree, text: string): number[] {
  const wanted = text.toLowerCase();
  const names = tree.kinds.map(({ name }) => name.toLowerCase());
  const isWhole = names.includes(wanted);
  const matches = names.map((name) => (isWhole ? name === wanted : name.includes(wanted)));
  const nodes = [];
  for (let node = 0; node < tree.size; node++) {
    if (matches[tree.kind[node]] && !tree.isLeaf(node)) nodes.push(node);
  }
  return nodes;
}

/** In any letter case. */
function occurrences(wanted: string, text: string): Extent[] {
  const pattern = new RegExp(wanted.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  return Array.from(text.matchAll(pattern), ({ index }) => ({
    start: index,
    end: index + wanted.length,
  }));
}
