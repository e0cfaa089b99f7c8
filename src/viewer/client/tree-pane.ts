/** The collapsible tree, with the keys of the ARIA tree pattern. Selection follows focus. */
import { element, hasModifier, numberAt } from "./dom.js";
import { styleOfLeaf } from "./highlight.js";
import type { Outline, Row } from "./outline.js";
import type { Tree } from "./tree.js";
import { VirtualList } from "./virtual-list.js";

interface TreeEvents {
  select(node: number): void;
  hover(node: number | undefined): void;
}

const previewLength = 120;
const typeAheadPause = 700;

export class TreePane {
  readonly #container: HTMLElement;
  #tree: Tree;
  #outline: Outline;
  readonly #events: TreeEvents;
  readonly #list: VirtualList;
  #current = 0;
  #hits: ReadonlySet<number> = new Set();
  #typed = { text: "", at: 0 };

  constructor(container: HTMLElement, tree: Tree, outline: Outline, events: TreeEvents) {
    this.#container = container;
    this.#tree = tree;
    this.#outline = outline;
    this.#events = events;
    this.#list = new VirtualList(
      container,
      (index) => this.#renderRow(index),
      () => this.#pointAtCurrent(),
    );
    container.addEventListener("click", (event) => this.#onClick(event));
    container.addEventListener("keydown", (event) => this.#onKey(event));
    container.addEventListener("mouseover", (event) => events.hover(this.#rowAt(event)?.tail));
    container.addEventListener("mouseleave", () => events.hover(undefined));
  }

  /** Draws nothing until `show`. */
  load(tree: Tree, outline: Outline): void {
    this.#tree = tree;
    this.#outline = outline;
    this.#hits = new Set();
  }

  get rowsInView(): number {
    return this.#list.rowsInView;
  }

  /** Makes the row of this node the current one, and scrolls to it. */
  show(node: number): void {
    this.#current = this.#outline.indexOf(node);
    this.#list.refresh(this.#outline.rows.length, this.#current);
    this.#list.showSideways(this.#container.querySelector('[aria-selected="true"] .label'), 24);
  }

  markHits(hits: readonly number[]): void {
    this.#hits = new Set(hits);
    this.#list.refresh();
  }

  #pointAtCurrent(): void {
    const id = this.#container.querySelector('[aria-selected="true"]')?.id;
    if (id) this.#container.setAttribute("aria-activedescendant", id);
    else this.#container.removeAttribute("aria-activedescendant");
  }

  #renderRow(index: number): HTMLElement {
    const row = this.#outline.rows[index];
    const item = element("div", "row", element("span", "twisty"), this.#label(row));
    if (row.expandable) {
      item.append(element("span", "preview", this.#preview(row.tail)));
      item.ariaExpanded = String(this.#outline.isExpanded(row));
    }
    item.id = `node-${row.head}`;
    item.role = "treeitem";
    item.ariaLevel = String(row.level);
    item.ariaPosInSet = String(row.position);
    item.ariaSetSize = String(row.siblings);
    item.ariaSelected = String(index === this.#current);
    item.dataset.row = String(index);
    item.style.setProperty("--level", String(row.level - 1));
    return item;
  }

  /** A folded chain shows its two ends. */
  #label({ head, tail, expandable }: Row): HTMLElement {
    const tree = this.#tree;
    const label = element("span", "label");
    const chain = [];
    for (let node = tail; node !== head;) chain.unshift((node = tree.parent[node]));
    if (chain.length > 0) {
      const between = element("span", "between", chain.length > 1 ? "›…›" : "›");
      between.title = [...chain, tail].map((node) => tree.kindOf(node).name).join(" › ");
      label.append(this.#name(head, "outer"), between);
    }
    if (!tree.isLeaf(tail)) label.append(this.#name(tail, ""));
    if (!expandable && tree.end[tail] > tree.start[tail]) {
      const leaf = tree.leafAt(tree.extent(tail).start);
      const text = tree.isTrivia(leaf) ? JSON.stringify(this.#text(leaf)) : this.#preview(tail);
      label.append(element("code", styleOfLeaf(tree, leaf), text));
    }
    label.classList.toggle(
      "hit",
      [...chain, tail].some((node) => this.#hits.has(node)),
    );
    return label;
  }

  #name(node: number, className: string): HTMLElement {
    const { name, unfinished } = this.#tree.kindOf(node);
    const span = element("span", `name ${className}`, name);
    span.classList.toggle("unfinished", unfinished === true);
    span.dataset.node = String(node);
    return span;
  }

  #text(node: number): string {
    const { start, end } = this.#tree.extent(node);
    const text = this.#tree.source.slice(start, Math.min(end, start + previewLength));
    return end - start > previewLength ? `${text}…` : text;
  }

  #preview(node: number): string {
    return this.#text(node).replace(/\s*[\r\n\f]\s*/g, " ");
  }

  #rowAt(event: Event): Row | undefined {
    return this.#outline.rows[numberAt(event, "row") ?? -1];
  }

  #onClick(event: MouseEvent): void {
    const row = this.#rowAt(event);
    if (!row) return;
    const onTwisty = (event.target as Element).matches(".twisty");
    if (onTwisty || event.detail === 2) this.#setExpanded([row], !this.#outline.isExpanded(row));
    this.#events.select(numberAt(event, "node") ?? row.tail);
  }

  #setExpanded(rows: readonly Row[], expanded: boolean): void {
    for (const row of rows) this.#outline.setExpanded(row, expanded);
    this.#outline.update();
  }

  #onKey(event: KeyboardEvent): void {
    const target = hasModifier(event) ? undefined : this.#applyKey(event);
    if (target === undefined) return;
    event.preventDefault();
    this.#events.select(target.tail);
  }

  /** Gives the row to move to, or undefined if the key means nothing here. */
  #applyKey({ key, timeStamp }: KeyboardEvent): Row | undefined {
    const outline = this.#outline;
    const { rows } = outline;
    const { parent } = this.#tree;
    const row = rows[this.#current];
    const moved = (by: number): Row =>
      rows[Math.max(0, Math.min(rows.length - 1, this.#current + by))];
    const staying = (changed: readonly Row[], expanded: boolean): Row => {
      this.#setExpanded(changed, expanded);
      return row;
    };
    switch (key) {
      case "ArrowDown":
        return moved(1);
      case "ArrowUp":
        return moved(-1);
      case "PageDown":
        return moved(this.rowsInView);
      case "PageUp":
        return moved(-this.rowsInView);
      case "Home":
        return rows[0];
      case "End":
        return rows.at(-1);
      case "ArrowRight":
        return outline.isExpanded(row) ? moved(1) : staying([row], true);
      case "ArrowLeft":
        return outline.isExpanded(row)
          ? staying([row], false)
          : rows[outline.indexOf(parent[row.head])];
      case "Enter":
      case " ":
        return staying([row], !outline.isExpanded(row));
      case "*":
        return staying(
          rows.filter(({ head }) => parent[head] === parent[row.head]),
          true,
        );
      default:
        return /^\w$/.test(key) ? this.#typeAhead(key.toLowerCase(), timeStamp) : undefined;
    }
  }

  #typeAhead(letter: string, at: number): Row | undefined {
    const text = (at - this.#typed.at < typeAheadPause ? this.#typed.text : "") + letter;
    this.#typed = { text, at };
    const { rows } = this.#outline;
    const begins = (node: number): boolean =>
      !this.#tree.isLeaf(node) && this.#tree.kindOf(node).name.toLowerCase().startsWith(text);
    const from = this.#current + (text.length === 1 ? 1 : 0);
    return [...rows.slice(from), ...rows.slice(0, from)].find(
      (row) => begins(row.head) || begins(row.tail),
    );
  }
}
