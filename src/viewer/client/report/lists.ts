/** A list that shows the rows which match, a few at a time. */
import { withCommas } from "../../../source/counts.js";
import { button } from "../dom.js";

export interface Filter {
  /** In lower case. A row must hold them all. */
  readonly words: readonly string[];
  /** Empty for any. */
  readonly state: string;
}

export function matches({ words, state }: Filter, text: string, ownState?: string): boolean {
  return (state === "" || ownState === state) && words.every((word) => text.includes(word));
}

const firstPage = 12;
const furtherPage = 200;

export class PagedList {
  readonly #list: HTMLElement;
  readonly #section: HTMLElement;
  /** Only the rows in view are in the document, which keeps thousands of them quick. */
  readonly #rows: { readonly element: HTMLElement; text?: string }[];
  readonly #more = button("more", () => this.#draw(this.#list.childElementCount + furtherPage));
  #matching: HTMLElement[] = [];
  #words: Filter["words"] = [];

  constructor(list: HTMLElement) {
    this.#list = list;
    this.#section = list.closest("section")!;
    this.#rows = [...list.children].map((element) => ({ element: element as HTMLElement }));
    list.classList.add("paged");
    list.after(this.#more);
  }

  /** Gives the number of rows that match. */
  show(filter: Filter): number {
    this.#words = filter.words;
    this.#matching = this.#rows
      .filter((row) => {
        if (filter.words.length > 0) row.text ??= row.element.textContent.toLowerCase();
        return matches(filter, row.text ?? "", row.element.dataset.state);
      })
      .map(({ element }) => element);
    const [count, total] = [this.#matching.length, this.#rows.length];
    this.#section.hidden = count === 0;
    this.#section.querySelector("h2 .detail")!.textContent =
      count < total ? `${withCommas(count)} of ${withCommas(total)}` : withCommas(total);
    this.#draw(firstPage);
    return count;
  }

  #draw(most: number): void {
    const shown = this.#matching.slice(0, most);
    shown.forEach((row) => this.#narrowPlaces(row));
    this.#list.replaceChildren(...shown);
    const left = this.#matching.length - shown.length;
    this.#more.hidden = left === 0;
    this.#more.textContent =
      left > furtherPage ? `Show ${furtherPage} more of ${withCommas(left)}` : `Show ${left} more`;
  }

  /** A row that matches only through some of its places shows just those. */
  #narrowPlaces(row: HTMLElement): void {
    const heading = row.querySelector("summary")?.textContent.toLowerCase() ?? "";
    const words = this.#words.filter((word) => !heading.includes(word));
    for (const place of row.querySelectorAll("li")) {
      place.hidden =
        words.length > 0 && !words.some((word) => place.textContent.toLowerCase().includes(word));
    }
  }
}
