/** Highlighted text with line numbers and marked extents. */
import type { Extent } from "../page-data.js";
import { element, numberAt } from "./dom.js";
import type { Highlighter } from "./highlight.js";
import type { Lines } from "./lines.js";
import { VirtualList } from "./virtual-list.js";

/** Each is also a CSS class. */
type Mark = "selected" | "hovered" | "problem";

const gutterWidth = 64;

export class CodePane {
  readonly #container: HTMLElement;
  readonly #lines: Lines;
  readonly #highlight: Highlighter;
  readonly #list: VirtualList;
  readonly #marks = new Map<Mark, readonly Extent[]>();

  constructor(
    container: HTMLElement,
    lines: Lines,
    highlight: Highlighter,
    onPick: (offset: number) => void,
  ) {
    this.#container = container;
    this.#lines = lines;
    this.#highlight = highlight;
    this.#list = new VirtualList(container, (index) => this.#renderRow(index));
    container.style.setProperty("--digits", String(Math.max(2, String(lines.lineCount).length)));
    container.addEventListener("click", (event) => {
      const offset = numberAt(event, "offset");
      // A drag selects text to copy.
      if (offset !== undefined && getSelection()?.isCollapsed !== false) onPick(offset);
    });
    this.#list.refresh(lines.rowCount);
  }

  mark(mark: Mark, extents: readonly Extent[]): void {
    this.#marks.set(mark, extents);
    this.#list.refresh();
  }

  show({ start, end }: Extent): void {
    const lines = this.#lines;
    this.#list.refresh(lines.rowCount, lines.rowAt(start), lines.rowAt(Math.max(start, end - 1)));
    this.#list.showSideways(
      this.#container.querySelector(`span[data-offset="${start}"]`),
      gutterWidth,
    );
  }

  #renderRow(index: number): HTMLElement {
    const { text } = this.#lines;
    const { start, end } = this.#lines.row(index);
    const line = this.#lines.lineAt(start);
    const number = this.#lines.line(line).start === start ? String(line + 1) : "";
    const row = element("div", "line", element("span", "gutter", number));
    // A click beside the text picks the row's first word.
    row.dataset.offset = String(start + Math.max(0, text.slice(start, end).search(/\S/)));

    const marks = [...this.#marks].flatMap(([mark, extents]) =>
      extents
        .filter((it) => it.start <= end && Math.max(it.end, it.start + 1) > start)
        .map((it) => ({ ...it, mark })),
    );
    for (const { mark } of marks) row.classList.add(`has-${mark}`);
    const edges = marks.flatMap((it) => [it.start, it.end]);
    for (let at = start; at < end;) {
      const run = this.#highlight(at);
      const stop = Math.min(end, Math.max(run.end, at + 1), ...edges.filter((edge) => edge > at));
      const piece = element("span", run.style, withVisibleControls(text.slice(at, stop)));
      for (const it of marks) {
        if (it.start <= at && at < Math.max(it.end, it.start + 1)) piece.classList.add(it.mark);
      }
      piece.dataset.offset = String(at);
      row.append(piece);
      at = stop;
    }
    if (marks.some((it) => it.mark === "problem" && it.start === end)) {
      row.append(element("span", "problem", " "));
    }
    return row;
  }
}

/** Control characters but the tab become their pictures, as they could break or reorder a row. */
function withVisibleControls(text: string): string {
  return text.replace(/[^\t\P{Cc}]|[\u2028-\u202e\u2066-\u2069]/gu, (char) =>
    char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : "\ufffd",
  );
}
