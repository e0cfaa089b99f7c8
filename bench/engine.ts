/** The PEG engine beside Peggy and Ohm: warm, in one process, each building its tree. */
import * as ohm from "ohm-js";
import peggy from "peggy";
import { loadGrammar, type PackedTree } from "../src/peg/index.js";
import { type Language, languages } from "./engine-grammars.js";

interface Row {
  readonly what: string;
  readonly figure: string;
  readonly target: string;
  readonly holds: boolean;
}

interface PeggyNode {
  readonly kind: string;
  readonly children: readonly PeggyNode[];
}

const targets = { Peggy: 2, Ohm: 20 };

/** The outlines give each tree as nested rule names, to show that the engines do the same work. */
function outline(name: string, children: readonly string[]): string {
  return `${name.toLowerCase()}(${children.join("")})`;
}

function packedOutline(tree: PackedTree, node: number): string {
  const children = [];
  for (let child = tree.firstChild(node); child !== 0; child = tree.nextSibling(child)) {
    children.push(packedOutline(tree, child));
  }
  return outline(tree.ruleName(node), children);
}

function peggyOutline({ kind, children }: PeggyNode): string {
  return outline(kind, children.map(peggyOutline));
}

function ohmOutline(grammar: ohm.Grammar, { input, ohmNodes }: Language): string {
  const inner = (children: ohm.Node[]): string[] => children.map((child) => child.outline());
  const semantics = grammar.createSemantics().addOperation<string>("outline", {
    _terminal: () => "",
    _iter: (...children) => inner(children).join(""),
    _nonterminal(...children) {
      const shown = ohmNodes.includes(this.ctorName);
      return shown ? outline(this.ctorName, inner(children)) : inner(children).join("");
    },
  });
  return semantics(grammar.match(input)).outline();
}

function medianMilliseconds(run: () => unknown, rounds: number): number {
  const times = Array.from({ length: 2 * rounds }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  const warm = times.slice(rounds).sort((a, b) => a - b);
  return warm[rounds >> 1];
}

function measureLanguage(language: Language): Row[] {
  const { name, input } = language;
  const ours = loadGrammar(language.epc);
  const peggyParser = peggy.generate(language.peggy);
  const ohmGrammar = ohm.grammar(language.ohm);

  const { tree } = ours.parse(input);
  const expected = packedOutline(tree, tree.top);
  const outlines = [peggyOutline(peggyParser.parse(input)), ohmOutline(ohmGrammar, language)];
  if (outlines.some((each) => each !== expected)) throw new Error(`the ${name} trees differ`);

  const ourTime = medianMilliseconds(() => ours.parse(input).tree, 101);
  const times = {
    Peggy: medianMilliseconds(() => peggyParser.parse(input), 101),
    Ohm: medianMilliseconds(() => ohmGrammar.match(input), 3),
  };
  const speed = (input.length / ourTime / 1000).toFixed(0);
  return (["Peggy", "Ohm"] as const).map((peer) => ({
    what: `Engine against ${peer}, ${name}`,
    figure: `${(times[peer] / ourTime).toFixed(1)}× (${speed} MB/s)`,
    target: `at least ${targets[peer]}×`,
    holds: times[peer] / ourTime >= targets[peer],
  }));
}

export async function measureEngine(): Promise<Row[]> {
  return languages.flatMap(measureLanguage);
}
