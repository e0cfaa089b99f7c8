/** The parse tree in flat arrays. A node or leaf is its number in preorder; the root is 0. */
import { lastAtMost } from "../../source/sorted.js";
import { unpackNumbers } from "../packed-numbers.js";
import { type Extent, type Kind, type PageData, tokenKind, triviaKind } from "../page-data.js";

export const none = -1;

export class Tree {
  readonly source: string;
  readonly kinds: readonly Kind[];
  readonly size: number;
  readonly kind: Int32Array;
  readonly parent: Int32Array;
  /** The first entry that is not inside this one. */
  readonly after: Int32Array;
  /** These two include leading and trailing trivia. */
  readonly start: Int32Array;
  readonly end: Int32Array;

  constructor({ source, kinds, tree }: PageData) {
    const numbers = unpackNumbers(tree);
    const column = (): Int32Array => new Int32Array(this.size);
    this.source = source;
    this.kinds = kinds;
    this.size = numbers.length / 2;
    [this.kind, this.parent, this.after] = [column(), column(), column()];
    [this.start, this.end] = [column(), column()];

    const partsLeft = column();
    let open = none;
    let offset = 0;
    for (let node = 0; node < this.size; node++) {
      this.kind[node] = numbers[2 * node];
      this.parent[node] = open;
      this.start[node] = offset;
      if (open !== none) partsLeft[open]--;
      if (this.isLeaf(node)) offset += numbers[2 * node + 1];
      else partsLeft[node] = numbers[2 * node + 1];
      for (open = node; open !== none && partsLeft[open] === 0; open = this.parent[open]) {
        this.after[open] = node + 1;
        this.end[open] = offset;
      }
    }
  }

  kindOf(node: number): Kind {
    return this.kinds[this.kind[node]];
  }

  isLeaf(node: number): boolean {
    return this.kind[node] <= triviaKind;
  }

  isTrivia(node: number): boolean {
    return this.kind[node] === triviaKind;
  }

  /** From the root down to the node. */
  path(node: number): number[] {
    const path = [];
    for (let step = node; step !== none; step = this.parent[step]) path.push(step);
    return path.reverse();
  }

  /** From the node's first token to its last, or all of it if it has none. */
  extent(node: number): Extent {
    let first = node;
    let last = this.after[node] - 1;
    while (first <= last && this.kind[first] !== tokenKind) first++;
    if (first > last) return { start: this.start[node], end: this.end[node] };
    while (this.kind[last] !== tokenKind) last--;
    return { start: this.start[first], end: this.end[last] };
  }

  /** The leaf that holds the offset; past the parsed text, the last entry. */
  leafAt(offset: number): number {
    return lastAtMost(this.start, offset);
  }

  /** The deepest node or leaf that holds all of the extent. */
  covering({ start, end }: Extent): number {
    let node = this.leafAt(start);
    while (node > 0 && this.end[node] < end) node = this.parent[node];
    return node;
  }

  /** The nearest token after (1) or before (-1) the start of this entry, if there is one. */
  nextToken(node: number, step: 1 | -1): number | undefined {
    for (let next = node + step; next >= 0 && next < this.size; next += step) {
      if (this.kind[next] === tokenKind) return next;
    }
    return undefined;
  }
}
