/** Highlighted text with line numbers and marked extents. */
import type { Extent } from "../page-data.js";
import { element, numberAt } from "./dom.js";
import type { Highlighter } from "./highlight.js";
import { Lines } from "./lines.js";
import { Rows } from "./rows.js";
import { VirtualList } from "./virtual-list.js";

/** Each is also a CSS class. */
export type Mark = "selected" | "hovered" | "problem" | "warning" | "namesake" | "found";

/** Where the viewer shows code: a `CodePane`, or an editor. */
export interface CodeView {
  mark(mark: Mark, extents: readonly Extent[]): void;
  show(extent: Extent): void;
  setWrapping(wraps: boolean): void;
}

interface CodeEvents {
  pick(offset: number, event: MouseEvent): void;
  /** The tooltip for the text at an offset. */
  describe?(offset: number): string | undefined;
}

const gutterWidth = 64;
/** Even without wrapping a very long line takes several rows, so that each is quick to draw. */
const mostColumns = 1000;
const leastColumns = 20;

export class CodePane implements CodeView {
  lines = new Lines("");
  readonly #container: HTMLElement;
  readonly #events: CodeEvents;
  readonly #list: VirtualList;
  readonly #marks = new Map<Mark, readonly Extent[]>();
  #highlight: Highlighter = (offset) => ({ style: "", end: offset + 1 });
  #wraps = true;
  #columns = mostColumns;
  #rows = new Rows(this.lines, mostColumns);

  constructor(container: HTMLElement, events: CodeEvents) {
    this.#container = container;
    this.#events = events;
    this.#list = new VirtualList(container, (index) => this.#renderRow(index));
    container.addEventListener("click", (event) => {
      const offset = numberAt(event, "offset");
      // A drag selects text to copy.
      if (offset !== undefined && getSelection()?.isCollapsed !== false) events.pick(offset, event);
    });
    new ResizeObserver(() => this.#fit()).observe(container);
  }

  setText(text: string, highlight: Highlighter): void {
    this.lines = new Lines(text);
    this.#highlight = highlight;
    this.#marks.clear();
    this.#container.style.setProperty("--digits", String(this.#digits));
    this.#columns = this.#room();
    this.#rows = new Rows(this.lines, this.#columns);
    this.#list.refresh(this.#rows.count);
  }

  setWrapping(wraps: boolean): void {
    this.#wraps = wraps;
    this.#fit();
  }

  mark(mark: Mark, extents: readonly Extent[]): void {
    this.#marks.set(mark, extents);
    this.#list.refresh();
  }

  show({ start, end }: Extent): void {
    this.#fit();
    const rows = this.#rows;
    this.#list.refresh(rows.count, rows.rowAt(start), rows.rowAt(Math.max(start, end - 1)));
    this.#list.showSideways(
      this.#container.querySelector(`span[data-offset="${start}"]`),
      gutterWidth,
    );
  }

  get #digits(): number {
    return Math.max(2, String(this.lines.lineCount).length);
  }

  /** How many columns a row may have. */
  #room(): number {
    const container = this.#container;
    if (!this.#wraps || container.clientWidth === 0)
      return this.#wraps ? this.#columns : mostColumns;
    const ruler = container.appendChild(element("span", "ruler", "0".repeat(100)));
    const columnWidth = ruler.getBoundingClientRect().width / 100;
    ruler.remove();
    // The gutter's padding and margin, and the row's own padding.
    const margins = 22 + 6 + 12;
    const room = Math.floor((container.clientWidth - margins) / columnWidth) - this.#digits;
    return Math.max(leastColumns, Math.min(room, mostColumns));
  }

  /** Wraps anew if the room has changed, and keeps the same text at the top. */
  #fit(): void {
    const columns = this.#room();
    if (columns === this.#columns) return;
    const top = this.#rows.row(Math.min(this.#list.topRow, this.#rows.count - 1)).start;
    this.#columns = columns;
    this.#rows = new Rows(this.lines, columns);
    this.#list.refresh(this.#rows.count);
    this.#list.topRow = this.#rows.rowAt(top);
  }

  #renderRow(index: number): HTMLElement {
    const { text } = this.lines;
    const { start, end, indent } = this.#rows.row(index);
    const number = indent === 0 ? String(this.lines.lineAt(start) + 1) : "";
    const row = element("div", "line", element("span", "gutter", number));
    row.style.setProperty("--hanging", String(indent));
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
      const description = this.#events.describe?.(at);
      if (description) piece.title = description;
      row.append(piece);
      at = stop;
    }
    const endsLine = this.#rows.rowAt(end) === index;
    if (endsLine && marks.some((it) => it.mark === "problem" && it.start === end)) {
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
