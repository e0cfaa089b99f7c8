/** The operators that act on a node as a whole: they take it apart and put it together anew. */
import type { Op } from "../support/program.js";

/** An operation whose result is one node. */
interface NodeShape {
  readonly id: number;
  readonly keep: boolean;
  /** The same match, with the node's contents in its place. */
  readonly contents: Op;
}

export class Shaper {
  /** The node of each rule that makes one. */
  readonly ruleNodes = new Map<number, number>();

  nodeOf(op: Op): NodeShape | undefined {
    if (op.op === "node") return { id: op.id, keep: op.keep, contents: op.item };
    if (op.op === "action" && op.id !== 0 && op.stays !== "never") {
      return { id: op.id, keep: op.stays === "always", contents: { ...op, stays: "never" } };
    }
    const id = op.op === "call" ? this.ruleNodes.get(op.rule) : undefined;
    return id === undefined ? undefined : { id, keep: false, contents: { op: "unwrap", item: op } };
  }

  contentsOf(op: Op): Op {
    return this.nodeOf(op)?.contents ?? op;
  }

  /** Applies `change` inside the node if `op` makes one, else to the whole. */
  inside(op: Op, change: (contents: Op) => Op): Op {
    const node = this.nodeOf(op);
    if (node === undefined) return change(op);
    return { op: "node", id: node.id, keep: node.keep, item: change(node.contents) };
  }

  withActions(op: Op, names: readonly string[]): Op {
    if (op.op === "action" && op.stays !== "never") {
      return { ...op, names: [...op.names, ...names] };
    }
    const { id = 0, keep = false, contents = op } = this.nodeOf(op) ?? {};
    return { op: "action", names, id, stays: keep ? "always" : "ifMatched", item: contents };
  }
}
