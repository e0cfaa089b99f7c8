/** Holds the selection, and keeps every pane showing it. */
import type { Extent, PageData } from "../page-data.js";
import { fragmentOf } from "./address.js";
import { CodePane } from "./code-pane.js";
import { breadcrumbOf, detailsOf } from "./details.js";
import { byId } from "./dom.js";
import { GeneratedPane } from "./generated-pane.js";
import { sourceHighlighter } from "./highlight.js";
import { Lines } from "./lines.js";
import { Outline } from "./outline.js";
import { Tree } from "./tree.js";
import { TreePane } from "./tree-pane.js";

/** The pane in which the user chose a node does not scroll under their pointer. */
type Origin = "source" | "generated" | "elsewhere";

export class Viewer {
  readonly tree: Tree;
  readonly lines: Lines;
  readonly outline: Outline;
  readonly sourcePane: CodePane;
  readonly treePane: TreePane;
  selected = 0;
  readonly #generatedPane: GeneratedPane | undefined;
  readonly #standard: string | undefined;

  constructor(data: PageData) {
    const tree = (this.tree = new Tree(data));
    this.#standard = data.standard;
    this.lines = new Lines(data.source);
    this.outline = new Outline(tree);
    this.sourcePane = new CodePane(byId("source"), this.lines, sourceHighlighter(tree), (offset) =>
      this.select(this.outline.selectable(tree.leafAt(offset)), "source"),
    );
    this.treePane = new TreePane(byId("tree"), tree, this.outline, {
      select: (node) => this.select(node),
      hover: (node) =>
        this.sourcePane.mark("hovered", node === undefined ? [] : [tree.extent(node)]),
    });
    this.#generatedPane =
      data.generated &&
      new GeneratedPane(byId("generated"), data.generated, (extent) => this.#selectMaker(extent));
    this.sourcePane.mark("problem", data.problems);
    this.outline.expandToFill(Math.max(this.treePane.rowsInView, 24) * 2);
  }

  select(node: number, origin: Origin = "elsewhere"): void {
    this.show(node, origin);
    history.replaceState(null, "", fragmentOf(this.tree, node));
  }

  /** Selects without changing the page's address. */
  show(node: number, origin: Origin = "elsewhere"): void {
    const { tree, outline } = this;
    const extent = tree.extent(node);
    this.selected = node;
    byId("details").replaceChildren(...detailsOf(tree, this.lines, node, this.#standard));
    const breadcrumb = byId("breadcrumb");
    breadcrumb.replaceChildren(...breadcrumbOf(tree, node, (step) => this.select(step)));
    breadcrumb.scrollLeft = breadcrumb.scrollWidth;

    if (outline.reveal(node)) outline.update();
    this.treePane.show(node);
    // Marking all of the text would say nothing.
    const isAll = tree.extent(0).start === extent.start && tree.extent(0).end === extent.end;
    this.sourcePane.mark("selected", isAll ? [] : [extent]);
    if (origin !== "source" && !isAll) this.sourcePane.show(extent);
    this.#generatedPane?.select(isAll ? { start: -1, end: -1 } : extent, origin !== "generated");
  }

  /** Applies a change to the outline. If it hides the selection, what is left of it is selected. */
  reshape(change: (outline: Outline) => void): void {
    const { outline, selected } = this;
    change(outline);
    outline.update();
    const row = outline.rows[outline.indexOf(selected)];
    if (selected <= row.tail && (outline.showsTrivia || !this.tree.isTrivia(selected))) {
      this.show(selected);
    } else this.select(row.tail);
  }

  #selectMaker(extent: Extent): void {
    const entry = this.tree.covering(extent);
    this.select(this.tree.isLeaf(entry) ? this.tree.parent[entry] : entry, "generated");
  }
}
