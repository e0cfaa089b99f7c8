/**
 * Makes a failing program small. A cut overwrites text with spaces, so the positions of all other
 * cuts still hold. A cut that breaks the program is simply not kept.
 */
import { checkedUnits } from "./interpreter/model.js";

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Leaves only `kept` of the stretch, or else puts `text` there. */
interface Cut extends Stretch {
  readonly kept?: Stretch;
  readonly text?: string;
}

interface Node extends Stretch {
  readonly kind: string;
  readonly type?: { readonly kind: string };
  readonly value?: unknown;
}

/** These lead out of a node, to what is written elsewhere. */
const REFERENCES = new Set([
  "file",
  "type",
  "symbol",
  "routine",
  "variable",
  "field",
  "label",
  "value",
  "discriminant",
  "variants",
  "selections",
  "row",
]);

const STAND_INS: Record<string, string[]> = {
  integer: ["1", "2"],
  boolean: ["true", "false"],
  char: ["'a'"],
  real: ["1"],
  string: ["'ab'"],
  set: ["[]"],
};

/** The nearest nodes within a piece of the model. */
function childrenOf(parent: object): Node[] {
  return Object.entries(parent).flatMap(([key, child]): Node[] => {
    if (REFERENCES.has(key) || typeof child !== "object" || child === null) return [];
    return "kind" in child && "start" in child ? [child] : childrenOf(child);
  });
}

function cutsWithin(node: Node, source: string): Cut[] {
  const { start, end } = node;
  const children = childrenOf(node).filter((child) => child.start >= start && child.end <= end);
  const isExpression = "value" in node;
  const cuts: Cut[] = children
    .filter((child) => "value" in child === isExpression && node.kind !== "routine")
    .map((kept) => ({ start, end, kept }));
  if (!isExpression) {
    const semicolon = /^\s*;/.exec(source.slice(end, end + 40))?.[0] ?? "";
    cuts.unshift({ start, end: end + semicolon.length });
    const statements = node.kind === "compound" ? children : [];
    for (let size = statements.length >> 1; size > 1; size >>= 1) {
      for (let at = 0; at + size < statements.length; at += size)
        cuts.push({ start: statements[at].start, end: statements[at + size].start });
    }
  } else if (node.kind !== "literal") {
    cuts.push(...(STAND_INS[node.type!.kind] ?? []).map((text) => ({ start, end, text })));
  }
  return [...cuts, ...children.flatMap((child) => cutsWithin(child, source))];
}

/** What the model has no nodes for: headers of empty parts, labels, listed names, whole modules. */
const LOOSE_ENDS = [
  /^module (\w+) interface;[^]*?^module \1 implementation;[^]*?^end\.\n/gm,
  /^ *(?:const|type|var)\s+.*;$/gm,
  /^ *(?:label|import|to) .*;$/gm,
  /^ *(?:procedure|function) (\w+)\b.* forward;\s*\w+ \1;\s*begin\s*end;/gm,
  /(?:protected )?\w+, (?=.*(?:: integer|\));$)|; *\w+(?=;$)/gm,
  /^ *\d+:/gm,
  / value [^;]*(?=;$)/gm,
];

function cutsOf(source: string): Cut[] {
  const checked = checkedUnits(source);
  const nodes = ("units" in checked ? checked.units : []).flatMap(
    ({ declarations, body, finalization }) => childrenOf({ declarations, body, finalization }),
  );
  const loose = LOOSE_ENDS.flatMap((pattern) => [...source.matchAll(pattern)]).map(
    ({ index, 0: text }) => ({
      start: index,
      end: index + text.length,
    }),
  );
  const saving = ({ start, end, kept }: Cut): number =>
    end - start - (kept ? kept.end - kept.start : 0);
  // A declaration can go only after its uses, so statements are tried first.
  const isDeclaration = (node: Node): boolean => "symbol" in node;
  const sorted = (own: Node[]): Cut[] =>
    own.flatMap((node) => cutsWithin(node, source)).sort((a, b) => saving(b) - saving(a));
  return [
    ...sorted(nodes.filter((node) => !isDeclaration(node))),
    ...nodes
      .filter(isDeclaration)
      .reverse()
      .flatMap((node) => sorted([node])),
    ...loose,
  ];
}

function applied(source: string, { start, end, kept, text = "" }: Cut): string {
  const middle = kept ? " ".repeat(kept.start - start) + source.slice(kept.start, kept.end) : text;
  if (middle.length > end - start) return source;
  return source.slice(0, start) + middle.padEnd(end - start) + source.slice(end);
}

/** Closes up the gaps that cuts leave, and indents afresh. */
function tidied(source: string): string {
  let depth = 0;
  const lines = source
    .replace(/'[^'\n]*'| +/g, (text) => (text[0] === " " ? " " : text))
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  const indented = lines.map((line) => {
    const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
    const own = depth - count(/^(end|until)\b/g);
    depth += count(/\b(begin|repeat)\b|\bof$/g) - count(/^(end|until)\b/g);
    depth = Math.max(depth, 0);
    return `${"  ".repeat(Math.max(own, 0))}${line}\n`;
  });
  return indented.join("");
}

const inkOf = (text: string): number => text.replace(/\s/g, "").length;

export async function shrink(
  program: string,
  stillFails: (source: string) => Promise<boolean>,
): Promise<string> {
  let source = program;
  for (let before = Infinity; inkOf(source) < before;) {
    before = inkOf(source);
    for (const cut of cutsOf(source)) {
      const smaller = applied(source, cut);
      if (inkOf(smaller) < inkOf(source) && (await stillFails(smaller))) source = smaller;
    }
    if (await stillFails(tidied(source))) source = tidied(source);
  }
  return source;
}
