/** Holds the selection, and keeps every pane showing it. */
import type { Extent, NameUse, PageData, Problem } from "../page-data.js";
import type { CodeView } from "./code-pane.js";
import { breadcrumbOf, detailsOf, meaningOf } from "./details.js";
import { byId } from "./dom.js";
import { GeneratedPane } from "./generated-pane.js";
import { Lines } from "./lines.js";
import { Names } from "./names.js";
import { Outline } from "./outline.js";
import { listProblems } from "./problems.js";
import { Tree } from "./tree.js";
import { TreePane } from "./tree-pane.js";

/** The pane in which the user chose a node does not scroll under their pointer. */
type Origin = "source" | "generated" | "elsewhere";

export class Viewer {
  tree: Tree;
  outline: Outline;
  lines = new Lines("");
  names: Names;
  selected = 0;
  readonly sourceView: CodeView;
  readonly treePane: TreePane;
  readonly generatedPane: GeneratedPane | undefined;
  onLoad: (() => void) | undefined;
  /** Told of each node that the user chooses. */
  onSelect: ((node: number) => void) | undefined;
  #standard: string | undefined;

  constructor(data: PageData, sourceView: CodeView) {
    this.sourceView = sourceView;
    this.tree = new Tree(data);
    this.names = new Names(data);
    this.outline = new Outline(this.tree);
    this.treePane = new TreePane(byId("tree"), this.tree, this.outline, {
      select: (node) => this.select(node),
      hover: (node) =>
        sourceView.mark("hovered", node === undefined ? [] : [this.tree.extent(node)]),
    });
    const generated = document.getElementById("generated");
    if (generated) {
      this.generatedPane = new GeneratedPane(generated, (extent) => this.#selectMaker(extent));
    }
    this.#present(data);
  }

  /** Shows another text in the same panes. The caller then selects a node. */
  load(data: PageData): void {
    const { foldsChains, showsTrivia } = this.outline;
    this.tree = new Tree(data);
    this.names = new Names(data);
    this.outline = Object.assign(new Outline(this.tree), { foldsChains, showsTrivia });
    this.treePane.load(this.tree, this.outline);
    this.#present(data);
    this.treePane.show(0);
    this.onLoad?.();
  }

  select(node: number, origin: Origin = "elsewhere"): void {
    this.show(node, origin);
    this.onSelect?.(node);
  }

  selectAt(offset: number, origin: Origin = "elsewhere"): void {
    this.select(this.outline.selectable(this.tree.leafAt(offset)), origin);
  }

  /** Tells whether there is a name at the offset, with its declaration in the source. */
  goToDeclaration(offset: number): boolean {
    const declared = this.names.at(offset)?.meaning.declared;
    if (typeof declared === "number") this.selectAt(declared);
    return typeof declared === "number";
  }

  /** Selects without telling `onSelect`. */
  show(node: number, origin: Origin = "elsewhere"): void {
    const { tree, outline, lines, sourceView } = this;
    const extent = tree.extent(node);
    const name = this.#nameCovering(extent);
    this.selected = node;
    byId("details").replaceChildren(
      ...(name ? [meaningOf(name.meaning, lines, (offset) => this.selectAt(offset))] : []),
      ...detailsOf(tree, lines, node, this.#standard),
    );
    const breadcrumb = byId("breadcrumb");
    breadcrumb.replaceChildren(...breadcrumbOf(tree, node, (step) => this.select(step)));
    breadcrumb.scrollLeft = breadcrumb.scrollWidth;

    if (outline.reveal(node)) outline.update();
    this.treePane.show(node);
    // Marking all of the text would say nothing.
    const isAll = tree.extent(0).start === extent.start && tree.extent(0).end === extent.end;
    sourceView.mark("namesake", name ? this.names.usesOf(name.meaning) : []);
    sourceView.mark("selected", isAll ? [] : [extent]);
    if (origin !== "source" && !isAll) sourceView.show(extent);
    this.generatedPane?.select(isAll ? { start: -1, end: -1 } : extent, origin !== "generated");
  }

  showProblem(problem: Problem): void {
    const { tree } = this;
    let node = tree.leafAt(problem.start);
    if (tree.kindOf(0).unfinished) while (!tree.kindOf(node).unfinished) node = tree.parent[node];
    this.show(this.outline.selectable(node));
    this.sourceView.show(problem);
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

  #present(data: PageData): void {
    this.#standard = data.standard;
    this.lines = new Lines(data.source);
    this.generatedPane?.load(data.generated);
    listProblems(data.problems, this.lines, (problem) => this.showProblem(problem));
    this.outline.expandToFill(Math.max(this.treePane.rowsInView, 24) * 2);
  }

  #nameCovering({ start, end }: Extent): NameUse | undefined {
    const name = this.names.at(start);
    return name && end <= name.end ? name : undefined;
  }

  #selectMaker(extent: Extent): void {
    const entry = this.tree.covering(extent);
    this.select(this.tree.isLeaf(entry) ? this.tree.parent[entry] : entry, "generated");
  }
}
