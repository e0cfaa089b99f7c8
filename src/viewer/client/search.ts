/** The search box: finds nodes by their rule's name or by their text, in any letter case. */
import { byId, hasModifier } from "./dom.js";
import type { Tree } from "./tree.js";

interface SearchEvents {
  /** What to select for a leaf whose text matches. */
  selectable(entry: number): number;
  found(hits: readonly number[]): void;
  select(node: number): void;
}

export function connectSearch(tree: Tree, events: SearchEvents): void {
  const query = byId<HTMLInputElement>("query");
  const scope = byId<HTMLSelectElement>("scope");
  let hits: number[] = [];
  let current = 0;

  const move = (by: number): void => {
    current = (current + by + hits.length) % Math.max(hits.length, 1);
    byId("hits").textContent =
      hits.length > 0 ? `${current + 1} of ${hits.length}` : query.value && "No matches";
    if (hits.length > 0) events.select(hits[current]);
  };
  const search = (): void => {
    const text = query.value;
    const byRule = text && scope.value !== "text" ? nodesNamed(tree, text) : [];
    const byText = text && scope.value !== "rules" ? entriesHolding(tree, text) : [];
    hits = [...new Set([...byRule, ...byText.map(events.selectable)])].sort((a, b) => a - b);
    current = 0;
    events.found(hits);
    move(0);
  };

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
    if (event.key !== "/" || event.target === query || hasModifier(event)) return;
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

function entriesHolding(tree: Tree, text: string): number[] {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  return Array.from(tree.source.slice(0, tree.end[0]).matchAll(pattern), ({ index }) =>
    tree.covering({ start: index, end: index + text.length }),
  );
}
