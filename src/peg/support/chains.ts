/**
 * Numbers for chains of nodes that have one span, each the only content of the one before.
 * Most of a tree by a language standard's grammar is such chains (an expression that is a term
 * that is a factor), and one record for each keeps it several times smaller.
 *
 * A single node is the chain with its own id.
 */

import { doubled } from "./doubled.js";

export const levelBits = 4;
const longestChain = 1 << levelBits;
const mostChains = 1 << 16;
const cacheSize = 1 << 10;

export class Chains {
  /** The id of each chain's outermost node. */
  readonly outer: number[];
  /** The chain that is left without that node, or 0. */
  readonly inner: number[];
  readonly lengths: number[];
  /** The ids in chain `c`, innermost first, from `c << levelBits`. */
  ids: Int32Array;
  private readonly known = new Map<number, number>();
  /** Id, inner chain and result of recent lookups. */
  private readonly cache = new Int32Array(cacheSize * 4);

  constructor(idCount: number) {
    this.outer = Array.from({ length: idCount }, (_, id) => id);
    this.inner = this.outer.map(() => 0);
    this.lengths = this.outer.map(() => 1);
    this.ids = new Int32Array((idCount * 2) << levelBits);
    for (const id of this.outer) this.ids[id << levelBits] = id;
  }

  /** The chain of node `id` around `inner`, or 0 if there is no room for it. */
  extend(id: number, inner: number): number {
    const { cache } = this;
    const at = ((id * 37 + inner) & (cacheSize - 1)) * 4;
    return cache[at] === id && cache[at + 1] === inner ? cache[at + 2] : this.find(id, inner, at);
  }

  private find(id: number, inner: number, cacheAt: number): number {
    const key = inner * mostChains + id;
    const chain = this.known.get(key) ?? this.add(key, id, inner);
    this.cache[cacheAt] = id;
    this.cache[cacheAt + 1] = inner;
    return (this.cache[cacheAt + 2] = chain);
  }

  private add(key: number, id: number, inner: number): number {
    const chain = this.outer.length;
    const length = this.lengths[inner];
    if (length === longestChain || chain >= mostChains) return 0;
    if (chain << levelBits === this.ids.length) this.ids = doubled(this.ids);
    this.ids.copyWithin(chain << levelBits, inner << levelBits, (inner << levelBits) + length);
    this.ids[(chain << levelBits) + length] = id;
    this.outer.push(id);
    this.inner.push(inner);
    this.lengths.push(length + 1);
    this.known.set(key, chain);
    return chain;
  }
}
