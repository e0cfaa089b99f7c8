/** The tree as integers: the tape's nodes alone, linked from left to right. */
import type { PackedTree } from "./api.js";
import { levelBits } from "./chains.js";
import { doubled } from "./doubled.js";
import type { NodeName } from "./program.js";
import {
  contentsField,
  droppedRecord,
  endField,
  fusedRecord,
  hiddenFlag,
  idShift,
  matchRecord,
  nodeRecord,
  objectRecord,
  previousField,
  startField,
  type Tape,
  typeMask,
} from "./tape.js";

/** A node is the index of its chain, and in the low bits the number of nodes below it there. */
const levelMask = (1 << levelBits) - 1;

/** The chain, with the level of its outermost node in the low bits. */
const chainAt = 0;
const startAt = 1;
const endAt = 2;
const matchStartAt = 3;
const matchEndAt = 4;
const firstChildAt = 5;
const nextSiblingAt = 6;
const nodeSize = 7;

/** In place of a parent: inside a fused or dropped record, whose nodes do not count. */
const noParent = -1;

export class IntegerTree implements PackedTree {
  readonly input: string;
  readonly top: number;
  private readonly ids: Int32Array;
  private readonly names: readonly NodeName[];
  private readonly nodes: Int32Array;

  constructor(tape: Tape) {
    this.input = tape.context.input;
    this.names = tape.context.names;
    this.ids = tape.context.chains.ids;
    this.nodes = pack(tape);
    this.top = this.nodes[firstChildAt];
    this.nodes[firstChildAt] = 0; // "None" has no children.
  }

  rule(node: number): number {
    return this.ids[(this.field(node, chainAt) & ~levelMask) | (node & levelMask)];
  }

  ruleName(node: number): string {
    return this.names[this.rule(node)][1];
  }

  firstChild(node: number): number {
    return node & levelMask ? node - 1 : this.field(node, firstChildAt);
  }

  nextSibling(node: number): number {
    const outermost = ((this.field(node, chainAt) ^ node) & levelMask) === 0;
    return outermost ? this.field(node, nextSiblingAt) : 0;
  }

  child(node: number, rule: number): number {
    let child = this.firstChild(node);
    while (child !== 0 && this.rule(child) !== rule) child = this.nextSibling(child);
    return child;
  }

  start(node: number): number {
    return this.field(node, startAt);
  }

  end(node: number): number {
    return this.field(node, endAt);
  }

  matchStart(node: number): number {
    return this.field(node, matchStartAt);
  }

  matchEnd(node: number): number {
    return this.field(node, matchEndAt);
  }

  text(node: number): string {
    return this.input.slice(this.matchStart(node), this.matchEnd(node));
  }

  private field(node: number, at: number): number {
    return this.nodes[(node >> levelBits) * nodeSize + at];
  }
}

/** One pass from right to left, without recursion or callbacks: it runs after most parses. */
function pack(tape: Tape): Int32Array {
  const { cells } = tape;
  const { lengths } = tape.context.chains;
  let nodes: Int32Array = new Int32Array((tape.records + 2) * nodeSize);
  /** Record, stop and parent to go on with, for each segment that was left for an inner one. */
  let pending: Int32Array = new Int32Array(3 * 64);
  let depth = 0;
  let size = 0;
  /** Nodes above this number have met no match yet. */
  let withMatchEnd = 0;
  let leftmostMatch = tape.context.input.length + 1;
  let record = tape.last;
  let stop = 0;
  let parent = 0;
  for (;;) {
    if (record === stop) {
      if (depth === 0) break;
      depth -= 3;
      const outer = pending[depth + 2];
      if (parent !== outer && parent !== noParent) {
        const at = parent * nodeSize;
        if (parent <= withMatchEnd) nodes[at + matchStartAt] = leftmostMatch;
        else nodes[at + matchStartAt] = nodes[at + matchEndAt] = nodes[at + startAt];
      }
      record = pending[depth];
      stop = pending[depth + 1];
      parent = outer;
      continue;
    }
    const kind = cells[record];
    const type = kind & typeMask;
    const previous = cells[record + previousField];
    if (type >= matchRecord) {
      while (withMatchEnd < size) {
        const at = ++withMatchEnd * nodeSize + matchEndAt;
        if (nodes[at] < 0) nodes[at] = cells[record + endField];
      }
      leftmostMatch = cells[record + startField];
      record = previous;
      continue;
    }
    if (depth === pending.length) pending = doubled(pending);
    pending[depth] = previous;
    pending[depth + 1] = stop;
    pending[depth + 2] = parent;
    depth += 3;
    let id = 0;
    let start = cells[record + startField];
    if (type === nodeRecord) id = kind >> idShift;
    else if (type === fusedRecord || type === droppedRecord) parent = noParent;
    else if (type === objectRecord && (kind & hiddenFlag) === 0) {
      ({ id, start } = tape.objects[kind >> idShift]);
    }
    if (id !== 0 && parent !== noParent) {
      const at = ++size * nodeSize;
      if (at === nodes.length) nodes = doubled(nodes);
      const level = lengths[id] - 1;
      nodes[at + chainAt] = (id << levelBits) | level;
      nodes[at + startAt] = start;
      nodes[at + endAt] = cells[record + endField];
      nodes[at + matchEndAt] = -1;
      nodes[at + nextSiblingAt] = nodes[parent * nodeSize + firstChildAt];
      nodes[parent * nodeSize + firstChildAt] = (size << levelBits) | level;
      parent = size;
    }
    stop = type === nodeRecord ? previous : tape.stopOf(record);
    record = cells[record + contentsField];
  }
  return nodes;
}
