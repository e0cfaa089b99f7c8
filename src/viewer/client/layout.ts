/** Panes that can be hidden, with a handle between each two that shares out their room. */
import { button, byId, element } from "./dom.js";

const leastSize = 120;
const keyStep = 40;

export class Layout {
  readonly #panes = [...document.querySelectorAll<HTMLElement>("main > section")];
  readonly #toggles = new Map<HTMLElement, HTMLButtonElement>();
  readonly #handles = new Map<HTMLElement, HTMLElement>();
  #isChosen = false;

  /** Until the user chooses, the pane `spare` is hidden in a window with no room for three. */
  constructor(spare: string) {
    for (const pane of this.#panes) {
      const toggle = button(
        "",
        () => this.#choose(pane, Boolean(pane.hidden)),
        pane.ariaLabel ?? "",
      );
      this.#toggles.set(pane, byId("panes").appendChild(toggle));
      const handle = splitter(pane, () => this.#panes.findLast(isBefore(pane)));
      this.#handles.set(pane, handle);
      pane.before(handle);
    }
    const narrow = matchMedia("(width < 1200px)");
    const follow = (): void => {
      if (!this.#isChosen && this.#panes.length > 2) byId(spare).hidden = narrow.matches;
      this.#update();
    };
    narrow.addEventListener("change", follow);
    follow();
  }

  reveal(id: string): void {
    if (byId(id).hidden) this.#choose(byId(id), true);
  }

  #choose(pane: HTMLElement, shown: boolean): void {
    this.#isChosen = true;
    pane.hidden = !shown;
    this.#update();
  }

  #update(): void {
    const shown = this.#panes.filter((pane) => !pane.hidden);
    for (const [pane, toggle] of this.#toggles) {
      toggle.ariaPressed = String(!pane.hidden);
      toggle.disabled = shown.length === 1 && !pane.hidden;
    }
    for (const [pane, handle] of this.#handles) handle.hidden = shown.indexOf(pane) < 1;
  }
}

function isBefore(pane: HTMLElement): (other: HTMLElement) => boolean {
  return (other) =>
    !other.hidden && (pane.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING) !== 0;
}

/** A handle to put before `pane`, in a flex box of either direction. A double click resets it. */
export function splitter(pane: HTMLElement, findOther: () => HTMLElement | undefined): HTMLElement {
  const handle = element("div", "splitter");
  handle.role = "separator";
  handle.tabIndex = 0;
  handle.ariaLabel = `Resize ${pane.ariaLabel}`;
  handle.ariaValueNow = "50";
  const isStacked = (): boolean => getComputedStyle(pane.parentElement!).flexDirection === "column";
  const startOf = ({ top, left }: DOMRect): number => (isStacked() ? top : left);
  const endOf = ({ bottom, right }: DOMRect): number => (isStacked() ? bottom : right);
  const weightOf = (it: HTMLElement): number => Number(getComputedStyle(it).flexGrow);

  const moveTo = (position: number): void => {
    const other = findOther();
    if (!other) return;
    const start = startOf(other.getBoundingClientRect());
    const thickness = isStacked() ? handle.offsetHeight : handle.offsetWidth;
    const room = endOf(pane.getBoundingClientRect()) - start - thickness;
    const least = Math.min(leastSize, room / 4);
    const share = Math.max(least, Math.min(position - start, room - least)) / room;
    const weight = weightOf(other) + weightOf(pane);
    other.style.flexGrow = String(weight * share);
    pane.style.flexGrow = String(weight * (1 - share));
    handle.ariaValueNow = String(Math.round(100 * share));
  };

  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) moveTo(isStacked() ? clientY : clientX);
  });
  handle.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(startOf(handle.getBoundingClientRect()) + step * keyStep);
  });
  handle.addEventListener("dblclick", () => {
    for (const each of pane.parentElement!.children) (each as HTMLElement).style.flexGrow = "";
  });
  new ResizeObserver(() => {
    handle.ariaOrientation = isStacked() ? "horizontal" : "vertical";
  }).observe(handle);
  return handle;
}
