/** A scrolling list of rows of one height, of which only those in view exist. */
import { element } from "./dom.js";

/** As `--row` in page.css. */
const rowHeight = 20;
const spareRows = 8;
/** Browsers limit an element's height. Past this, scrolling a pixel moves the rows by more. */
const maxHeight = 15_000_000;

export class VirtualList {
  readonly #scroller: HTMLElement;
  readonly #spacer = element("div", "spacer");
  readonly #window = element("div", "window");
  readonly #renderRow: (index: number) => HTMLElement;
  readonly #afterRender: (() => void) | undefined;
  #count = 0;
  #first = 0;

  constructor(
    scroller: HTMLElement,
    renderRow: (index: number) => HTMLElement,
    afterRender?: () => void,
  ) {
    this.#scroller = scroller;
    this.#renderRow = renderRow;
    this.#afterRender = afterRender;
    this.#spacer.role = this.#window.role = "none";
    this.#spacer.append(this.#window);
    scroller.append(this.#spacer);
    scroller.addEventListener("scroll", () => this.#render());
    new ResizeObserver(() => this.#render()).observe(scroller);
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor(this.#scroller.clientHeight / rowHeight));
  }

  get topRow(): number {
    return Math.floor((this.#scroller.scrollTop * this.#scale) / rowHeight);
  }

  set topRow(index: number) {
    this.#scroller.scrollTop = (index * rowHeight) / this.#scale;
    this.#render();
  }

  /** Draws the rows afresh. First scrolls, if need be, to show those from `first` to `last`. */
  refresh(count = this.#count, first?: number, last = first): void {
    this.#count = count;
    this.#spacer.style.height = `${Math.min(count * rowHeight, maxHeight)}px`;
    if (first !== undefined && last !== undefined) this.#scrollTo(first, last);
    this.#render(true);
  }

  /** Scrolls sideways, if need be, to the start of an element in a row. */
  showSideways(target: Element | null, margin: number): void {
    if (!target) return;
    const scroller = this.#scroller;
    const { left, width } = target.getBoundingClientRect();
    const x = left - scroller.getBoundingClientRect().left;
    const overshoot =
      x + Math.min(width + 16, scroller.clientWidth - margin) - scroller.clientWidth;
    if (x < margin) scroller.scrollLeft += x - margin - scroller.clientWidth / 3;
    else if (overshoot > 0) scroller.scrollLeft += overshoot;
  }

  get #scale(): number {
    const view = this.#scroller.clientHeight;
    return Math.max(1, (this.#count * rowHeight - view) / (maxHeight - view));
  }

  #scrollTo(first: number, last: number): void {
    const view = this.#scroller.clientHeight;
    const top = this.#scroller.scrollTop * this.#scale;
    const start = first * rowHeight;
    const end = Math.min((last + 1) * rowHeight, start + view / 2);
    if (start >= top && end <= top + view) return;
    // A step to a neighbour scrolls the least; a jump leaves context above.
    const isStep = start >= top - 2 * rowHeight && end <= top + view + 2 * rowHeight;
    const wanted = !isStep ? start - view / 3 : start < top ? start : end - view;
    this.#scroller.scrollTop = wanted / this.#scale;
  }

  /** Rows that stay in view are kept, and with them any text that the user has selected. */
  #render(afresh = false): void {
    const { scrollTop } = this.#scroller;
    const top = scrollTop * this.#scale;
    const first = Math.max(0, Math.floor(top / rowHeight) - spareRows);
    const end = Math.min(this.#count, first + this.rowsInView + 2 * spareRows);
    const rows = this.#window;
    if (afresh || end <= this.#first || first >= this.#first + rows.childElementCount) {
      rows.replaceChildren();
      this.#first = first;
    }
    for (; this.#first < first; this.#first++) rows.firstElementChild?.remove();
    while (this.#first > first) rows.prepend(this.#renderRow(--this.#first));
    while (first + rows.childElementCount > end && rows.lastElementChild) {
      rows.lastElementChild.remove();
    }
    while (first + rows.childElementCount < end) {
      rows.append(this.#renderRow(first + rows.childElementCount));
    }
    rows.style.top = `${scrollTop - top + first * rowHeight}px`;
    this.#afterRender?.();
  }
}
