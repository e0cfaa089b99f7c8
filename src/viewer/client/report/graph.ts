/** Draws the imports between the sources, and lights up those that one source is tied to. */
import { counted } from "../../../source/counts.js";
import { button, element } from "../dom.js";
import { matches, type Filter } from "./lists.js";

type Node = HTMLElement;
type Links = ReadonlyMap<Node, readonly Node[]>;

/** More lines than this are a smear, so then only those of the chosen source are drawn. */
const mostLines = 150;
const mostNames = 12;

/** All that can be reached from a node, but for itself. */
function reachable(start: Node, links: Links): Node[] {
  const found = new Set([start]);
  for (const node of found) for (const next of links.get(node)!) found.add(next);
  return [...found].slice(1);
}

export class Graph {
  readonly #box: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #nodes: Node[];
  readonly #imports = new Map<Node, Node[]>();
  readonly #importers = new Map<Node, Node[]>();
  #filter: Filter = { words: [], state: "" };
  #chosen: Node | undefined;

  constructor(box: HTMLElement, panel: HTMLElement) {
    this.#box = box;
    this.#panel = panel;
    this.#nodes = [...box.querySelectorAll("button")];
    for (const node of this.#nodes) this.#importers.set(node, []);
    for (const node of this.#nodes) {
      const numbers = node.dataset.imports!.split(" ").filter(Boolean);
      const imports = numbers.map((number) => document.getElementById(`n${number}`)!);
      this.#imports.set(node, imports);
      for (const each of imports) this.#importers.get(each)!.push(node);
    }
    box.addEventListener("click", ({ target }) => {
      this.#choose(
        target instanceof HTMLButtonElement && target !== this.#chosen ? target : undefined,
      );
    });
    new ResizeObserver(() => this.#drawLines()).observe(box);
  }

  show(filter: Filter): void {
    this.#filter = filter;
    this.#choose(undefined);
  }

  #choose(chosen: Node | undefined): void {
    this.#chosen = chosen;
    const [needs, neededBy] = [this.#imports, this.#importers].map((links) =>
      chosen ? reachable(chosen, links) : [],
    );
    const tied = new Set([chosen, ...needs, ...neededBy]);
    for (const node of this.#nodes) {
      const isLit = chosen
        ? tied.has(node)
        : matches(this.#filter, node.title.toLowerCase(), node.dataset.state);
      node.classList.toggle("dim", !isLit);
      node.classList.toggle("chosen", node === chosen);
    }
    this.#panel.replaceChildren(...(chosen ? this.#describe(chosen, needs, neededBy) : []));
    this.#drawLines();
  }

  #describe(chosen: Node, needs: readonly Node[], neededBy: readonly Node[]): HTMLElement[] {
    const name = element("button", "link", chosen.title);
    name.dataset.search = chosen.title;
    const totals = ` needs ${counted(needs.length, "source")}, and is needed by ${neededBy.length}.`;
    const listed = (label: string, nodes: readonly Node[]): HTMLElement[] => {
      const names = nodes
        .slice(0, mostNames)
        .map((node) => button(`link ${node.dataset.state}`, () => this.#choose(node), node.title));
      const more = nodes.length > mostNames ? `and ${nodes.length - mostNames} more` : "";
      return nodes.length > 0 ? [element("p", "", `${label}: `, ...names, more)] : [];
    };
    return [
      element(
        "p",
        "",
        element("span", `tag ${chosen.dataset.state}`, chosen.dataset.state!),
        " ",
        name,
        totals,
      ),
      ...listed(
        "Held up by",
        needs.filter(({ dataset }) => dataset.state === "failed"),
      ),
      ...listed("Imports", this.#imports.get(chosen)!),
      ...listed("Imported by", this.#importers.get(chosen)!),
    ];
  }

  #drawLines(): void {
    const all = [...this.#imports].flatMap(([from, imports]) => imports.map((to) => [from, to]));
    const isLit = (node: Node): boolean => !node.classList.contains("dim");
    const lit = all.filter((ends) => ends.every(isLit));
    const shown =
      lit.length <= mostLines ? lit : all.filter((ends) => ends.includes(this.#chosen!));
    const middle = (node: Node): number => node.offsetLeft + node.offsetWidth / 2;
    const curves = shown.map(([from, to]) => {
      const [top, bottom] = [from.offsetTop + from.offsetHeight, to.offsetTop];
      const bend = (top + bottom) / 2;
      return `M${middle(from)} ${top}C${middle(from)} ${bend} ${middle(to)} ${bend} ${middle(to)} ${bottom}`;
    });
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    path.setAttribute("d", curves.join(""));
    this.#box.querySelector("svg")!.replaceChildren(path);
  }
}
