/** A parse tree, and what is known about it, in the compact form that the page's script reads. */
import type { ParseNode, RuleSource } from "../peg/support/api.js";
import { packNumbers } from "./packed-numbers.js";
import {
  type GeneratedCode,
  type Kind,
  type Meaning,
  type NameUse,
  type PageData,
  type Problem,
  tokenKind,
  triviaKind,
} from "./page-data.js";
import { walk } from "./walk.js";

export interface TreeView {
  readonly source: string;
  readonly root: ParseNode;
  readonly rules: readonly RuleSource[];
  readonly standard?: string;
  readonly problems: readonly Problem[];
  readonly names?: readonly NameUse[];
  readonly generated?: GeneratedCode;
}

export function pageData(view: TreeView): PageData {
  const { source, root, rules, standard, problems, names = [], generated } = view;
  const kinds: Kind[] = [{ name: "token" }, { name: "trivia" }];
  const finished = new Map<string, number>();
  const unfinished = new Map<string, number>();
  const kindOf = ({ rule, ok }: ParseNode): number => {
    const known = ok ? finished : unfinished;
    if (!known.has(rule)) {
      const definitions = rules
        .filter(({ name }) => name === rule)
        .map(({ grammar, text, comment }) => ({ grammar, text, comment }))
        .reverse();
      known.set(rule, kinds.push({ name: rule, unfinished: !ok, definitions }) - 1);
    }
    return known.get(rule)!;
  };
  const numbers: number[] = [];
  walk(root, (part, _, partCount) => {
    if (part.kind === "node") numbers.push(kindOf(part), partCount);
    else numbers.push(part.kind === "match" ? tokenKind : triviaKind, part.end - part.start);
  });
  const links = generated?.links.flatMap(({ firstLine, lastLine, start, end }) => [
    firstLine,
    lastLine - firstLine,
    start,
    end - start,
  ]);
  return {
    source,
    kinds,
    tree: packNumbers(numbers),
    standard,
    problems,
    ...packNames(names),
    generated: generated && { text: generated.text, links: packNumbers(links ?? []) },
  };
}

/** Of uses that overlap, the first is kept. */
function packNames(uses: readonly NameUse[]): Pick<PageData, "meanings" | "names"> {
  const indexes = new Map<Meaning, number>();
  const numbers: number[] = [];
  let covered = 0;
  for (const { start, end, meaning } of uses.toSorted((a, b) => a.start - b.start)) {
    if (start < covered || end <= start) continue;
    if (!indexes.has(meaning)) indexes.set(meaning, indexes.size);
    numbers.push(start - covered, end - start, indexes.get(meaning)!);
    covered = end;
  }
  return { meanings: [...indexes.keys()], names: packNumbers(numbers) };
}
