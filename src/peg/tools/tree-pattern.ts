/** Patterns over trees, such as `Sum->{ ^Number="1" Product~>{ A B } }`. */
import type { ParseNode } from "../support/api.js";

/** To be appended to a grammar that marks its rules, and calls `Pattern` and `Text`. */
export const patternRules = String.raw`
@Pattern  <- '^' Label / Label (_ (Ordered / Unordered))*
Label     <- (Name / Text) ('=' Text@Exactly)?
@Ordered  <- '->' _ Branch
@Unordered <- '~>' _ Branch
Branch    <- '{' _ ((Pattern / '..'@Rest) _)* '}' / Pattern
@Name     <- qualifiedIdentifier
@Text     <~ '"' (backslash (["\\/bfnrt] / 'u' hexDigit{4}) / !["\\\0-\37] .)* '"'
_         <: (blank / '#' (!eol .)*)*
`;

export const patternReporting = { _: "hidden", Name: "token", Text: "token" } as const;

export interface TreePattern {
  readonly name: string;
  /** The node's matches, joined. */
  readonly text: string | undefined;
  readonly branches: readonly Branch[];
}

interface Branch {
  readonly ordered: boolean;
  /** `rest` stands for any number of children. */
  readonly members: readonly (TreePattern | "rest")[];
}

export function readText(node: ParseNode): string {
  return JSON.parse(node.text) as string;
}

export function readPattern({ children: [label, ...rest] }: ParseNode): TreePattern {
  const exactly = rest[0]?.rule === "Exactly" ? rest.shift() : undefined;
  return {
    name: label.rule === "Text" ? readText(label) : label.text,
    text: exactly && readText(exactly),
    branches: rest.map(({ rule, children }) => ({
      ordered: rule === "Ordered",
      members: children.map((child) => (child.rule === "Rest" ? "rest" : readPattern(child))),
    })),
  };
}

export function isLike(node: ParseNode, { name, text, branches }: TreePattern): boolean {
  if (name !== node.rule && name !== node.name) return false;
  if (text !== undefined && text !== node.matches.join("")) return false;
  return fit(node.children, branches);
}

function fit(nodes: readonly ParseNode[], branches: readonly Branch[]): boolean {
  if (branches.length === 0) return nodes.length === 0;
  const [{ ordered, members }, ...later] = branches;
  if (ordered && members.length > 1) {
    return fit(nodes, [...members.map((member) => ({ ordered, members: [member] })), ...later]);
  }
  const patterns = members.filter((member) => member !== "rest");
  const most = patterns.length < members.length ? nodes.length : patterns.length;
  for (let count = patterns.length; count <= Math.min(most, nodes.length); count++) {
    if (canPair(patterns, nodes.slice(0, count)) && fit(nodes.slice(count), later)) return true;
  }
  return false;
}

/** Whether each pattern can have a node of its own: bipartite matching by augmenting paths. */
function canPair(patterns: readonly TreePattern[], nodes: readonly ParseNode[]): boolean {
  const owners = new Map<ParseNode, TreePattern>();
  const place = (pattern: TreePattern, visited: Set<ParseNode>): boolean =>
    nodes.some((node) => {
      if (visited.has(node) || !isLike(node, pattern)) return false;
      visited.add(node);
      const owner = owners.get(node);
      if (owner !== undefined && !place(owner, visited)) return false;
      owners.set(node, pattern);
      return true;
    });
  return patterns.every((pattern) => place(pattern, new Set()));
}

function patternLines(pattern: TreePattern | "rest"): string[] {
  if (pattern === "rest") return [".."];
  const { name, text, branches } = pattern;
  const note = branches.some(({ ordered }) => !ordered) ? " (any order)" : "";
  const inner = branches.flatMap(({ members }) => members.flatMap(patternLines));
  const label = text === undefined ? name : `${name}=${JSON.stringify(text)}`;
  return [label + note, ...inner.map((line) => `  ${line}`)];
}

/** Enough to see a difference; the whole of a huge tree would bury it. */
const mostLinesShown = 200;

function nodeLines(node: ParseNode, indent = "", lines: string[] = []): string[] {
  if (lines.length === mostLinesShown) lines.push("…");
  if (lines.length > mostLinesShown) return lines;
  const text = node.children.length === 0 ? `=${JSON.stringify(node.matches.join(""))}` : "";
  lines.push(indent + node.rule + text);
  for (const child of node.children) nodeLines(child, `${indent}  `, lines);
  return lines;
}

export function sideBySide(pattern: TreePattern, node: ParseNode): string {
  const left = ["pattern", ...patternLines(pattern)];
  const right = ["tree", ...nodeLines(node)];
  const width = Math.max(...left.map((line) => line.length));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, i) =>
    `${(left[i] ?? "").padEnd(width)} | ${right[i] ?? ""}`.trimEnd(),
  ).join("\n");
}
