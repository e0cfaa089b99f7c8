/** The TypeScript, tied to the source in both directions. */
import { unpackNumbers } from "../packed-numbers.js";
import type { Extent, Link, PageData } from "../page-data.js";
import { CodePane } from "./code-pane.js";
import { hasModifier } from "./dom.js";
import { typeScriptHighlighter } from "./highlight.js";
import type { Lines } from "./lines.js";

export class GeneratedPane {
  readonly code: CodePane;
  readonly #onPick: (source: Extent) => void;
  #links: Link[] = [];
  /** Where the arrow keys go on from. */
  #line = 0;

  constructor(container: HTMLElement, onPick: (source: Extent) => void) {
    this.#onPick = onPick;
    this.code = new CodePane(container, { pick: (offset) => this.pickAt(offset) });
    container.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step === undefined || hasModifier(event)) return;
      event.preventDefault();
      const starts = this.#links
        .map(({ firstLine }) => firstLine)
        .filter((line) => (line - this.#line) * step > 0);
      if (starts.length === 0) return;
      const next = this.#lines.line(starts.reduce((a, b) => ((a - b) * step < 0 ? a : b)));
      this.pickAt(next.start);
      this.code.show(next);
    });
  }

  /** Without a translation the last one stays, tied to nothing. */
  load(generated: PageData["generated"]): void {
    this.#links = [];
    if (!generated) return;
    const numbers = unpackNumbers(generated.links);
    for (let i = 0; i < numbers.length; i += 4) {
      const [firstLine, moreLines, start, length] = numbers.subarray(i, i + 4);
      this.#links.push({ firstLine, lastLine: firstLine + moreLines, start, end: start + length });
    }
    this.code.setText(generated.text, typeScriptHighlighter(generated.text));
  }

  /** Selects the source that the line at this offset was made from. */
  pickAt(offset: number): void {
    const line = this.#lines.lineAt(offset);
    const link = smallest(this.#links.filter((it) => it.firstLine <= line && line <= it.lastLine));
    if (link) this.#onPick(link);
    this.#line = line;
  }

  get #lines(): Lines {
    return this.code.lines;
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
    this.code.mark("selected", extents);
    if (extents.length === 0) return;
    this.#line = this.#lines.lineAt(extents[0].start);
    if (scrolls) this.code.show(extents[0]);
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
