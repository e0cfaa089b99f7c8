/** The script of a tree page: connects the controls to the viewer, and makes the first selection. */
import { counted } from "../../source/counts.js";
import type { PageData, Problem } from "../page-data.js";
import { nodeOfFragment } from "./address.js";
import { button, byId, element, hasModifier } from "./dom.js";
import { connectSearch } from "./search.js";
import { Viewer } from "./viewer.js";

const data = JSON.parse(byId("data").textContent) as PageData;
document.body.classList.toggle("has-generated", data.generated !== undefined);
byId("problems").hidden = data.problems.length === 0;

const viewer = new Viewer(data);
const { tree, lines, outline } = viewer;

function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

function showProblem(problem: Problem): void {
  let node = tree.leafAt(problem.start);
  if (tree.kindOf(0).unfinished) while (!tree.kindOf(node).unfinished) node = tree.parent[node];
  viewer.show(outline.selectable(node));
  viewer.sourcePane.show(problem);
}

function showLinkedNode(): boolean {
  const node = nodeOfFragment(tree, location.hash);
  if (node === undefined) return false;
  if (tree.isTrivia(node) && !outline.showsTrivia) byId("trivia").click();
  viewer.select(node);
  return true;
}

/** In the source, left and right go from token to token, and up and down from line to line. */
function tokenAfterKey(key: string): number | undefined {
  const { start, end } = tree.extent(viewer.selected);
  const first = tree.leafAt(start);
  const line = lines.line(lines.lineAt(start));
  const firstFrom = (offset: number): number | undefined => {
    const leaf = tree.leafAt(offset);
    return tree.nextToken(tree.start[leaf] < offset ? leaf : leaf - 1, 1);
  };
  if (key === "ArrowRight") return tree.end[first] < end ? first : tree.nextToken(first, 1);
  if (key === "ArrowLeft") return tree.nextToken(first, -1);
  if (key === "ArrowDown") return firstFrom(line.end);
  if (key !== "ArrowUp") return undefined;
  const above = tree.nextToken(tree.leafAt(line.start), -1);
  return above === undefined
    ? undefined
    : firstFrom(lines.line(lines.lineAt(tree.start[above])).start);
}

byId("source").addEventListener("keydown", (event) => {
  const token = hasModifier(event) ? undefined : tokenAfterKey(event.key);
  if (token === undefined) return;
  event.preventDefault();
  viewer.select(outline.selectable(token));
});

for (const [id, setting] of [
  ["fold", "foldsChains"],
  ["trivia", "showsTrivia"],
] as const) {
  onClick(id, () =>
    viewer.reshape(() => {
      outline[setting] = byId<HTMLInputElement>(id).checked;
      outline.reveal(viewer.selected);
    }),
  );
}
onClick("expand", () => viewer.reshape(() => outline.setAllExpanded(true)));
onClick("collapse", () => viewer.reshape(() => outline.setAllExpanded(false)));

for (const [id, other] of [
  ["show-generated", "show-source"],
  ["show-source", "show-generated"],
]) {
  onClick(id, () => {
    document.body.classList.toggle("swapped");
    viewer.show(viewer.selected);
    byId(other).focus();
  });
}

onClick("theme", () => {
  const { style } = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : prefersDark;
  style.colorScheme = isDark ? "light" : "dark";
});

connectSearch(tree, {
  selectable: (entry) => outline.selectable(entry),
  found: (hits) => viewer.treePane.markHits(hits),
  select: (node) => viewer.select(node),
});

for (const problem of data.problems) {
  const position = element("span", "position", lines.position(problem.start));
  byId("problems").append(
    element(
      "li",
      "",
      button("", () => showProblem(problem), position, problem.message),
    ),
  );
}

const nodeCount = tree.kind.reduce((count, _, node) => count + Number(!tree.isLeaf(node)), 0);
const lineCount = lines.lineAt(data.source.length - 1) + 1;
byId("summary").textContent = `${counted(lineCount, "line")} · ${counted(nodeCount, "node")}`;

addEventListener("hashchange", showLinkedNode);
if (!showLinkedNode()) {
  if (data.problems.length > 0) showProblem(data.problems[0]);
  else viewer.show(outline.rows[0].tail);
}
