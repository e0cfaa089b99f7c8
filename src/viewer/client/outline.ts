/** Which rows the tree pane has, given what is expanded, folded and hidden. */
import { lastAtMost } from "../../source/sorted.js";
import { none, type Tree } from "./tree.js";

/** A node, or with folding a chain of only children from `head` down to `tail`. */
export interface Row {
  readonly head: number;
  readonly tail: number;
  readonly level: number;
  /** Among its siblings, from 1. */
  readonly position: number;
  readonly siblings: number;
  readonly expandable: boolean;
}

export class Outline {
  foldsChains = true;
  showsTrivia = false;
  rows: Row[] = [];
  readonly #tree: Tree;
  readonly #expanded: Uint8Array;
  #heads: number[] = [];

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#expanded = new Uint8Array(tree.size);
  }

  /** Call after any change. */
  update(): void {
    this.rows = [];
    const pending = [this.#row(0, 1, 1, 1)];
    for (let row = pending.pop(); row; row = pending.pop()) {
      this.rows.push(row);
      if (!this.isExpanded(row)) continue;
      const children = this.#children(row.tail);
      for (let i = children.length - 1; i >= 0; i--) {
        pending.push(this.#row(children[i], row.level + 1, i + 1, children.length));
      }
    }
    this.#heads = this.rows.map(({ head }) => head);
  }

  isExpanded(row: Row): boolean {
    return row.expandable && this.#expanded[row.tail] === 1;
  }

  setExpanded(row: Row, expanded: boolean): void {
    this.#expanded.fill(1, row.head, row.tail);
    this.#expanded[row.tail] = Number(expanded);
  }

  setAllExpanded(expanded: boolean): void {
    this.#expanded.fill(Number(expanded));
  }

  /** Opens the tree, a level at a time, as far as this many rows allow. */
  expandToFill(room: number): void {
    for (let opened = true; opened;) {
      this.update();
      const closed = this.rows.filter((row) => row.expandable && !this.isExpanded(row));
      const added = closed.reduce((sum, row) => sum + this.#children(row.tail).length, 0);
      opened =
        closed.length > 0 && (this.rows.length + added <= room || this.rows.length < room / 4);
      if (opened) for (const row of closed) this.setExpanded(row, true);
    }
  }

  /** Opens whatever hides the node. Tells whether that changed anything. */
  reveal(node: number): boolean {
    const closed = this.#tree
      .path(node)
      .filter((above) => above !== node && !this.#expanded[above]);
    for (const above of closed) this.#expanded[above] = 1;
    return closed.length > 0;
  }

  /** The row that shows the node, or else its nearest ancestor. */
  indexOf(node: number): number {
    for (let step = node; step !== none; step = this.#tree.parent[step]) {
      const index = lastAtMost(this.#heads, step);
      if (this.#heads[index] === step) return index;
    }
    return 0;
  }

  /** What to select for a leaf: itself if it has a row of its own, or else its node. */
  selectable(entry: number): number {
    const tree = this.#tree;
    if (!tree.isLeaf(entry)) return entry;
    const parent = tree.parent[entry];
    const hidden = tree.isTrivia(entry) ? !this.showsTrivia : this.#children(parent).length === 1;
    return hidden ? parent : entry;
  }

  #children(node: number): number[] {
    const tree = this.#tree;
    const children = [];
    for (let child = node + 1; child < tree.after[node]; child = tree.after[child]) {
      if (this.showsTrivia || !tree.isTrivia(child)) children.push(child);
    }
    return children;
  }

  #row(head: number, level: number, position: number, siblings: number): Row {
    const tree = this.#tree;
    let tail = head;
    let children = this.#children(tail);
    while (this.foldsChains && children.length === 1 && !tree.isLeaf(children[0])) {
      tail = children[0];
      children = this.#children(tail);
    }
    // A node that is one token shows it in its own row.
    const isToken =
      children.length === 1 && tree.isLeaf(children[0]) && !tree.isTrivia(children[0]);
    return { head, tail, level, position, siblings, expandable: children.length > 0 && !isToken };
  }
}
