/** The sources in layers, each above what it imports. The page's script draws the lines between them. */
import path from "node:path";
import type { FileReport } from "../form.js";
import { groupedBy } from "../grouping.js";
import { markup, type Markup } from "./markup.js";
import { stateOf } from "./parts.js";

const mostLayers = 16;
/** Beyond this many sources, each is a dot that is named when pointed at. */
const mostLabels = 120;

/** The length of the longest chain of imports below each source. A circle is cut where it closes. */
function depthsOf(imports: readonly (readonly number[])[]): number[] {
  const depths = imports.map(() => -1);
  const stack = [...imports.keys()].map((node) => ({ node, isOpened: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, isOpened } = top;
    if (isOpened) {
      depths[node] = imports[node].reduce((most, each) => Math.max(most, depths[each] + 1), 0);
    } else if (depths[node] < 0) {
      depths[node] = 0;
      stack.push({ node, isOpened: true });
      for (const each of imports[node]) stack.push({ node: each, isOpened: false });
    }
  }
  return depths;
}

/** None if nothing imports anything. */
export function moduleGraph(all: readonly FileReport[]): Markup | undefined {
  const linked = new Set(
    all.flatMap(({ source, imports }) => (imports.length > 0 ? [source, ...imports] : [])),
  );
  const files = all.filter(({ source }) => linked.has(source));
  if (files.length === 0) return undefined;
  const numbers = new Map(files.map(({ source }, i) => [source, i]));
  const imports = files.map((file) => file.imports.map((each) => numbers.get(each)!));
  const depths = depthsOf(imports);
  const scale = Math.min(1, mostLayers / (depths.reduce((a, b) => Math.max(a, b)) + 1));
  const layers = [...groupedBy(files.keys(), (i) => Math.floor(depths[i] * scale))].sort(
    ([a], [b]) => b - a,
  );
  const hasLabels = files.length <= mostLabels;
  const node = (i: number): Markup => {
    const { source } = files[i];
    const state = stateOf(files[i]);
    return markup`<button id="n${String(i)}" class="${state}" data-state="${state}" title="${source}" data-imports="${imports[i].join(" ")}">${hasLabels && path.posix.basename(source)}</button>`;
  };
  return markup`<div id="graph" class="${hasLabels ? "labelled" : "dots"}"><svg aria-hidden="true"></svg>
${layers.map(([, members]) => markup`<div>${members.map(node)}</div>\n`)}</div>
<div id="chosen" aria-live="polite"></div>`;
}
