/** Trees as indented text, and the folding of chains that makes them short enough to read. */
import type { Leaf, ParseNode } from "../support/api.js";

export interface PrintOptions {
  /** Also print the matches, spacing and discarded text between the nodes. */
  readonly trivia?: boolean;
}

/** Deeper lines show their depth as a number, or a long chain would print in quadratic space. */
const deepestIndent = 100;

function* treeLines(root: ParseNode, { trivia }: PrintOptions = {}): Generator<string> {
  const pending: [ParseNode | Leaf, number][] = [[root, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [part, depth] = next;
    const indent = indentation(depth);
    if (part.kind !== "node") {
      yield `${indent}${part.kind === "trivia" ? "trivia " : ""}${JSON.stringify(part.text)}`;
      continue;
    }
    const inner = trivia ? part.parts : part.children;
    const matches = inner.length === 0 ? part.matches.map((match) => JSON.stringify(match)) : [];
    const failed = part.ok ? [] : ["(failed)"];
    yield indent + [part.name, `${part.line}:${part.column}`, ...failed, ...matches].join(" ");
    for (const child of inner.toReversed()) pending.push([child, depth + 1]);
  }
}

export function indentation(depth: number): string {
  return depth > deepestIndent ? `${"  ".repeat(deepestIndent)}(${depth}) ` : "  ".repeat(depth);
}

/** A line for each node: its name, line and column and, if it has no children, its matches. */
export function printTree(root: ParseNode, options?: PrintOptions): string {
  return `${[...treeLines(root, options)].join("\n")}\n`;
}

/** A view of the tree in which a node with one child gives way to that child. */
export function collapseChains<Value>(node: ParseNode<Value>): ParseNode<Value> {
  let inner = node;
  while (inner.children.length === 1) inner = inner.children[0];
  const children = (): ParseNode<Value>[] => inner.children.map(collapseChains);
  return new Proxy(inner, {
    get(target, property) {
      if (property === "children") return children();
      if (property === "parts") {
        return target.parts.flatMap((part) => (part.kind === "node" ? partsOfChain(part) : part));
      }
      return property === "leaves" ? () => target.leaves() : Reflect.get(target, property);
    },
  });
}

/** The end of a chain, between the leaves of the nodes that gave way to it. */
function partsOfChain<Value>(node: ParseNode<Value>): (ParseNode<Value> | Leaf)[] {
  const before: Leaf[][] = [];
  const after: Leaf[][] = [];
  let inner = node;
  for (; inner.children.length === 1; inner = inner.children[0]) {
    const { parts } = inner;
    const at = parts.findIndex((part) => part.kind === "node");
    before.push(parts.slice(0, at).filter((part) => part.kind !== "node"));
    after.push(parts.slice(at + 1).filter((part) => part.kind !== "node"));
  }
  return [...before.flat(), collapseChains(inner), ...after.reverse().flat()];
}
