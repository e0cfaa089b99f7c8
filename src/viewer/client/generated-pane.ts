/** The TypeScript, tied to the source in both directions. */
import { unpackNumbers } from "../packed-numbers.js";
import type { Extent, Link, PageData } from "../page-data.js";
import { CodePane } from "./code-pane.js";
import { hasModifier } from "./dom.js";
import { typeScriptHighlighter } from "./highlight.js";
import { Lines } from "./lines.js";

export class GeneratedPane {
  readonly #lines: Lines;
  readonly #links: Link[] = [];
  readonly #pane: CodePane;
  /** Where the arrow keys go on from. */
  #line = 0;

  constructor(
    container: HTMLElement,
    { text, links }: NonNullable<PageData["generated"]>,
    onPick: (source: Extent) => void,
  ) {
    const numbers = unpackNumbers(links);
    for (let i = 0; i < numbers.length; i += 4) {
      const [firstLine, moreLines, start, length] = numbers.subarray(i, i + 4);
      this.#links.push({ firstLine, lastLine: firstLine + moreLines, start, end: start + length });
    }
    const pick = (line: number): void => {
      const covering = this.#links.filter(
        (link) => link.firstLine <= line && line <= link.lastLine,
      );
      const link = smallest(covering);
      if (link) onPick(link);
      this.#line = line;
    };
    this.#lines = new Lines(text);
    this.#pane = new CodePane(container, this.#lines, typeScriptHighlighter(text), (offset) =>
      pick(this.#lines.lineAt(offset)),
    );
    container.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step === undefined || hasModifier(event)) return;
      event.preventDefault();
      const starts = this.#links
        .map(({ firstLine }) => firstLine)
        .filter((line) => (line - this.#line) * step > 0);
      if (starts.length > 0) pick(starts.reduce((a, b) => ((a - b) * step < 0 ? a : b)));
    });
  }

  /** Marks the code made from this part of the source, or else from the least part around it. */
  select({ start, end }: Extent, scrolls: boolean): void {
    const inside = this.#links.filter((link) => start <= link.start && link.end <= end);
    const around = smallest(this.#links.filter((link) => link.start <= start && end <= link.end));
    const links =
      inside.length > 0
        ? inside
        : this.#links.filter((link) => link.start === around?.start && link.end === around.end);
    const extents = this.#extentsOf(links);
    this.#pane.mark("selected", extents);
    if (extents.length === 0) return;
    this.#line = this.#lines.lineAt(extents[0].start);
    if (scrolls) this.#pane.show(extents[0]);
  }

  /** In order, with neighbours joined, and without the indentation before each. */
  #extentsOf(links: readonly Link[]): Extent[] {
    const runs: { first: number; last: number }[] = [];
    for (const { firstLine, lastLine } of links.toSorted((a, b) => a.firstLine - b.firstLine)) {
      const run = runs.at(-1);
      if (run && firstLine <= run.last + 1) run.last = Math.max(run.last, lastLine);
      else runs.push({ first: firstLine, last: lastLine });
    }
    return runs.map(({ first, last }) => {
      const { start, end } = this.#lines.line(first);
      const indent = Math.max(0, this.#lines.text.slice(start, end).search(/\S/));
      return { start: start + indent, end: this.#lines.line(last).end };
    });
  }
}

function smallest(links: readonly Link[]): Link | undefined {
  const length = ({ start, end }: Link): number => end - start;
  return links.reduce<Link | undefined>((a, b) => (a && length(a) <= length(b) ? a : b), undefined);
}
