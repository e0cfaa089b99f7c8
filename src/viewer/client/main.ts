/** The script of a tree page: makes the viewer, and its first selection. */
import { counted } from "../../source/counts.js";
import type { PageData } from "../page-data.js";
import { fragmentOf, nodeOfFragment } from "./address.js";
import { CodePane } from "./code-pane.js";
import { connectControls } from "./controls.js";
import { byId, hasModifier } from "./dom.js";
import { sourceHighlighter } from "./highlight.js";
import { Layout } from "./layout.js";
import { isError } from "./problems.js";
import { Viewer } from "./viewer.js";

const data = JSON.parse(byId("data").textContent) as PageData;
const layout = new Layout("generated-pane");
const sourcePane = new CodePane(byId("source"), {
  pick(offset, { ctrlKey, metaKey }) {
    const jumped = (ctrlKey || metaKey) && viewer.goToDeclaration(offset);
    if (!jumped) viewer.selectAt(offset, "source");
  },
  describe: (offset) => viewer.names.at(offset)?.meaning.summary,
});
const viewer: Viewer = new Viewer(data, sourcePane);
const { tree, lines, outline } = viewer;
const errors = data.problems.filter(isError);

sourcePane.setText(data.source, sourceHighlighter(tree));
sourcePane.mark("problem", errors);
sourcePane.mark(
  "warning",
  data.problems.filter((problem) => !isError(problem)),
);
viewer.onSelect = (node) => history.replaceState(null, "", fragmentOf(tree, node));
connectControls(viewer, layout);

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
  if (event.key === "Enter") viewer.goToDeclaration(tree.extent(viewer.selected).start);
  const token = hasModifier(event) ? undefined : tokenAfterKey(event.key);
  if (token === undefined) return;
  event.preventDefault();
  viewer.select(outline.selectable(token));
});

const nodeCount = tree.kind.reduce((count, _, node) => count + Number(!tree.isLeaf(node)), 0);
const lineCount = lines.lineAt(data.source.length - 1) + 1;
byId("summary").textContent = `${counted(lineCount, "line")} · ${counted(nodeCount, "node")}`;

addEventListener("hashchange", showLinkedNode);
if (!showLinkedNode()) {
  if (errors.length > 0) viewer.showProblem(errors[0]);
  else viewer.show(outline.rows[0].tail);
}
