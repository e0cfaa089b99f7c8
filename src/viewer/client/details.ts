/** What the page says of the selected node: its rule, its position and its path. */
import type { Meaning, RuleDefinition } from "../page-data.js";
import { button, element } from "./dom.js";
import type { Lines } from "./lines.js";
import type { Tree } from "./tree.js";

const clausePattern = /^\s*(\d+(?:\.\d+)+)\s*/;
const maxCrumbs = 60;

export function detailsOf(
  tree: Tree,
  lines: Lines,
  node: number,
  standard: string | undefined,
): HTMLElement[] {
  const { name, unfinished } = tree.kindOf(node);
  // A leaf is explained by the rule that matched it.
  const { definitions = [] } = tree.kindOf(tree.isLeaf(node) ? tree.parent[node] : node);
  const { start, end } = tree.extent(node);
  const heading = element("div", "heading", element("strong", "", name));
  const clause = definitions.map(({ comment }) => clausePattern.exec(comment)?.[1]).find(Boolean);
  if (standard && clause) heading.append(element("span", "badge", `${standard} §${clause}`));
  if (unfinished) heading.append(element("span", "badge unfinished", "unfinished"));
  const position = element("span", "position", `${lines.position(start)} – ${lines.position(end)}`);
  position.title = `Offsets ${start} to ${end}`;
  heading.append(position);
  return [heading, ...definitions.map((it) => definitionOf(it, definitions.length > 1))];
}

export function meaningOf(
  { summary, declared }: Meaning,
  lines: Lines,
  goTo: (offset: number) => void,
): HTMLElement {
  const line = element("div", "meaning", element("code", "", summary));
  if (typeof declared === "string") line.append(element("span", "position", `in ${declared}`));
  if (typeof declared === "number") {
    line.append(button("link", () => goTo(declared), `Declared at ${lines.position(declared)}`));
  }
  return line;
}

function definitionOf(
  { grammar, text, comment }: RuleDefinition,
  namesGrammar: boolean,
): HTMLElement {
  const note = [namesGrammar ? `In ${grammar}.` : "", comment.trim()].join(" ").trim();
  const block = element("pre", "");
  if (note) block.append(element("span", "comment", `# ${note.replace(/\s*\n\s*/g, " ")}\n`));
  // Splitting on a group leaves its matches at the odd places.
  const pieces = text.trimEnd().split(/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[(?:[^\]\\]|\\.)*\])/);
  block.append(
    ...pieces.map((piece, index) => (index % 2 ? element("span", "string", piece) : piece)),
  );
  return block;
}

export function breadcrumbOf(
  tree: Tree,
  node: number,
  select: (node: number) => void,
): HTMLElement[] {
  const path = tree.path(node);
  const crumbs = path
    .slice(-maxCrumbs)
    .map((step) => button("", () => select(step), tree.kindOf(step).name));
  // The tree reaches every ancestor by keyboard, so the crumbs need not each be a tab stop.
  for (const crumb of crumbs) crumb.tabIndex = -1;
  crumbs[crumbs.length - 1].ariaCurrent = "location";
  const omitted = path.length - crumbs.length;
  return omitted > 0 ? [element("span", "", `${omitted} more`), ...crumbs] : crumbs;
}
